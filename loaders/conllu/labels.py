"""What a tree must carry before frames can be read off it: the labels of UD v2."""

from collections.abc import Sequence
from functools import lru_cache

from loaders.trees import Word

TAGS = frozenset(
    """ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X
    _ SPACE""".split()  # noqa: SIM905
)
"""UD's, and spaCy's tag for a run of spaces."""
RELATIONS = frozenset(
    """acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse
    dislocated expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis
    punct reparandum root vocative xcomp""".split()  # noqa: SIM905
)
_RENAMED = {
    "dobj": "obj",
    "nsubjpass": "nsubj:pass",
    "csubjpass": "csubj:pass",
    "auxpass": "aux:pass",
    "mwe": "fixed",
    "name": "flat",
    "neg": "advmod",
    "CONJ": "CCONJ",
}


def plainly_universal(cells: Sequence[str]) -> bool:
    """A quick test of `Sentence.cells`. Where it fails, `first_mislabelled` has the last word."""
    relations = map(universal, cells[7::10])
    return TAGS.issuperset(cells[3::10]) and RELATIONS.issuperset(relations)


@lru_cache(maxsize=4096)
def universal(deprel: str) -> str:
    """The relation without its subtype."""
    return deprel.partition(":")[0]


def first_mislabelled(words: list[Word]) -> tuple[Word, str, str] | None:
    """The first word that valency cannot use, with the cause and the remedy."""
    for word in words:
        if word.udeprel not in RELATIONS and (word.head or word.deprel != "_"):
            return word, *_foreign("relation", word.deprel)
        if word.upos not in TAGS:
            return word, *_foreign("part of speech", word.upos)
    return None


def _foreign(what: str, label: str) -> tuple[str, str]:
    successor = f", which has {_RENAMED[label]}" if label in _RENAMED else ""
    return (
        f"the {what} {label[:40]!r} is not of Universal Dependencies v2{successor}",
        "Convert the treebank (udapy ud.Convert1to2 reads UD v1), or parse with a UD v2 model.",
    )
