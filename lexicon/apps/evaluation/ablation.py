"""What each unit of extraction contributes, by Faryad's two tests."""

from collections.abc import Callable, Iterator
from dataclasses import asdict, replace
from functools import cache

from lexicon.apps.evaluation.gold_frames import Annotation, Scores, extracted, score
from lexicon.extraction.catalogue import units_of
from lexicon.extraction.settings import ExtractionSettings
from lexicon.extraction.units import GENERAL
from lexicon.languages.catalogue import language_of
from lexicon.pipeline.settings import Settings
from lexicon.storage.tables.values import Tables


def improvement(reference: float, tested: float) -> float | None:
    """The percentage of the reference's errors that are gone. None if it had none to lose."""
    if reference == 100:
        return 0.0 if tested == 100 else None
    return 100 * (tested - reference) / (100 - reference)


def scorer(
    gold: Annotation, lang: str, vallexes: Tables, read: Callable[..., Tables], settings: Settings
) -> Callable[[ExtractionSettings], Scores]:
    """What scores a choice of units. `read` gives the corpus for some `settings`."""
    known: dict[object, Scores] = {}

    def run(units: ExtractionSettings) -> Scores:
        corpus = read(settings=replace(settings, extraction=units))
        # Most units change nothing in one language, and deriving takes far longer than reading.
        # Only frdc acts after reading, and so does not show in these tables.
        key = ("frdc" in units.on, *corpus.occurrences.hash_rows(), *corpus.dependents.hash_rows())
        if key not in known:
            known[key] = score(gold, extracted(vallexes + corpus, lang, gold))
        return known[key]

    return run


def ablate(
    lang: str, settings: ExtractionSettings, run: Callable[[ExtractionSettings], Scores]
) -> Iterator[dict[str, object]]:
    """A row for each unit and each measure that it changes.

    One test adds the unit to a baseline (`base`, `plus`), and the other takes it from all the
    units that run (`minus`, `full`). The baseline of a general unit has no units, and that of a
    language's own unit has the general ones.
    """
    units = units_of(language_of(lang))
    running = frozenset(unit.name for unit in units if settings.runs(unit))

    @cache
    def scores(names: frozenset[str]) -> dict[str, float]:
        others = tuple(unit.name for unit in units if unit.name not in names)
        return asdict(run(ExtractionSettings(on=tuple(sorted(names)), off=others)))

    general = running & {unit.name for unit in GENERAL}
    for unit in units:
        baseline = frozenset[str]() if unit in GENERAL else general
        tests = (baseline, baseline | {unit.name}, running - {unit.name}, running | {unit.name})
        for name in scores(baseline):
            base, plus, minus, full = (scores(names)[name] for names in tests)
            if base != plus or minus != full:
                yield {
                    "unit": unit.name,
                    "measure": name,
                    "base": base,
                    "plus": plus,
                    "gain_alone": improvement(base, plus),
                    "minus": minus,
                    "full": full,
                    "gain_in_full": improvement(minus, full),
                }
