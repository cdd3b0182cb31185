"""Score each method of pruning against a reference lexicon, as in Dębowski's table II."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Set
from dataclasses import replace
from typing import get_args

from lexicon.apps.evaluation.measures import Measures
from lexicon.errors import LexiconError
from lexicon.frames.pruning.methods import Reduced, apply_frdc, count_frames, prune
from lexicon.frames.pruning.settings import Method, PruningSettings
from lexicon.frames.pruning.subframes import Verbs
from lexicon.frames.pruning.vallex_thresholds import Reference, reference_of
from lexicon.model import content_id, split_label
from lexicon.pipeline.derive import derive
from lexicon.storage.tables.values import Tables
from lexicon.wording import percent

_BANDS = {1: "1", 2: "2-4", 5: "5-19", 20: "20-99", 100: "100+"}
"""The name of each band of verbs, by the fewest occurrences that a verb in it has."""


def is_held_out(verb: str) -> bool:
    """Half of the verbs, the same in any corpus. `bát se` goes with `bát`."""
    # An id is written in base 32, and these are half of its digits.
    return content_id(verb.split()[0])[0] not in "abcdefghijklmnop"


def score_methods(
    corpus: Tables, vallexes: Tables, settings: PruningSettings, warn: Callable[[str], None]
) -> Iterator[dict[str, object]]:
    """A row for each method. The Vallexes take no part in finding the frames."""
    lang, verbs = _observed(derive(corpus), vallexes)
    reference = reference_of(corpus + vallexes, lang, verbs)
    test = {verb: listed for verb, listed in reference.items() if is_held_out(verb)}
    training = {verb: listed for verb, listed in reference.items() if verb not in test}
    if not test:
        raise LexiconError(
            f"The reference has {len(reference)} of the corpus's verbs, and none is held out."
            " Give a larger corpus or reference."
        )
    bands = _by_frequency(test, verbs)
    sizes = ", ".join(f"{len(own):,} seen {band} times" for band, own in bands.items())
    warn(f"Training on {len(training):,} verbs and testing on {len(test):,}: {sizes}.")
    for method, thresholds, reduced in _dictionaries(verbs, training, settings):
        found = {verb: set(reduced[verb].values()) for verb in test}
        yield {
            "method": method,
            "thresholds": thresholds,
            **frame_measures(found, test).rounded(),
            **{f"arg_{k}": v for k, v in argument_measures(found, test).rounded().items()},
            **{
                f"f1_{band}": round(frame_measures(found, own).f1, 1) for band, own in bands.items()
            },
        }


def _observed(tables: Tables, vallexes: Tables) -> tuple[str, Verbs]:
    langs = set(vallexes.vallex_frames["lang"])
    if len(langs) != 1 or not langs <= set(tables.occurrences["lang"]):
        raise LexiconError("Give a reference in one language, and a corpus with verbs in it.")
    lang = langs.pop()
    uses = tables.occurrences.filter(lang=lang).join(
        tables.instances, left_on="id", right_on="occurrence"
    )
    return lang, count_frames(uses.group_by("verb", "observed").len("count"), "observed")


def _by_frequency(reference: Reference, verbs: Verbs) -> dict[str, Reference]:
    least, members = list(_BANDS), defaultdict(list)
    for verb in reference:
        members[least[bisect(least, sum(verbs[verb].values())) - 1]].append(verb)
    return {_BANDS[n]: {verb: reference[verb] for verb in members[n]} for n in sorted(members)}


def _dictionaries(
    verbs: Verbs, training: Reference, settings: PruningSettings
) -> Iterator[tuple[str, str, Reduced]]:
    unpruned, *methods = get_args(Method)
    yield unpruned, "", prune(verbs, {}, replace(settings, prune=unpruned))
    yield "frdc", "default", apply_frdc(verbs, settings)
    for method in methods:
        yield method, "default", prune(verbs, {}, replace(settings, prune=method))
        yield method, "trained", prune(verbs, training, replace(settings, prune=method))


def frame_measures(found: Mapping[str, Set[str]], reference: Reference) -> Measures:
    """Precision of pairs of a verb and a frame, and recall of the reference's entries."""
    return _measures(
        (found[verb], listed.frames, listed.entries) for verb, listed in reference.items()
    )


def argument_measures(found: Mapping[str, Set[str]], reference: Reference) -> Measures:
    """Precision of pairs of a verb and an argument, and recall of the reference's slots."""
    return _measures(
        (set(" ".join(found[verb]).split()), listed.arguments, listed.slots)
        for verb, listed in reference.items()
    )


def _measures(verbs: Iterable[tuple[Set[str], Set[str], Iterable[Set[str]]]]) -> Measures:
    """For each verb: what was found, what is allowed, and the forms of each wanted item."""
    given, right, met = 0, 0, []
    for found, allowed, wanted in verbs:
        given += len(set(map(_forms, found)))
        right += len(set(map(_forms, found & allowed)))
        met += [not found.isdisjoint(ways) for ways in wanted]
    return Measures(percent(right, given), percent(sum(met), len(met)))


def _forms(frame: str) -> tuple[str, ...]:
    """A reference knows no relations, so `obj:Dat` and `obl:Dat` must not score twice."""
    return tuple(sorted(split_label(label)[1] or label for label in frame.split()))
