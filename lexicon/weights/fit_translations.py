"""Fit the weights that score translations to dictionaries, and check their calibration.

    python -m lexicon.weights.fit_translations --fit news.valency cs-en-de cs-de.tsv --test …

Each sample is a lexicon, a route, and a table of source_lemma and target_lemma; the table may
also run the other way. Routes of two languages fit `direct`, and longer ones `pivot`. Only
the lemmas that a table has are judged. A quarter of each fitted sample's source lemmas is held out.
"""

import zlib
from collections import Counter
from pathlib import Path

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit

from lexicon.dictionary.fetching.sense_links import expressions_of
from lexicon.dictionary.fetching.stored_senses import fetch_senses
from lexicon.dictionary.scoring.sense_paths import follow_routes
from lexicon.pipeline.stores import open_store
from lexicon.senses.link_scores import FEATURES
from lexicon.senses.parameters import MIN_SCORE
from lexicon.weights.fitting import deliver, parser_for
from loaders.table import read_table

BANDS = (0, 0.1, 0.2, MIN_SCORE, 0.6, 0.8, 1)


class Sample:
    """The evidence for each translation along a route, and whether the dictionary lists it."""

    def __init__(self, db: str, route: str, gold: str) -> None:
        self.name, langs = route, tuple(route.split("-"))
        self.direct = len(langs) == 2
        with open_store(db) as store:
            verbs = [row["id"] for row in store.ask("internal/verbs", lang=langs[0])]
            own = expressions_of(store, verbs)
            found = follow_routes(store, own, [langs])
            senses = fetch_senses(store, [*own, *(each.path[-1].target for _, each in found)])
        lemmas = {key: sense.lemma for key, sense in senses.items() if sense.kind == "plain"}
        pairs = [(lemmas.get(key, ""), lemmas.get(each.path[-1].target, "")) for key, each in found]
        known = {tuple(row) for _, row in read_table(Path(gold), "source_lemma", "target_lemma")}
        known = max(known, {pair[::-1] for pair in known}, key=lambda k: len(k.intersection(pairs)))
        sources, targets = map(set, zip(*known, strict=True))
        # A table does not tell a lemma's senses apart, so the strongest stands for them all.
        strength = [each.evidence.forward * each.evidence.reverse for _, each in found]
        strongest = {pairs[n]: n for n in np.argsort(strength, kind="stable")}
        judged = [n for (a, b), n in strongest.items() if a in sources and b in targets]
        self.pairs = [pairs[n] for n in judged]
        self.features = np.array([found[n][1].evidence.features() for n in judged])
        self.right = np.array([pair in known for pair in self.pairs])
        self.held_out = np.array([zlib.crc32(a.encode()) % 4 == 0 for a, _ in self.pairs])

    def report(self, weights: np.ndarray, *, fitted: bool) -> None:
        shown = self.held_out | (not fitted)
        scores, right = expit(self.features[shown] @ weights), self.right[shown]
        bands = np.digitize(scores, BANDS[1:-1])
        print(f"{self.name}{', held-out quarter' if fitted else ''}")
        for band, count in sorted(Counter(bands).items()):
            mean, listed = scores[bands == band].mean(), right[bands == band].mean()
            limits = f"{BANDS[band]:.2f}-{BANDS[band + 1]:.2f}"
            print(f"  {limits}: {count:6,} pairs, mean score {mean:.2f}, listed {listed:.2f}")


def fit(samples: list[Sample]) -> np.ndarray:
    features = np.vstack([sample.features[~sample.held_out] for sample in samples])
    right = np.concatenate([sample.right[~sample.held_out] for sample in samples])

    def loss(weights: np.ndarray) -> tuple[float, np.ndarray]:
        odds = features @ weights
        total = np.logaddexp(0, odds).sum() - odds[right].sum() + weights @ weights / 20
        return total, features.T @ (expit(odds) - right) + weights / 10

    return minimize(loss, np.zeros(features.shape[1]), jac=True).x.round(2) + 0.0


def main() -> None:
    parser = parser_for(__doc__)
    parser.add_argument("--fit", nargs=3, action="append", required=True)
    parser.add_argument("--test", nargs=3, action="append", default=[])
    arguments = parser.parse_args()
    fitted, tested = ([Sample(*each) for each in kind] for kind in (arguments.fit, arguments.test))
    groups = {}
    for name, direct in (("direct", True), ("pivot", False)):
        if samples := [sample for sample in fitted if sample.direct == direct]:
            weights = fit(samples)
            groups[name] = dict(zip(FEATURES, weights.tolist(), strict=True))
            for sample in (*fitted, *tested):
                if sample.direct == direct:
                    sample.report(weights, fitted=sample in samples)
    deliver("translations", groups, write=arguments.write)


if __name__ == "__main__":
    main()
