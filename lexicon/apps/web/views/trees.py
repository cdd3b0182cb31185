"""An example's dependency tree, beside its translation's, with the links between them."""

from collections.abc import Iterator

from lexicon.apps.web.request import Answer, PageRequest, not_found
from lexicon.dictionary.fetching.stored_senses import fetch_senses
from lexicon.storage.graph.store import Row, Store


def tree(request: PageRequest) -> Answer:
    store, lang, word = request.store, request.lang("lang"), request.whole("word")
    corpus, sent_id = request.name("corpus"), request.name("sent_id")
    named = store.ask("internal/web-sentence", corpus=corpus, sent_id=sent_id)
    namesakes = {row["lang"]: row["id"] for row in named}
    if lang not in namesakes:
        raise not_found(f"The corpus “{corpus}” has no sentence “{sent_id}” in {lang}.")
    source = _sentence(store, namesakes[lang])
    verb = next((clause for clause in source["clauses"] if clause["word"] == word), None)
    if verb is None:
        raise not_found(f"Word {word} of the sentence “{sent_id}” is not a verb of the lexicon.")

    links = store.ask("internal/web-sentence-links", sentence=namesakes[lang])
    manual = store.ask("internal/web-manual-links", sentence=namesakes[lang])
    for link in links:
        link["manual"] = {"source": link["source"], "target": link["target"]} in manual
    # The verb's own link names the translation best, then another verb's, then a shared sent_id.
    links.sort(key=lambda link: link["source"] == verb["id"])
    translations = {code: n for code, n in namesakes.items() if code in request.languages[lang]}
    translations |= {link["lang"]: link["sentence"] for link in links}
    to = request.lang("to") or min(translations, default="")
    target = _sentence(store, translations[to]) if to in translations else None
    links = [link for link in links if link["sentence"] == translations.get(to)]
    return {
        "word": word,
        "languages": sorted(translations),
        "source": _described(store, source),
        "target": target and _described(store, target),
        "links": list(_word_links(source, target, links)) if target else [],
    }


def _sentence(store: Store, sentence: int) -> Row:
    (row,) = store.ask("internal/web-tree", sentence=sentence)
    return {**row, "clauses": store.ask("internal/web-clauses", sentence=sentence)}


def _described(store: Store, sentence: Row) -> Answer:
    """The sentence with its words, and its verbs with the word that fills each role."""
    forms = sentence["tokens"].split("\t")
    # A lexicon of format 1 kept no trees.
    heads = map(int, sentence["heads"].split("\t")) if sentence["heads"] else [None] * len(forms)
    relations = sentence["relations"].split("\t") if sentence["heads"] else [""] * len(forms)
    senses = fetch_senses(store, [clause["sense"] for clause in sentence["clauses"]])
    return {
        **{name: sentence[name] for name in ("corpus", "lang", "sent_id", "text")},
        "words": [
            {"form": form, "head": head, "relation": relation}
            for form, head, relation in zip(forms, heads, relations, strict=True)
        ],
        "verbs": [
            {
                "word": clause["word"],
                "particle": clause["particle"],
                "sense": senses[clause["sense"]],
                "roles": [slot and clause["words"][slot - 1] for slot in clause["roles"]],
            }
            for clause in sentence["clauses"]
        ],
    }


def _word_links(source: Row, target: Row, links: list[Row]) -> Iterator[Answer]:
    """Each link of two verbs, and of two of their dependents, as a pair of words."""
    clauses = {clause["id"]: clause for side in (source, target) for clause in side["clauses"]}
    for link in links:
        one, other = clauses[link["source"]], clauses[link["target"]]
        pairs = [(one["word"], other["word"])]
        for ours, theirs in linked_slots(link, forward=source["lang"] < target["lang"]):
            pairs.append((one["words"][ours - 1], other["words"][theirs - 1]))
        about = {name: link[name] for name in ("score", "manual")}
        yield from (
            {"verb": one["word"], "source": a, "target": b, **about} for a, b in pairs if a and b
        )


def linked_slots(link: Row, *, forward: bool) -> Iterator[tuple[int, int]]:
    """The dependents that a link pairs. It is stored `forward`, from the first language code."""
    first, second = link["first_slots"], link["second_slots"]
    return zip(first, second, strict=True) if forward else zip(second, first, strict=True)
