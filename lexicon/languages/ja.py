"""Japanese."""

from lexicon.syntax.clause import Clause
from lexicon.syntax.language import Language, words
from lexicon.syntax.unit import Stage, unit

_FOCUS = words("は も こそ さえ しか だけ のみ など ばかり でも")


@unit("suru", Stage.HEADWORD, "駅を利用した。 (lemma 利用) → 利用する", needs="aux")
def verbal_nouns(clause: Clause) -> None:
    """A verbal noun is cited with する, which treebanks take for an auxiliary."""
    for word in clause.verb.children:
        if word.id == clause.verb.id + 1 and word.lemma in ("する", "為る", "できる", "出来る"):
            clause.absorb(word, f"{clause.headword}する")


@unit("topi", Stage.DEPENDENTS, "彼は東京には行く。 → nsubj:が, and a candidate obl:に")
def topic_particles(clause: Clause) -> None:
    """A particle of topic or focus is no part of a form, and hides the が or を under it."""
    for each in clause.candidates:
        if not each.clausal:
            case = "_".join(part for part in each.marker.split("_") if part not in _FOCUS)
            each.marker = {"nsubj": "が", "obj": "を"}.get(each.deprel, case)


LANGUAGE = Language(
    units=(verbal_nouns, topic_particles),
    passive_auxiliaries=words("れる られる"),
    agent_markers=words("に_よっ_て に_より"),
)
