"""Dependency trees, as read from CoNLL-U."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

MAX_WORDS = 5_000


@lru_cache(maxsize=1 << 16)
def parse_attributes(column: str) -> Mapping[str, str]:
    """Read FEATS or MISC. Treebanks repeat a few thousand values, hence the cache."""
    if column == "_":
        return {}
    return {name: value for name, _, value in (item.partition("=") for item in column.split("|"))}


@dataclass(slots=True, eq=False)
class Word:
    """A syntactic word. Read-only by convention: a frozen class is several times slower to make."""

    id: int
    form: str
    lemma: str
    upos: str
    xpos: str
    raw_feats: str
    head: int
    deprel: str
    raw_deps: str
    raw_misc: str
    udeprel: str
    """The relation without its subtype: `obl` for `obl:arg`."""
    children: list["Word"] = field(repr=False)
    parent: "Word | None" = field(default=None, repr=False)

    @property
    def feats(self) -> Mapping[str, str]:
        return parse_attributes(self.raw_feats)

    @property
    def misc(self) -> Mapping[str, str]:
        return parse_attributes(self.raw_misc)


@dataclass(frozen=True, slots=True)
class Sentence:
    """A tree. `words[i].id == i + 1`; multiword ranges and empty nodes are not among the words."""

    words: list[Word]
    text: str
    sent_id: str = ""
    parallel_id: str = ""
    line: int = 0
    """Where the sentence starts in its file."""
    document: str | None = None
    """The id of the document that it opens, which may be empty; None if it opens none."""
    cells: Sequence[str] = field(default=(), repr=False)
    """The ten columns of each word, end to end: slices of this are the fast way to a column."""
