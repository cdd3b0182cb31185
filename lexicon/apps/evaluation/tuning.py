"""Choose the scorers' weights and the thresholds that suit a gold alignment, cross-validated."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from statistics import mean

import polars as pl
import tomli_w

from lexicon.apps.evaluation.links import Gold, Links, of_arguments
from lexicon.apps.evaluation.measures import Measures
from lexicon.errors import LexiconError
from lexicon.linking.bitext import Bitext
from lexicon.linking.candidates import dependent_candidates, verb_candidates
from lexicon.linking.choice import chosen
from lexicon.linking.corpus import scorers_in_use
from lexicon.linking.keys import SIDES
from lexicon.linking.scorers import scored
from lexicon.linking.settings import LinkingSettings
from lexicon.model import KEYS_PER_SENTENCE
from lexicon.pipeline.settings import Settings
from lexicon.storage.tables.values import Tables
from lexicon.work import progress

_WEIGHTS = (0.0, 0.25, 0.5, 1.0, 2.0)
_THRESHOLDS = (0.2, 0.3, 0.4, 0.5, 0.6)
_LEAST_GAIN = 0.1
"""In points of mean F1. A smaller gain is more likely luck than worth a change."""

Scores = dict[str, Measures]


@dataclass(frozen=True)
class Tuning:
    settings: LinkingSettings
    """Tuned on all of the gold."""
    folds: list[tuple[Scores, Scores]]
    """Each fold's scores with the first settings, and with those tuned on the other folds."""

    def rows(self) -> list[dict[str, object]]:
        """The F1 of each fold, and their mean."""
        f1s = {
            f"{kind}_{when}": [fold[n][kind].f1 for fold in self.folds]
            for kind in self.folds[0][0]
            for n, when in enumerate(("before", "after"))
        }
        rows = pl.DataFrame(f1s)
        names = pl.Series("fold", [*map(str, range(1, rows.height + 1)), "mean"])
        return pl.concat([rows, rows.mean()]).select(names, pl.all().round(1)).to_dicts()

    def config(self, given: Settings) -> str:
        """A file for `--config`: the tuned section, and any other that the user changed."""
        defaults, sections = Settings().sections(), replace(given, linking=self.settings).sections()
        return tomli_w.dumps(
            {k: v for k, v in sections.items() if k == "linking" or v != defaults[k]}
        )


def tune(bitext: Bitext, lexicon: Tables, gold: Gold, names: Sequence[str], folds: int) -> Tuning:
    """Start from the bitext's settings, with which the `lexicon` was built, and try the `names`."""
    sentences = sorted({key // KEYS_PER_SENTENCE for key in gold.mentioned})
    if len(sentences) < folds:
        raise LexiconError(f"The gold has {len(sentences)} sentences, too few for {folds} folds.")
    fold_of = {sentence: n % folds for n, sentence in enumerate(sentences)}
    start = replace(bitext.settings, scorers=dict.fromkeys(names, 0.0) | scorers_in_use(bitext))
    side = pl.col("target" if gold.backwards else "source") // KEYS_PER_SENTENCE
    link = _linker(bitext, bitext.pairs.filter(side.is_in(sentences)), lexicon, gold, start)

    def scores_on(*chosen_folds: int) -> Callable[[LinkingSettings], Scores]:
        words = {key for key in gold.mentioned if fold_of[key // KEYS_PER_SENTENCE] in chosen_folds}
        return lambda settings: gold.measures(link(settings), words.__contains__)

    results = []
    with progress("Tuning", folds + 1) as advance:
        for fold in range(folds):
            tuned = _climb(start, scores_on(*set(range(folds)) - {fold}))
            results.append((scores_on(fold)(start), scores_on(fold)(tuned)))
            advance(1)
        best = _climb(start, scores_on(*range(folds)))
    return Tuning(replace(best, scorers=_worth_keeping(best.scorers)), results)


def _linker(
    bitext: Bitext, pairs: pl.DataFrame, lexicon: Tables, gold: Gold, start: LinkingSettings
) -> Callable[[LinkingSettings], Links]:
    """Every candidate is scored once, so that trying a setting costs only the matching."""
    verbs = scored(bitext, verb_candidates(bitext, pairs), start.scorers)
    dependents = scored(bitext, dependent_candidates(bitext, verbs), start.scorers)
    tried: dict[str, Links] = {}

    def link(settings: LinkingSettings) -> Links:
        if repr(settings) not in tried:
            linked = chosen(verbs, settings.scorers, settings.verb_threshold)
            theirs = dependents.join(linked, on=SIDES, how="semi", maintain_order="left")
            theirs = chosen(theirs, settings.scorers, settings.argument_threshold)
            tried[repr(settings)] = gold.judged(linked, of_arguments(theirs, lexicon))
        return tried[repr(settings)]

    return link


def _climb(start: LinkingSettings, scores: Callable[[LinkingSettings], Scores]) -> LinkingSettings:
    def merit(settings: LinkingSettings) -> float:
        return mean(measures.f1 for measures in scores(settings).values())

    while merit(better := max(_neighbours(start), key=merit)) > merit(start) + _LEAST_GAIN:
        start = better
    return start


def _neighbours(settings: LinkingSettings) -> Iterator[LinkingSettings]:
    for name, weight in product(settings.scorers, _WEIGHTS):
        if any((scorers := settings.scorers | {name: weight}).values()):
            yield replace(settings, scorers=scorers)
    for threshold in _THRESHOLDS:
        yield replace(settings, verb_threshold=threshold)
        yield replace(settings, argument_threshold=threshold)


def _worth_keeping(weights: dict[str, float]) -> dict[str, float]:
    return {name: weight for name, weight in weights.items() if weight}
