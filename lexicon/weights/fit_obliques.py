"""Fit the weights of obliques to treebanks that label them, and score each language left out.

    python -m lexicon.weights.fit_obliques FOLDER [--write]

FOLDER holds the files that `TASKS` names, at any depth; they may be packed with xz. The fit is a
logistic regression. A language that has a file in lexicon/languages is also read under a code that
has none, so that the weights serve both.
"""

from collections import Counter
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl
from scipy.special import expit

from lexicon.apps.evaluation.obliques import HiddenLabels, hide_labels
from lexicon.frames.obliques.evidence import (
    hear_translations,
    judge_alone,
    weigh_clauses,
    weigh_evidence,
    weigh_habits,
)
from lexicon.frames.obliques.settings import ObliqueSettings
from lexicon.frames.obliques.weights import ADVERBIAL, terms
from lexicon.pipeline.corpus import read_corpus
from lexicon.pipeline.derive import OBLIQUES, worked_out
from lexicon.pipeline.settings import Settings
from lexicon.pipeline.stages import run_in_memory
from lexicon.pipeline.vallexes import load_vallex
from lexicon.storage.tables.values import Tables
from lexicon.weights import Groups
from lexicon.weights.fitting import deliver, parser_for

NO_FILE = "qaa"
"""A code that ISO 639 leaves for private use."""

LABEL_DIRECTIONS = ("la", "pl")
"""These treebanks label required directions as arguments, and so teach the adverbial weights."""

SHARES = {
    "cs": 1.6,
    "sk": 1.2,
    "pl": 1,
    "la": 0.4,
    "fr": 1,
    "nl": 1,
    "lt": 0.5,
    "ro": 0.3,
    "ta": 0.5,
}
"""How much each language counts. Small treebanks, and those that label in part, count less."""

RECALL = 1.6
"""How much more an argument counts where its form's meaning is unknown. The weights are less sure
there, and the best F1 then lies below the usual threshold."""

PENALTY = 0.5
ROUNDS = 4
"""What links say depends on the weights, so the signs are gathered again after each fit."""

Examples = tuple[np.ndarray, np.ndarray, np.ndarray]
"""The signs of each judged oblique, its label, and how much it counts."""


class Task(NamedTuple):
    lang: str
    treebank: str
    beside: tuple[str, ...] = ()
    vallex: str = ""
    has_file: bool = True
    labelled: str = ""
    """Another treebank of the language, which keeps its labels."""
    fitted: bool = True
    """False for one that is only scored."""

    def __str__(self) -> str:
        parts = [
            self.treebank,
            *self.beside,
            self.vallex,
            self.labelled,
            "" if self.has_file else "no file",
        ]
        return ", ".join(filter(None, parts))


VALLEXES = {"pdt-vallex": "cs", "latin-vallex": "la", "swidzinski-pl": "pl"}

CS, EN, PL = (f"{lang}_pud-ud-test" for lang in ("cs", "en", "pl"))
TASKS = (
    Task("cs", CS),
    Task("cs", CS, vallex="pdt-vallex"),
    Task("cs", CS, (EN,)),
    Task("cs", CS, (PL,)),
    Task("cs", CS, has_file=False),
    Task("cs", CS, (EN, PL), has_file=False),
    Task("cs", "cs_faust-dev"),
    Task("cs", "cs_faust-dev", vallex="pdt-vallex"),
    Task("cs", "cs_faust-dev", labelled=CS),
    Task("cs", "cs_news"),
    Task("sk", "sk_snk-ud-dev"),
    Task("sk", "sk_snk-ud-dev", has_file=False),
    Task("pl", PL),
    Task("pl", PL, (CS,), "pdt-vallex"),
    Task("pl", PL, has_file=False),
    Task("pl", PL, (EN, CS), has_file=False),
    Task("pl", PL, labelled="pl_pdb-ud-dev"),
    Task("pl", "pl_pdb-ud-dev"),
    Task("pl", "pl_pdb-ud-dev", vallex="swidzinski-pl"),
    Task("pl", "pl_pdb-ud-test", fitted=False),
    Task("la", "la_ittb-ud-dev"),
    Task("la", "la_ittb-ud-dev", vallex="latin-vallex"),
    # French labels places and directions as it does objects, and would blur what meanings weigh.
    Task("fr", "fr_gsd-ud-dev", fitted=False),
    Task("fr", "fr_gsd-ud-dev", has_file=False),
    Task("fr", "fr_news", has_file=False),
    Task("nl", "nl_alpino-ud-dev"),
    Task("nl", "nl_alpino-ud-test"),
    Task("lt", "lt_alksnis-ud-test"),
    Task("ro", "ro_rrt-ud-test"),
    Task("ta", "ta_ttb-ud-train"),
)


