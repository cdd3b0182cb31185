"""Fit the weights by which an occurrence gets its Vallex entry, and cross-validate them by verb.

    python -m lexicon.weights.fit_entries LEXICON LANG TAGS.tsv [--write]

The lexicon holds the tagged sentences and the Vallex. Each quarter of the verbs is scored with the
weights of the others. The weights printed last are of all verbs.
"""

import zlib
from pathlib import Path

import numpy as np
import polars as pl
from scipy.optimize import minimize

from lexicon.apps.evaluation.gold_senses import score, with_guesses
from lexicon.pipeline.derive import worked_out
from lexicon.pipeline.stores import open_store
from lexicon.senses.assignment import assign_senses
from lexicon.senses.candidates import find_candidates
from lexicon.senses.entries import WEIGHTS, signs_of
from lexicon.senses.evidence import dependents_of
from lexicon.senses.tags import place_tags, read_tags
from lexicon.storage.tables.values import Tables
from lexicon.weights.fitting import deliver, parser_for

FOLDS = 4
RIDGE = 2
"""The penalty on the squares of the weights."""


def examples(tables: Tables, gold: pl.DataFrame) -> pl.DataFrame:
    """Each use and entry with their signs, and the weight of the occurrences for which the entry
    is `right`. A common verb counts for less than its occurrences."""
    occurrences = tables.occurrences
    candidates = find_candidates(tables, occurrences, dependents_of(tables, occurrences))
    tagged = (
        gold.join(candidates.uses, on="occurrence")
        .with_columns(right=pl.len().over("headword") ** -0.3)
        .group_by("use", "tag")
        .agg(pl.col("right").sum())
    )
    return (
        signs_of(candidates)
        .join(tables.vallex_frames.select(vallex_frame="id", tag="entry"), on="vallex_frame")
        .join(tagged, on=["use", "tag"], how="left")
        .with_columns(pl.col("right").fill_null(0))
        .filter(pl.col("right").sum().over("use") > 0, pl.len().over("use") > 1)
        .sort("use", "entry")
    )


def fit(rows: pl.DataFrame) -> dict[str, float]:
    """The weights of a conditional logit."""
    signs, right = rows.select(*WEIGHTS).to_numpy(), rows["right"].to_numpy()
    _, starts, use = np.unique(rows["use"], return_index=True, return_inverse=True)
    total = np.add.reduceat(right, starts)[use]

    def loss(weights: np.ndarray) -> tuple[float, np.ndarray]:
        scores = signs @ weights
        scores -= np.maximum.reduceat(scores, starts)[use]
        scores -= np.log(np.add.reduceat(np.exp(scores), starts))[use]
        slope = signs.T @ (total * np.exp(scores) - right) + 2 * RIDGE * weights
        return RIDGE * weights @ weights - right @ scores, slope

    found = minimize(loss, np.zeros(len(WEIGHTS)), jac=True, method="L-BFGS-B", tol=1e-7).x
    return dict(zip(WEIGHTS, found.round(2).tolist(), strict=True))


def folds(headwords: pl.Series) -> pl.Series:
    """A verb is in one fold with its reflexive."""
    return pl.Series([zlib.crc32(word.split()[0].encode()) % FOLDS for word in headwords])


def main() -> None:
    parser = parser_for(__doc__)
    parser.add_argument("lexicon")
    parser.add_argument("lang")
    parser.add_argument("tags", type=Path)
    given = parser.parse_args()
    with open_store(given.lexicon) as store:
        tables = worked_out(store.read(), "translated", "fixed_words")
    gold = place_tags(tables, given.lang, read_tags(given.tags))
    rows = examples(tables, gold)
    found = []
    for fold in range(FOLDS):
        held_out = tables.occurrences.filter(folds(tables.occurrences["verb"]) == fold)
        weights = fit(rows.filter(folds(rows["verb"]) != fold))
        found.append(assign_senses(tables.having(occurrences=held_out), weights))
    print(score(gold, with_guesses(tables, pl.concat(found))))
    deliver("entries", {"signs": fit(rows)}, write=given.write)


if __name__ == "__main__":
    main()
