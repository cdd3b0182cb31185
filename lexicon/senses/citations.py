"""Cite a phrase as a dictionary would: `take place`, `mít pravdu`, `eine Rolle spielen`."""

from collections import Counter
from collections.abc import Sequence
from typing import Literal, NamedTuple

import polars as pl

from lexicon.model import split_form
from lexicon.senses import parameters as p
from lexicon.senses.evidence import commonest, with_tokens, words_of
from lexicon.storage.tables.values import Scans, Tables, Written

Reads = Literal["sentences", "occurrences", "slots", "verb_final"]


class _Sighting(NamedTuple):
    words: tuple[str, ...]
    """The fixed word with its adpositions and determiners, in the order of the sentence."""
    determined: bool
    whole: bool
    """No attribute stands among the words."""
    text: str


def cite_phrases(
    tables: Tables[Reads], senses: pl.DataFrame, complements: pl.DataFrame
) -> pl.DataFrame:
    """The `label` of each `sense` that is an idiom or a light verb."""
    phrases = senses.filter(pl.col("kind") != "plain").select("sense", "headword", "vallex_frame")
    if phrases.is_empty():
        return phrases.select("sense", label="headword")
    fixed = complements.filter("fixed", pl.col("word") > 0).join(phrases, on="sense")
    usual = commonest(fixed, ["sense"], "lemma", "form", "deprel").drop("count")
    fixed = fixed.join(usual, on=usual.columns, how="semi")
    verb_final = set(tables["verb_final"]["lang"])
    labels = {}
    for sense, lang, headword, lemma, form, deprel, seen in _sightings(tables, fixed).iter_rows():
        words = _words([_sighting(lemma, **each) for each in seen], form)
        first = lang in verb_final or deprel == "nsubj"
        labels[sense] = f"{words} {headword}" if first else f"{headword} {words}"
    # An adverb such as `najevo` may be no dependent. Then the entry names it.
    asked = tables.slots.filter(pl.col("words").list.len() > 0).sort("position")
    listed = phrases.join(asked, left_on="vallex_frame", right_on="frame", maintain_order="right")
    for sense, headword, words in listed.select("sense", "headword", "words").iter_rows():
        labels.setdefault(sense, f"{headword} {words[0]}")
    return pl.DataFrame(list(labels.items()), {"sense": pl.UInt32, "label": str}, orient="row")


def find_word_order(
    tables: Scans[Literal["occurrences", "dependents"]],
) -> Written[Literal["verb_final"]]:
    """Each `lang` in which most objects that are nouns stand before their verb."""
    verbs = tables["occurrences"].select("lang", occurrence="id", verb_word="word")
    orders = (
        tables["dependents"]
        .filter(pl.col("relation") == "obj", pl.col("upos") == "NOUN")
        .join(verbs, on="occurrence")
        .group_by("lang")
        .agg(before=(pl.col("word") < pl.col("verb_word")).mean())
    )
    return {"verb_final": orders.filter(pl.col("before") > 0.5).collect(engine="streaming")}


def _sightings(tables: Tables[Reads], fixed: pl.DataFrame) -> pl.DataFrame:
    """For each sense, some of the sentences in which its fixed word is `seen`."""
    passive = pl.col("voice") != "active"
    occurrences = tables.occurrences.select("sentence", occurrence="id", passive=passive)
    fixed = (
        with_tokens(tables, fixed.join(occurrences.drop("sentence"), on="occurrence"))
        # A passive has the word in another case, and in another place.
        .filter(pl.col("passive") == pl.col("passive").min().over("sense"))
        .with_columns(head=pl.col("sentence") + pl.col("word"))
    )
    relation = pl.col("relation").str.extract("^[a-z]+", 0)
    companions = (
        words_of(tables, fixed["sentence"])
        .filter(relation.is_in(["case", "det"]))
        .group_by("head")
        .agg(companions="word", determined=(relation == "det").any())
    )
    seen = pl.struct("tokens", "word", "text", "companions", "determined")
    return (
        fixed.join(companions, on="head", how="left")
        .with_columns(pl.col("companions").fill_null([]), pl.col("determined").fill_null(False))
        .sort("text", "word")
        .group_by("sense", "lang", "headword", "lemma", "form", "deprel")
        .agg(seen=seen.head(p.CITATION_SAMPLE))
    )


def _sighting(
    lemma: str, tokens: list[str], word: int, text: str, companions: list[int], determined: bool
) -> _Sighting:
    places = sorted([word, *companions])
    keeps_capital = not lemma.islower()
    words = (
        tokens[n - 1] if n == word and keeps_capital else tokens[n - 1].lower() for n in places
    )
    return _Sighting(tuple(words), determined, places[-1] - places[0] < len(places), text)


def _words(sightings: Sequence[_Sighting], form: str) -> str:
    """The commonest wording, with a determiner if most sentences have one and some agree on it.

    An attribute may change the article (`a big impact`), so a sentence without one spells it.
    """
    bare = [each for each in sightings if not each.determined]
    determined = [each for each in sightings if each.determined]
    recurs = len({each.words for each in determined}) < len(determined)
    alike = determined if not bare or (recurs and len(determined) > len(bare)) else bare
    counts = Counter(each.words for each in alike)
    words = max(counts, key=lambda wording: (counts[wording], -len("".join(wording))))
    initials = [word[:1] for word in words]
    plain = (each.words for each in alike if each.whole and [w[:1] for w in each.words] == initials)
    wordings = Counter(plain)
    words = max(wordings, key=wordings.__getitem__, default=words)
    if len(words) == 1 and (marker := split_form(form)[0]):
        # A corpus from format 1 has no trees.
        words = (*marker.split("_"), *words)
    return _as_written(words, [each.text for each in sightings])


def _as_written(words: Sequence[str], texts: Sequence[str]) -> str:
    """Treebanks split `zur` and `d'accord` into words; the sentences' text has them whole."""
    spaced = " ".join(words)
    if len(words) == 1 or any(spaced.lower() in text.lower() for text in texts):
        return spaced
    if any("".join(words).lower() in text.lower() for text in texts):
        return "".join(words)
    elided = spaced.replace("' ", "'").replace("’ ", "’")
    if len(words) > 2 and elided == spaced:
        before = Counter(
            parts[0].split()[-1].lower()
            for text in texts
            if (parts := text.partition(f" {words[-1]}"))[1] and parts[0].split()
        )
        for token, count in before.most_common(1):
            if count > len(texts) / 2 and token not in words:
                return f"{token} {words[-1]}"
    return elided
