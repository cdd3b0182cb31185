"""Link the verbs of parallel sentences, and the dependents of linked verbs."""

from itertools import pairwise

import polars as pl

from lexicon.errors import LexiconError
from lexicon.linking.bitext import Bitext
from lexicon.linking.candidates import dependent_candidates, verb_candidates
from lexicon.linking.choice import chosen
from lexicon.linking.scorers import scored
from lexicon.storage.tables.pieces import Piece, scan_pieces
from lexicon.storage.tables.values import conform, in_order, keys_of

_PAIRS_AT_ONCE = 25_000


def link_tables(bitext: Bitext) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The links of verbs and of dependents, in memory."""
    verbs, dependents = (piece.scan().collect() for piece in write_links(bitext).values())
    return verbs, dependents


def write_links(bitext: Bitext) -> dict[str, Piece]:
    """The tables `verb_links` and `dependent_links`, each as one piece on the bitext's shelf."""
    weights, shelf = scorers_in_use(bitext), bitext.shelf
    # The aligner's memory is free again before the first run is read.
    bitext.rejected  # noqa: B018
    pieces: dict[str, list[Piece]] = {"verb_links": [], "dependent_links": []}
    runs = _runs(bitext.pairs)
    for pairs in runs:
        for table, rows in zip(pieces, _linked(bitext.around(pairs), pairs, weights), strict=True):
            pieces[table].append(shelf.write(in_order(table, conform(table, rows))))
    tables = {table: scan_pieces(found) for table, found in pieces.items()}
    if _interleave(runs):
        tables = {
            name: rows.sort(keys_of(name), maintain_order=True) for name, rows in tables.items()
        }
    return {table: shelf.write(rows) for table, rows in tables.items()}


def _linked(
    bitext: Bitext, pairs: pl.DataFrame, weights: dict[str, float]
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The chosen candidates in some pairs of sentences: verbs, and dependents."""
    verbs = scored(bitext, verb_candidates(bitext, pairs), weights)
    verbs = chosen(verbs, weights, bitext.settings.verb_threshold)
    dependents = scored(bitext, dependent_candidates(bitext, verbs), weights)
    return verbs, chosen(dependents, weights, bitext.settings.argument_threshold)


def _interleave(runs: list[pl.DataFrame]) -> bool:
    """Whether a group reaches into the next run, as a sentence with two translations may."""
    sources = [run["source"].to_numpy() for run in runs]
    return any(earlier.max() >= later.min() for earlier, later in pairwise(sources))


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
