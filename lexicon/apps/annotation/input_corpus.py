"""Analyse a user's treebanks as one more corpus of a lexicon, without storing anything."""

import json
from dataclasses import replace

import polars as pl

from lexicon.pipeline.derive import derive_lexicon
from lexicon.pipeline.settings import InductionSettings, Settings, settings_from
from lexicon.pipeline.sources import with_sources
from lexicon.storage.tables.partitions import scratch_folder
from lexicon.storage.tables.values import Tables

INPUT = "\0input"
"""The name of that corpus, which no command line can give to another."""


def settings_for(lexicon: Tables, lang: str | None) -> Settings:
    """Those of a corpus in the language, so that frames come out alike, but with no filters."""
    has_lang = pl.col("langs").list.contains(lang or "")
    stored = lexicon.corpora.sort(~has_lang, "id")["settings"]
    settings = settings_from(json.loads(stored[0])) if len(stored) else Settings()
    return replace(settings, induction=InductionSettings())


def with_input(lexicon: Tables, given: Tables) -> tuple[Tables, pl.DataFrame]:
    """The lexicon with the input's sources, and the `occurrence` there for each `id` in the input.

    An occurrence that the lexicon already has is not added again. So it keeps the evidence of its
    translations, and is annotated as the lexicon exports it.
    """
    known = lexicon.sentences.join(given.sentences, on=["lang", "tokens"], how="semi")
    twins = (
        _signatures(given, given.sentences)
        .join(
            _signatures(lexicon, known).sort("id").unique("signature", keep="first"),
            on="signature",
            how="left",
            suffix="_twin",
        )
        .select("id", occurrence=pl.coalesce("id_twin", "id"))
    )
    new = twins.filter(pl.col("id") == pl.col("occurrence"))
    if new.is_empty() and given.vallexes.is_empty():
        return lexicon, twins
    given = given.having(
        occurrences=given.occurrences.join(new, on="id", how="semi", maintain_order="left"),
        dependents=given.dependents.join(new, on="occurrence", how="semi", maintain_order="left"),
    )
    with scratch_folder() as scratch:
        stored, added = scratch.write_tables(lexicon.observed()), scratch.write_tables(given)
        return derive_lexicon(with_sources(stored, added, scratch), scratch).read(), twins


def _signatures(tables: Tables, sentences: pl.DataFrame) -> pl.DataFrame:
    """The `id` of each occurrence in the sentences, and a hash of all that was read of it."""
    texts = sentences.select(sentence="id", text=pl.struct("sent_id", "tokens").hash())
    occurrences = tables.occurrences.join(texts, on="sentence")
    dependents = (
        tables.dependents.join(occurrences, left_on="occurrence", right_on="id", how="semi")
        .select(id="occurrence", dependents=pl.struct(pl.exclude("occurrence")).hash())
        .group_by("id")
        .agg(pl.col("dependents").bitwise_xor())
    )
    read = pl.struct("lang", "text", "word", "verb", "voice", "dependents")
    return occurrences.join(dependents, on="id", how="left").select("id", signature=read.hash())
