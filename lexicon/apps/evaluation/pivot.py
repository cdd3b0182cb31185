"""How good a pivot dictionary is: is each lemma's best translation a known one?"""

from collections.abc import Sequence, Set

from lexicon.apps.evaluation.measures import Measures
from lexicon.dictionary.lookup import Lookup, look_up_frames
from lexicon.dictionary.parameters import Limits
from lexicon.dictionary.values.by_frame import Translation
from lexicon.errors import LexiconError
from lexicon.storage.graph.store import Store
from lexicon.wording import percent

LemmaPair = tuple[str, str]


def evaluate_pivot(
    store: Store, source: str, target: str, via: Sequence[str], known: Set[LemmaPair] | None
) -> Measures:
    """Lemmas that `known` lacks are not judged; recall is over all the lemmas that it has.

    Without `known`, the pivot is judged by the pairs that a direct corpus attests.
    """
    if known is None:
        direct = _translations(store, source, target, ())
        known = {(each.source.lemma, each.target.lemma) for each in direct if each.attested}
        if not (known and via):
            raise LexiconError(
                f"Give --gold, or name a pivot with --via in a lexicon that also has a "
                f"{source}-{target} corpus."
            )
    best: dict[str, str] = {}
    for translation in sorted(_translations(store, source, target, via), key=lambda t: -t.score):
        best.setdefault(translation.source.lemma, translation.target.lemma)
    sources = {lemma for lemma, _ in known}
    right = sum(pair in known for pair in best.items())
    return Measures(percent(right, len(sources & best.keys())), percent(right, len(sources)))


def _translations(store: Store, source: str, target: str, via: Sequence[str]) -> list[Translation]:
    entries = look_up_frames(store, Lookup(None, source, [target], via), Limits())
    return [translation for entry in entries for translation in entry.translations]
