"""How the forms of one language's arguments correspond to another's."""

from collections import defaultdict

from lexicon.apps.web.request import Answer, PageRequest, bad_request
from lexicon.dictionary.fetching.languages import best_pivot, parallel_languages
from lexicon.dictionary.questions import question
from lexicon.model import argument_label, split_label
from lexicon.storage.graph.store import Row, Store

_PER_PAGE = 24
_COLUMNS = 24

Correspondences = dict[str, dict[str, float]]


def forms(request: PageRequest) -> Answer:
    """The heat map. Where no corpus joins the two languages, it is inferred through a pivot."""
    pair = language_pair(request)
    page, relation = request.page(_PER_PAGE), request.text("deprel")
    table = request.recall(correspondences, pair["lang"], pair["target_lang"], pair["via"])
    labels = [label for label in table if relation in ("", split_label(label)[0])]
    return {
        **pair,
        **page.among(len(labels)),
        "deprels": list(dict.fromkeys(split_label(label)[0] for label in table)),
        **heat_map({label: table[label] for label in labels[page.start : page.stop]}),
    }


def language_pair(request: PageRequest) -> Answer:
    """The two languages, the pivots that could join them, and the one that is used, if any."""
    lang, target_lang, via = (request.lang(name) for name in ("lang", "target_lang", "via"))
    linked = request.recall(parallel_languages)
    pivots = sorted(linked[lang] & linked[target_lang]) if lang != target_lang else []
    if via and via not in pivots:
        raise bad_request(f"No parallel corpora lead from {lang} through {via} to {target_lang}.")
    if not via and pivots and target_lang not in linked[lang]:
        via = request.recall(comparable_pairs)[lang, target_lang]
    return {
        "lang": lang,
        "target_lang": target_lang,
        "evidence": "inferred" if via else "attested",
        "via": via,
        "pivots": pivots,
        "direct": target_lang in linked[lang],
    }


def comparable_pairs(store: Store) -> dict[tuple[str, str], str]:
    """The pairs of languages that have a heat map, each with its pivot if it needs one."""
    linked = parallel_languages(store)
    return {
        (one, other): "" if other in linked[one] else best_pivot(store, one, other) or ""
        for one in sorted(linked)
        for other in sorted(linked)
        if other in linked[one] or (one != other and linked[one] & linked[other])
    }


def all_rows(store: Store, name: str, **values: str) -> list[Row]:
    """The answer to a question of the library, inferred if `via` names a pivot."""
    query, taken = question(name, {**values, "limit": None})
    return store.ask(query.name, **taken)


def correspondences(store: Store, lang: str, target_lang: str, via: str) -> Correspondences:
    """For each form, its counterparts and their counts; at both levels, the commonest first."""
    table: Correspondences = defaultdict(dict)
    rows = all_rows(store, "form-correspondences", source=lang, target=target_lang, via=via)
    for row in sorted(rows, key=lambda r: (-r["links"], r["target_deprel"], r["target_form"])):
        label = argument_label(row["source_deprel"], row["source_form"])
        target = argument_label(row["target_deprel"], row["target_form"])
        if row["links"]:
            table[label][target] = row["links"]
    return dict(sorted(table.items(), key=lambda item: (-sum(item[1].values()), item[0])))


def heat_map(table: Correspondences) -> Answer:
    return {
        "columns": _columns(list(table.values())),
        "rows": [
            {"form": label, "count": round(sum(targets.values()), 2), "targets": targets}
            for label, targets in table.items()
        ],
    }


def _columns(rows: list[dict[str, float]]) -> list[str]:
    """Each row's favourite, in the rows' order so that a diagonal shows; then the next best."""
    shares: dict[str, float] = defaultdict(float)
    for targets in rows:
        total = sum(targets.values())
        for target, count in targets.items():
            shares[target] += count / total
    favourites = [next(iter(targets)) for targets in rows]
    others = sorted(shares, key=lambda target: -shares[target])
    return list(dict.fromkeys(favourites + others))[:_COLUMNS]
