"""Link the verbs of parallel sentences, and the dependents of linked verbs."""

from collections.abc import Iterable, Iterator

import polars as pl

from lexicon.errors import LexiconError
from lexicon.linking.bitext import Bitext
from lexicon.linking.candidates import dependent_candidates, verb_candidates
from lexicon.linking.choice import chosen
from lexicon.linking.scorers import scored
from lexicon.storage.tables.values import conform, from_rows

_PAIRS_AT_ONCE = 25_000


def link_tables(bitexts: Iterable[Bitext]) -> tuple[pl.DataFrame, pl.DataFrame]:
    verbs, dependents = [from_rows("verb_links", ())], [from_rows("dependent_links", ())]
    for bitext in bitexts:
        for verb_links, dependent_links in _linked(bitext):
            verbs.append(conform("verb_links", verb_links))
            dependents.append(conform("dependent_links", dependent_links))
    return pl.concat(verbs), pl.concat(dependents)


def _linked(bitext: Bitext) -> Iterator[tuple[pl.DataFrame, pl.DataFrame]]:
    """The chosen candidates, verbs and dependents, for one run of sentence pairs after another."""
    settings, weights = bitext.settings, scorers_in_use(bitext)
    for pairs in _runs(bitext.pairs):
        verbs = scored(bitext, verb_candidates(bitext, pairs), weights)
        verbs = chosen(verbs, weights, settings.verb_threshold)
        dependents = scored(bitext, dependent_candidates(bitext, verbs), weights)
        yield verbs, chosen(dependents, weights, settings.argument_threshold)


def _runs(pairs: pl.DataFrame) -> list[pl.DataFrame]:
    """The pairs in runs of bounded length, which keep each group whole."""
    run = pl.col("group").rank("dense") // _PAIRS_AT_ONCE
    return pairs.with_columns(run=run).partition_by("run", include_key=False)


def scorers_in_use(bitext: Bitext) -> dict[str, float]:
    """The weights of the scorers that are asked for and have something to go on."""
    weights = {name: weight for name, weight in bitext.settings.scorers.items() if weight}
    langs = f"{bitext.source.lang}-{bitext.target.lang}"
    if bitext.given_links is None:
        weights.pop("alignment", None)
    elif "alignment" not in weights:
        raise LexiconError(
            f"The alignment of {langs} would not be used: give it a weight in linking.scorers,"
            " as in {model = 1, alignment = 1}."
        )
    if not weights:
        raise LexiconError(f"The scorer 'alignment' needs a file: add --alignment {langs}=FILE.")
    return weights
