"""Find the verbs that corrections bear on, so that only their rows need be read and changed."""

from collections.abc import Iterable

import polars as pl

from lexicon.corrections.corpora import corrected_corpora
from lexicon.corrections.records import Correction, in_language, new_headwords, verbs_named
from lexicon.corrections.stored import written
from lexicon.storage.tables.excerpts import Excerpt, among, headwords_of, of_verbs, spliced
from lexicon.storage.tables.partitions import Partitions, Scratch

CORPUS_KINDS = frozenset(("headword", "translation", "link"))
"""The kinds of correction that change what a corpus shows."""

_REPLACED = {"renamings": "occurrence", "withdrawn_links": "source", "manual_links": "source"}
"""The tables that say what such corrections replaced, each with a column of occurrences."""


def with_corrected_corpora(lexicon: Partitions, scratch: Scratch) -> Partitions:
    """The lexicon with exactly its present corrections applied to its occurrences and links."""
    tables = lexicon.read(["corrections", *_REPLACED])
    replaced = pl.concat(tables[name][column] for name, column in _REPLACED.items())
    verbs = headwords_of(lexicon.scan("occurrences").filter(among("id", replaced)))
    verbs |= verbs_in(lexicon, (each for each in written(tables) if each.kind in CORPUS_KINDS))
    if not verbs:
        return lexicon
    excerpt = of_verbs(lexicon, verbs)
    corrected = corrected_corpora(excerpt.tables())
    for name in ("occurrences", "verb_links", "dependent_links", *_REPLACED):
        lexicon = spliced(lexicon, name, excerpt.owns(name), corrected[name], scratch)
    return lexicon


def verbs_in(lexicon: Partitions, corrections: Iterable[Correction]) -> set[tuple[str, str]]:
    """The verbs that the corrections name, under their old and their new headwords.

    A link names two occurrences, and may displace the links that those have now.
    """
    corrections = list(corrections)
    names = new_headwords(written(lexicon.read(["corrections"])))
    verbs = {verb for each in corrections for verb in verbs_named(each)}
    verbs |= {(lang, names[lang, verb]) for lang, verb in verbs & names.keys()}
    links = [each for each in corrections if each.kind == "link"]
    if not links:
        return verbs
    places = [(each.lang, each.item) for each in links]
    places += [in_language(each.value) for each in links]
    ends = _occurrences_at(lexicon, places)
    excerpt = Excerpt(lexicon, {"Occurrence": ends})
    pairs = [excerpt.read(name) for name in ("verb_links", "withdrawn_links")]
    ids = pl.concat([ends, *(each[end] for each in pairs for end in ("source", "target"))])
    return verbs | headwords_of(lexicon.scan("occurrences").filter(among("id", ids)))


def _occurrences_at(lexicon: Partitions, places: list[tuple[str, str]]) -> pl.Series:
    """The ids of all that each language and place, such as `news/s12#4` or `s12#4`, may mean."""
    wanted = pl.LazyFrame(places, {"lang": pl.Categorical, "place": pl.String}, orient="row")
    names = [place.rpartition("#")[0] for _, place in places]
    spellings = (pl.col("sent_id"), pl.format("{}/{}", "corpus", "sent_id"))
    sentences = pl.concat(
        lexicon.scan("sentences").filter(name.is_in(names)).select(sentence="id", name=name)
        for name in spellings
    )
    found = (
        lexicon.scan("occurrences")
        .join(sentences, on="sentence")
        .with_columns(place=pl.format("{}#{}", "name", "word"))
        .join(wanted, on=["lang", "place"], how="semi")
    )
    return found.select("id").collect(engine="streaming")["id"]
