"""What a reference lexicon lists for a verb, and the thresholds that agree best with it."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence, Set
from dataclasses import dataclass
from itertools import islice, product
from typing import NamedTuple

from lexicon.frames import parameters as p
from lexicon.frames.pruning.subframes import Verbs, all_arguments, usual_subject
from lexicon.frames.vallex.entries import PHRASEMES, Slot, VallexEntry, entries_by_headword
from lexicon.frames.vallex.matching import Complement, can_fill
from lexicon.model import ACTANTS, frame_label, split_label
from lexicon.storage.tables.values import Tables

UNSEEN = "obl:?"
"""Stands for a slot's forms that the corpus does not show with the verb."""


@dataclass(frozen=True)
class Listed:
    """One verb of the reference. A slot may have several forms, and an entry optional slots."""

    entries: tuple[frozenset[str], ...]
    """For each entry, the frames that realise it."""
    frames: frozenset[str]
    """The frames that are right: those, and any others that the entries allow."""
    slots: tuple[frozenset[str], ...]
    """For each distinct slot that is not an adverbial, the arguments that fill it."""
    arguments: frozenset[str]
    """The arguments that fill any slot."""

    def tally(self, frames: Set[str]) -> tuple[int, int]:
        """How many of the frames are right, and how many of the entries they realise."""
        realised = sum(not entry.isdisjoint(frames) for entry in self.entries)
        return len(frames & self.frames), realised


Reference = Mapping[str, Listed]


def reference_of(tables: Tables, lang: str, verbs: Verbs) -> dict[str, Listed]:
    """The verbs that the lexicon's Vallexes have under the very same headword."""
    if not (headwords := set(tables.vallex_frames.filter(lang=lang)["headword"])):
        return {}
    entries = entries_by_headword(tables)
    subject = usual_subject(verbs)
    listed = {
        verb: _listed(entries[lang, verb], {a for a, _ in all_arguments(counts) | subject}, lang)
        for verb, counts in verbs.items()
        if verb in headwords
    }
    return {verb: found for verb, found in listed.items() if found.entries}


def _listed(entries: Iterable[VallexEntry], observed: Collection[str], lang: str) -> Listed:
    # Senses that look alike on the surface count once. Idioms are told by words, not by forms.
    shapes = {
        tuple(sorted((_is_needed(slot), slot.forms) for slot in entry.slots)): entry.slots
        for entry in entries
        if not any(slot.functor in PHRASEMES for slot in entry.slots)
    }
    fillers = {
        slot: frozenset(
            label for label in observed if can_fill(Complement(*split_label(label)), slot, lang)
        )
        for slots in shapes.values()
        for slot in slots
    }
    governed = {slot.forms: found for slot, found in fillers.items() if not _is_adverbial(slot)}
    return Listed(
        tuple(_realisations(slots, fillers, _is_needed) for slots in shapes.values()),
        frozenset().union(*(_realisations(s, fillers, _is_never_absent) for s in shapes.values())),
        tuple(governed.values()),
        frozenset().union(*fillers.values()),
    )


def _is_adverbial(slot: Slot) -> bool:
    return slot.forms == ("Adv",) or slot.functor not in (*ACTANTS, "")


def _is_needed(slot: Slot) -> bool:
    """Frames leave out places, directions and manners by default, even obligatory ones."""
    return slot.status == "obligatory" and not _is_adverbial(slot)


def _is_never_absent(slot: Slot) -> bool:
    """Świdziński, who has no functors, lists the largest frames and implies their parts."""
    return _is_needed(slot) and (slot.functor != "" or slot.forms == ("Nom",))


def _realisations(
    slots: Sequence[Slot], fillers: Mapping[Slot, frozenset[str]], needed: Callable[[Slot], bool]
) -> frozenset[str]:
    choices = []
    for slot in slots:
        absent = [] if needed(slot) else [""]
        unseen = (
            [UNSEEN] if _is_needed(slot) and len(fillers[slot]) < max(len(slot.forms), 1) else []
        )
        choices.append([*absent, *sorted(fillers[slot]), *unseen])
    chosen = islice(product(*choices), p.MOST_REALISATIONS)
    return frozenset(frame_label(filter(None, labels)) for labels in chosen)


class Trial(NamedTuple):
    """A decision on a verb of the reference."""

    kind: Hashable
    """Decisions of one kind share a threshold."""
    statistic: float
    """The test passes if this reaches the threshold."""
    gain: float
    """How much better the dictionary is if the test passes than if it fails."""


def appraiser(verbs: Verbs, reference: Reference) -> Callable[[str, Set[str]], float]:
    """What frames of a verb add to the F-score, near that of the unpruned dictionary.

    A right frame that realises one more entry is worth 1, less what every frame costs.
    """
    tallies = [listed.tally(verbs[verb].keys()) for verb, listed in reference.items()]
    right, realised = (1 + sum(tally[n] for tally in tallies) for n in (0, 1))
    found = 1 + sum(len(verbs[verb]) for verb in reference)
    entries = 1 + sum(len(listed.entries) for listed in reference.values())
    # These are the slopes of 2/F = found/right + entries/realised.
    per_right, per_entry, per_frame = found / right**2, entries / realised**2, 1 / right

    def worth(verb: str, frames: Set[str]) -> float:
        right, realised = reference[verb].tally(frames)
        slope = per_right * right + per_entry * realised - per_frame * len(frames)
        return slope / (per_right + per_entry)

    return worth


def train(examples: Iterable[Trial], default: float) -> Callable[[Hashable], float]:
    """The threshold for each kind: its own, or else one for all kinds, or else the default."""
    of_kind = defaultdict(list)
    for example in examples:
        of_kind[example.kind].append(example)
    general = _best_threshold([each for found in of_kind.values() for each in found], default)
    own = {kind: _best_threshold(found, general) for kind, found in of_kind.items()}
    return lambda kind: own.get(kind, general)


def _best_threshold(examples: list[Trial], default: float) -> float:
    """It lies midway between two statistics, or passes none, or passes all."""
    gains = defaultdict(list)
    for example in examples:
        gains[example.statistic].append(example.gain)
    best = default
    at_default = math.fsum(gain for _, statistic, gain in examples if statistic >= default)
    most = at_default + p.THRESHOLD_MARGIN
    above, gained = math.inf, 0.0
    for statistic in (*sorted(gains, reverse=True), -math.inf):
        if gained > most:
            best, most = (above + statistic) / 2, gained
        above, gained = statistic, gained + math.fsum(gains[statistic])
    return best
