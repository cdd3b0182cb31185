"""Cite a phrase as a dictionary would: `take place`, `mít pravdu`, `eine Rolle spielen`."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import polars as pl

from lexicon.model import split_form
from lexicon.senses.evidence import commonest, with_tokens
from lexicon.tables.values import Tables

_REACH = 3
"""How far before the fixed word its preposition and article may stand."""

_SAMPLE = 40


class _Sighting(NamedTuple):
    before: tuple[str, ...]
    """The words before the fixed one, in lower case and as far back as the verb."""
    word: str
    text: str


def cite_phrases(tables: Tables, senses: pl.DataFrame, complements: pl.DataFrame) -> pl.DataFrame:
    """The `label` of each `sense` that is an idiom or a light verb."""
    phrases = senses.filter(pl.col("kind") != "plain").select("sense", "headword")
    fixed = complements.filter("fixed", pl.col("word") > 0).join(phrases, on="sense")
    usual = commonest(fixed, ["sense"], "lemma", "form", "deprel").drop("count")
    fixed = with_tokens(tables, fixed.join(usual, on=usual.columns, how="semi"))
    voices = tables.occurrences.select(occurrence="id", passive=pl.col("voice") != "active")
    fixed = (
        fixed.join(voices, on="occurrence")
        # A passive has the word in another case, and in another place.
        .filter(pl.col("passive") == pl.col("passive").min().over("sense"))
        .sort("text", "word")
        .group_by("sense", "lang", "headword", "lemma", "form", "deprel")
        .agg(pl.col("tokens", "word", "verb_word", "text").head(_SAMPLE))
    )
    verb_final = _verb_final_languages(tables) if fixed.height else set()
    labels = []
    for sense, lang, headword, lemma, form, deprel, *seen in fixed.iter_rows():
        words = _words([_sighting(*each) for each in zip(*seen, strict=True)], lemma, form)
        first = lang in verb_final or deprel == "nsubj"
        labels.append((sense, f"{words} {headword}" if first else f"{headword} {words}"))
    return pl.DataFrame(labels, {"sense": pl.UInt32, "label": pl.String}, orient="row")


def _verb_final_languages(tables: Tables) -> set[str]:
    """Those in which most objects that are nouns stand before their verb."""
    verbs = tables.occurrences.lazy().select("lang", occurrence="id", verb_word="word")
    return set(
        tables.dependents.lazy()
        .filter(pl.col("relation") == "obj", pl.col("upos") == "NOUN")
        .join(verbs, on="occurrence")
        .group_by("lang")
        .agg(before=(pl.col("word") < pl.col("verb_word")).mean())
        .filter(pl.col("before") > 0.5)
        .collect()["lang"]
    )


def _sighting(tokens: Sequence[str], word: int, verb: int, text: str) -> _Sighting:
    start = max(word - 1 - _REACH, verb if verb < word else 0)
    return _Sighting(tuple(t.lower() for t in tokens[start : word - 1]), tokens[word - 1], text)


def _words(sightings: Sequence[_Sighting], lemma: str, form: str) -> str:
    """The fixed word in its commonest form, after the words that most sentences put before it."""
    spelt = str.lower if lemma.islower() else str
    word = Counter(spelt(each.word) for each in sightings).most_common(1)[0][0]
    alike = [each for each in sightings if spelt(each.word) == word]
    marker = split_form(form)[0].split("_") if split_form(form)[0] else []
    counts = Counter(token for each in alike for token in dict.fromkeys(each.before))
    usual = {token for token, n in counts.items() if n > max(1, len(alike) / 2) and _is_word(token)}
    stretches = Counter(_stretch(each.before, usual, marker) for each in alike)
    before = max(stretches, key=lambda stretch: stretches[stretch] * (1 + len(stretch)))
    if not before:
        before = tuple(marker)
    return _as_written([*before, word], [each.text for each in alike])


def _is_word(token: str) -> bool:
    return token[:1].isalpha()


def _stretch(before: Sequence[str], usual: set[str], marker: Sequence[str]) -> tuple[str, ...]:
    """The usual words among those before, beginning no earlier than the preposition."""
    kept = [token for token in before if token in usual or token in marker]
    if marker and marker[0] in kept:
        return tuple(kept[kept.index(marker[0]) :])
    # A preposition may be spelt otherwise than its lemma (`ve`, `d'`), or follow its noun.
    return tuple(kept[-1:])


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