def read(task: Task, folder: Path) -> HiddenLabels:
    """The task's corpus with its labels hidden."""

    def find(name: str) -> Path:
        found = list(folder.rglob(f"{name}.*"))
        if not found:
            raise SystemExit(f"There is no {name} under {folder}.")
        return max(found, key=lambda path: path.stat().st_size)

    scored = f"{task.lang if task.has_file else NO_FILE}={find(task.treebank)}"
    beside = [str(find(name)) for name in task.beside]
    tables, labels = hide_labels(scored, beside, Settings(), warn=lambda _: None)
    if task.vallex:
        tables += load_vallex(find(task.vallex), VALLEXES[task.vallex], lambda _: None)
    if task.labelled:
        other = [f"{task.lang}={find(task.labelled)}"]
        tables += read_corpus(other, name="labelled", settings=Settings(), warn=lambda _: None)
    return HiddenLabels(tables, labels)


def gather_evidence(described: Tables, weights: Groups) -> pl.DataFrame:
    """The described candidates after the stages that weigh them, run with these weights."""
    stages = []
    for stage in OBLIQUES:
        if stage.function in (weigh_clauses, weigh_habits, hear_translations):
            stages.append(replace(stage, function=partial(stage.function, weights=weights)))
        elif stage.function is judge_alone:
            stages.append(stage)
    return run_in_memory(stages, described)["candidates"]


def examples(task: Task, hidden: HiddenLabels, described: Tables, weights: Groups) -> Examples:
    evidence = gather_evidence(described, weights)
    judged = evidence.join(hidden.labels, on=["occurrence", "word"])
    signs = judged.select(
        (sign.cast(float) * (group != ADVERBIAL or task.lang in LABEL_DIRECTIONS)).alias(
            f"{group} {name}"
        )
        for group, own in terms().items()
        for name, sign in own.items()
    )
    share = SHARES[task.lang] / Counter(each.lang for each in TASKS if each.fitted)[task.lang]
    emphasis = judged.select(1 + (RECALL - 1) * pl.col("gold") * (1 - pl.col("trust"))).to_series()
    counts = 2000 * share / len(judged) * emphasis
    return signs.to_numpy(), judged["gold"].to_numpy(), counts.to_numpy()


def fit(parts: list[Examples]) -> Groups:
    """A logistic regression with an L2 penalty, by Newton's method."""
    names = [(group, name) for group, own in terms().items() for name in own]
    signs, gold, counts = (np.concatenate(column) for column in zip(*parts, strict=True))
    found = np.zeros(len(names))
    for _ in range(7):
        chance = expit(signs @ found)
        slope = signs.T @ (counts * (chance - gold)) + PENALTY * found
        curvature = (signs.T * (counts * chance * (1 - chance))) @ signs
        found -= np.linalg.solve(curvature + PENALTY * np.eye(len(names)), slope)
    weights: Groups = {group: {} for group in terms()}
    for (group, name), weight in zip(names, found.round(2).tolist(), strict=True):
        weights[group][name] = weight + 0.0
    return weights


def f1(task: Task, hidden: HiddenLabels, described: Tables, weights: Groups) -> float:
    """With the default settings, but for the code that hides a language's file."""
    settings = ObliqueSettings()
    if task.lang in settings.adverbials:
        settings = ObliqueSettings(adverbials=(*settings.adverbials, NO_FILE))
    verdicts = weigh_evidence(gather_evidence(described, weights), settings)
    adjuncts = described["candidates"].filter(~verdicts["argument"])
    taken = hidden.tables.dependents.join(adjuncts, on=["occurrence", "slot"], how="anti")
    return hidden.score(taken).f1


def train(described: dict[Task, tuple[HiddenLabels, Tables]]) -> Groups:
    weights = {group: dict.fromkeys(own, 0.0) for group, own in terms().items()}
    for _ in range(ROUNDS):
        weights = fit(
            [examples(task, *own, weights) for task, own in described.items() if task.fitted]
        )
    return weights


def fit_and_report(corpora: dict[Task, HiddenLabels]) -> Groups:
    described = {task: (own, worked_out(own.tables, "witnesses")) for task, own in corpora.items()}
    weights = train(described)
    print(f"{'F1':70} take all  left out  fitted")
    for lang in SHARES:
        without = train({task: own for task, own in described.items() if task.lang != lang})
        for task, (hidden, tables) in described.items():
            if task.lang == lang:
                left_out, fitted = (f1(task, hidden, tables, w) for w in (without, weights))
                everything = hidden.score(hidden.tables.dependents).f1
                print(f"{task!s:70} {everything:8.1f} {left_out:9.1f} {fitted:7.1f}", flush=True)
    return weights


def main() -> None:
    parser = parser_for(__doc__)
    parser.add_argument("folder", type=Path)
    given = parser.parse_args()
    weights = fit_and_report({task: read(task, given.folder) for task in TASKS})
    deliver("obliques", weights, write=given.write)


if __name__ == "__main__":
    main()
