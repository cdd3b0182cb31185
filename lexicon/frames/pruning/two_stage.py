"""Prune a verb's arguments, and then the ways in which they combine (Dębowski, 2 and 3).

The first stage finds which arguments a verb may have, and which it must. The second corrects
the matrix of their co-occurrence (his appendix A).
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Set
from typing import Literal, NamedTuple

from lexicon.frames import parameters as p
from lexicon.frames.pruning.subframes import (
    Accepted,
    Counts,
    NumberedLabel,
    Verbs,
    all_arguments,
    arguments_of,
    frame_of,
    subjects_among,
    usual_subject,
)
from lexicon.frames.pruning.vallex_thresholds import Reference, Trial, appraiser, train


def prune_arguments(verbs: Verbs, reference: Reference, share: float) -> Accepted:
    """Drop the arguments that a verb rarely has, and add those that it rarely lacks.

    These are formulas 7 and 8 without their `+ 1`, which would strip a verb seen only once.
    """
    shares = {verb: _shares(counts) for verb, counts in verbs.items()}
    worth, subject = appraiser(verbs, reference), usual_subject(verbs)

    def keeping(verb: str, argument: NumberedLabel) -> Trial:
        frames = verbs[verb].keys()
        gain = worth(verb, frames) - worth(verb, _without(frames, {argument}, subject))
        return Trial(argument, shares[verb][argument], gain)

    possible = train((keeping(verb, a) for verb in reference for a in shares[verb]), share)
    pruned = {
        verb: _without(verbs[verb], {a for a in found if found[a] < possible(a)}, subject)
        for verb, found in shares.items()
    }

    def lacking(verb: str) -> dict[NumberedLabel, float]:
        return {a: 1 - shares[verb].get(a, 0) for a in all_arguments(pruned[verb])}

    def sparing(verb: str, argument: NumberedLabel, part: float) -> Trial:
        gain = worth(verb, pruned[verb]) - worth(verb, _with(pruned[verb], {argument}))
        return Trial(argument, part, gain)

    optional = train((sparing(v, *each) for v in reference for each in lacking(v).items()), share)
    return {
        verb: _with(frames, {a for a, part in lacking(verb).items() if part < optional(a)})
        for verb, frames in pruned.items()
    }


def _shares(counts: Counts) -> dict[NumberedLabel, float]:
    having: Counter[NumberedLabel] = Counter()
    for frame, count in counts.items():
        having.update(dict.fromkeys(arguments_of(frame), count))
    uses = sum(counts.values())
    return {argument: count / uses for argument, count in having.items()}


def _without(
    frames: Iterable[str], dropped: Set[NumberedLabel], subject: Set[NumberedLabel]
) -> set[str]:
    """A subject in a wrong form is still a subject, so the usual one takes its place."""
    subjects = subjects_among(dropped)
    return {
        frame_of(own - dropped if own.isdisjoint(subjects) else (own - dropped) | subject)
        for own in map(arguments_of, frames)
    }


def _with(frames: Iterable[str], required: Set[NumberedLabel]) -> set[str]:
    """No frame gets a second subject."""
    others = required - subjects_among(required)
    return {
        frame_of(own.union(others if subjects_among(own) else required))
        for own in map(arguments_of, frames)
    }


Relation = Literal["×", "↔", "→", "←", "⊥"]
"""Of one argument to another: excludes, goes with, implies, is implied by, is independent of."""

Matrix = Mapping[tuple[NumberedLabel, NumberedLabel], Relation]


_FORBIDDEN: Mapping[tuple[bool, bool], tuple[Relation, ...]] = {
    (True, True): ("×",),
    (True, False): ("↔", "→"),
    (False, True): ("↔", "←"),
    (False, False): (),
}
"""The relations that a frame breaks, by whether it has the first argument and the second."""


def required_arguments(frames: Collection[str]) -> frozenset[NumberedLabel]:
    return all_arguments(frames).intersection(*map(arguments_of, frames))


def matrix_of(frames: Collection[str]) -> Matrix:
    """Formula 3."""
    having = {a: {f for f in frames if a in arguments_of(f)} for a in all_arguments(frames)}
    return {(a, b): _relation(having[a], having[b]) for a in having for b in having}


def _relation(first: set[str], second: set[str]) -> Relation:
    if first.isdisjoint(second):
        return "×"
    if first <= second:
        return "↔" if first == second else "→"
    return "←" if second < first else "⊥"


def reconstruct(matrix: Matrix, required: Collection[NumberedLabel]) -> set[str]:
    """All frames that have the required arguments and obey the matrix (formula 5)."""
    order = sorted({a for a, _ in matrix}, key=lambda a: (a not in required, a))
    frames: list[frozenset[NumberedLabel]] = [frozenset()]
    for done, new in enumerate(order):
        grown = []
        for taken in (True,) if new in required else (False, True):
            barred = {b for b in order[:done] if matrix[new, b] in _FORBIDDEN[taken, True]}
            needed = {b for b in order[:done] if matrix[new, b] in _FORBIDDEN[taken, False]}
            fitting = (f for f in frames if needed <= f and barred.isdisjoint(f))
            grown += [frame | {new} if taken else frame for frame in fitting]
        frames = sorted(grown, key=len)[: p.MOST_REBUILT_FRAMES]
    return set(map(frame_of, frames))


class TypicalRelation(NamedTuple):
    """The relation that two arguments have with most verbs, and with what share of them."""

    cells: Matrix
    share: float


def two_stage(verbs: Verbs, reference: Reference, share: float) -> Accepted:
    pruned = prune_arguments(verbs, reference, share)
    matrices = {verb: matrix_of(frames) for verb, frames in pruned.items()}
    models = [matrix_of(listed.frames) for listed in reference.values()]
    typical = _typical_relations(models or matrices.values())
    worth = appraiser(verbs, reference)

    def corrections(verb: str) -> list[tuple[tuple[Relation, Relation], TypicalRelation]]:
        """Each with the change that it makes, which is what formula 10 has thresholds for."""
        return [
            ((own, typical[pair].cells[pair]), typical[pair])
            for pair, own in matrices[verb].items()
            if pair in typical and typical[pair].cells[pair] != own
        ]

    def rebuilt(verb: str, made: Iterable[TypicalRelation]) -> set[str]:
        cells = {pair: relation for each in made for pair, relation in each.cells.items()}
        frames = reconstruct({**matrices[verb], **cells}, required_arguments(pruned[verb]))
        return frames or pruned[verb]  # the corrections may contradict the required arguments

    examples: list[Trial] = []
    for verb in reference:
        before = worth(verb, rebuilt(verb, []))
        examples += (
            Trial(change, each.share, worth(verb, rebuilt(verb, [each])) - before)
            for change, each in corrections(verb)
        )
    least = train(examples, p.TYPICAL_RELATION_SHARE)
    return {
        verb: rebuilt(verb, (c for change, c in corrections(verb) if c.share >= least(change)))
        for verb in pruned
    }


def _typical_relations(
    matrices: Iterable[Matrix],
) -> Mapping[tuple[NumberedLabel, NumberedLabel], TypicalRelation]:
    votes: dict[tuple[NumberedLabel, NumberedLabel], Counter[tuple[Relation, Relation]]]
    votes = defaultdict(Counter)
    for matrix in matrices:
        for (a, b), relation in matrix.items():
            if a < b:
                votes[a, b][relation, matrix[b, a]] += 1
    typical = {}
    for (a, b), found in votes.items():
        (there, back), count = found.most_common(1)[0]
        if found.total() >= p.TYPICAL_RELATION_VERBS and 2 * count > found.total():
            typical[a, b] = TypicalRelation({(a, b): there, (b, a): back}, count / found.total())
    return typical
