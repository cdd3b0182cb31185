"""Fit the weights of the scorer `model` to manual alignments, and print them with their scores.

    python -m lexicon.weights.fit_links --fit SOURCE TARGET GOLD [--fit ...] [--test ...] [--write]

Only every other sentence of a gold file, from the first, is fitted on; the rest is held out.
With --test alone, the shipped weights are scored.
"""

from pathlib import Path

import numpy as np
import polars as pl
from scipy.optimize import minimize
from scipy.special import expit

from lexicon.apps.evaluation.links import against_gold, linked_lexicon, read_gold
from lexicon.linking.aligner.evidence import WORD_WEIGHTS
from lexicon.linking.aligner.schedule import align_words
from lexicon.linking.arrays import Flags, Reals
from lexicon.linking.candidates import dependent_candidates
from lexicon.linking.corpus import link_tables
from lexicon.linking.keys import SIDES
from lexicon.linking.model_scorer import DEPENDENT_WEIGHTS, dependent_evidence
from lexicon.model import KEYS_PER_SENTENCE
from lexicon.pipeline.corpus import read_bitext
from lexicon.pipeline.settings import Settings
from lexicon.storage.tables.pieces import scan_pieces
from lexicon.storage.tables.values import Tables
from lexicon.weights.fitting import deliver, parser_for

ROUNDS = 6
STEP = 0.1
VERB_EMPHASIS = 1.5
# The fit starts from a guess that owes nothing to the gold.
START = dict.fromkeys(WORD_WEIGHTS, 0.7) | {
    "prior": 2,
    "name": 3,
    "linked neighbours": -0.5,
    "frequency gap": -0.2,
}


class Sample:
    """Two treebanks and their gold, whose source language's code must sort first."""

    def __init__(self, source: str, target: str, gold: str) -> None:
        self.name = Path(gold).name
        self.bitext, first = read_bitext([source, target], None, Settings(), {}, warn=print)
        self.gold = read_gold(Path(gold), self.bitext, first, print)
        if self.gold.backwards:
            raise SystemExit(self.__doc__)
        sentences = set(self.bitext.pairs["source"][::2] // KEYS_PER_SENTENCE)
        self.fitted = {key for key in self.gold.mentioned if key // KEYS_PER_SENTENCE in sentences}

    def align(self, weights: dict[str, float]) -> pl.DataFrame:
        bitext = self.bitext
        links = align_words(*bitext.vocabularies, bitext.pairs, weights=weights)
        vars(bitext).update(aligned=links, word_links=scan_pieces(links).collect())
        return bitext.word_links

    def residuals(self, weights: dict[str, float]) -> Reals:
        """For each word, the probability that its right links lack and that its wrong ones have."""
        words = np.array(sorted(self.fitted))
        links = self.align(weights).filter(pl.col("source").is_in(words))
        pairs, word = links.select(SIDES).rows(), np.searchsorted(words, links["source"])
        right = np.array([pair in self.gold.right for pair in pairs])
        verbs = np.array([self.gold.verbs.issuperset(pair) for pair in pairs])
        parts = []
        for emphasis, among, wanted in (
            (1, True, self.gold.right),
            (VERB_EMPHASIS, verbs, self.gold.wanted["verbs"]),
        ):
            mass = links["score"].to_numpy() * among
            has_link = np.isin(words, [source for source, _ in wanted])
            parts.append(emphasis * (has_link - np.bincount(word, mass * right, len(words))))
            parts.append(emphasis * np.bincount(word, mass * ~right, len(words)))
        return np.concatenate(parts)

    def dependents(self) -> tuple[Reals, Flags]:
        """The evidence on each pair of dependents of linked verbs, and whether it is right."""
        rows = dependent_candidates(self.bitext, link_tables(self.bitext)[0])
        rows = rows.drop_nulls(["source_key", "target_key"])
        evidence = dependent_evidence(self.bitext, rows)
        keys = rows.select("source_key", "target_key").rows()
        fitted = np.array([source in self.fitted for source, _ in keys])
        right = np.array([pair in self.gold.right for pair in keys])
        return np.stack([evidence[name] for name in DEPENDENT_WEIGHTS], 1)[fitted], right[fitted]

    def report(self) -> None:
        lexicon = linked_lexicon(self.bitext, Settings(), Tables.empty())
        parts = {"held out": lambda key: key not in self.fitted, "all": bool}
        for part, keep in parts.items():
            for kind, scores in against_gold(lexicon, self.gold, keep).items():
                print(self.name, part, kind, scores, sep="\t")


def fit_words(samples: list[Sample]) -> dict[str, float]:
    """Levenberg and Marquardt's least squares, through the whole of the aligner's own learning."""

    def residuals(values: Reals) -> Reals:
        weights = dict(zip(START, values.tolist(), strict=True))
        return np.concatenate([sample.residuals(weights) for sample in samples])

    values, unit = np.array(list(START.values()), float), np.eye(len(START))
    for _ in range(ROUNDS):
        now = residuals(values)
        slopes = np.array([residuals(values + STEP * each) - now for each in unit]) / STEP
        steps = [np.linalg.solve(slopes @ slopes.T + d * unit, slopes @ now) for d in (10, 50)]
        trials = [values - size * step for step in steps for size in (1, 2)]
        values = min([values, *trials], key=lambda trial: np.square(residuals(trial)).sum())
    return dict(zip(START, values.round(2).tolist(), strict=True))


def fit_dependents(samples: list[Sample]) -> dict[str, float]:
    """Logistic regression with a small ridge."""
    evidence, right = map(np.concatenate, zip(*(s.dependents() for s in samples), strict=True))

    def loss(values: Reals) -> tuple[float, Reals]:
        odds = evidence @ values
        total = np.logaddexp(0, odds).sum() - right @ odds + values @ values / 2
        return total, evidence.T @ (expit(odds) - right) + values

    values = minimize(loss, np.zeros(len(DEPENDENT_WEIGHTS)), jac=True).x
    return dict(zip(DEPENDENT_WEIGHTS, values.round(2).tolist(), strict=True))


def main() -> None:
    parser = parser_for(__doc__)
    parser.add_argument("--fit", nargs=3, action="append", default=[])
    parser.add_argument("--test", nargs=3, action="append", default=[])
    arguments = parser.parse_args()
    fitted, tested = (
        [Sample(*files) for files in each] for each in (arguments.fit, arguments.test)
    )
    if fitted:
        weights = fit_words(fitted)
        for sample in fitted + tested:
            sample.align(weights)
        DEPENDENT_WEIGHTS.update(fit_dependents(fitted))  # the reports score with these
        deliver("links", {"words": weights, "dependents": DEPENDENT_WEIGHTS}, write=arguments.write)
    for sample in fitted + tested:
        sample.report()


if __name__ == "__main__":
    main()
