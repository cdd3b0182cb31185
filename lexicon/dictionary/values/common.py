"""What entries by frame and by sense share: examples, the marks of functors, and paths."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, Literal, Protocol, TypeVar

from lexicon.dictionary.values.notebook import Tabular
from lexicon.storage.graph.store import Row

StepKind = Literal["attested", "similar", "variant", "manual"]

FUNCTOR_LEGEND = (
    "A functor is from a Vallex; with ! it was set by a person, with * it is inferred from another"
    " frame or from a phrase, and with ? it is a default."
)
INFERRED_MARK = "*"
_MARKS = {"vallex": "", "manual": "!", "default": "?"}
_TRANSLATION_COLUMNS = ("target_lang", "target", "target_pattern", "score", "evidence", "via")


def marked_functor(functor: str, source: str) -> str:
    """A functor as people read it everywhere, with the mark that `FUNCTOR_LEGEND` explains."""
    return functor + _MARKS.get(source, INFERRED_MARK) if functor else ""


@dataclass(frozen=True)
class Span:
    """The characters of a word in an example."""

    start: int
    end: int
    position: int
    """The position of the argument or role that the word heads; 0 for the verb."""


@dataclass(frozen=True)
class Example:
    """A sentence of a corpus, with the places of the verb and its arguments."""

    corpus: str
    lang: str
    sent_id: str
    text: str
    spans: tuple[Span, ...]
    word: int = 0
    """The CoNLL-U id of the verb."""


@dataclass(frozen=True)
class Relative:
    """A word of a verb's family."""

    lemma: str
    upos: str
    relation: Literal["base", "derivative", "sister"]
    inferred: bool
    """Whether the derivation was carried over from another language, and not read from a file."""


class Participant:
    """An argument of a frame, or a role of a sense."""

    position: int
    functor: str
    functor_source: str

    @property
    def marked_functor(self) -> str:
        """`PAT` is from a Vallex, `PAT*` is inferred, `PAT?` is guessed, `PAT!` is a person's."""
        return marked_functor(self.functor, self.functor_source)


P = TypeVar("P", bound=Participant, covariant=True)


class Unit(Protocol[P]):
    """A frame or a sense."""

    @property
    def lang(self) -> str: ...

    @property
    def participants(self) -> tuple[P, ...]: ...


U = TypeVar("U", bound=Unit[Any], covariant=True)


@dataclass(frozen=True)
class Link(Generic[U]):
    """One step of a path.

    It is `attested` in parallel sentences, or joins `similar` verbs of related languages, or is
    `manual`: a person accepted the pair, and nothing else joins it. Between frames it may also go
    to a `variant`: another frame of the pivot verb, whose obliques do not conflict.
    """

    source: U
    target: U
    kind: StepKind
    count: int
    mapping: tuple[int, ...]
    """For each participant of the source, the position of its counterpart, or 0."""
    examples: tuple[tuple[Example, Example], ...]


def evidence_of(kinds: Iterable[StepKind], *, manual: bool = False) -> str:
    """`manual`, `attested` or `inferred`, for a path with steps of these kinds."""
    if manual:
        return "manual"
    return "attested" if list(kinds) == ["attested"] else "inferred"


class Path(Tabular, Generic[U, P]):
    """What follows from the steps of a translation, whether of a frame or of a sense."""

    score: float
    path: tuple[Link[U], ...]
    manual: bool

    @property
    def source(self) -> U:
        return self.path[0].source

    @property
    def target(self) -> U:
        return self.path[-1].target

    @property
    def attested(self) -> bool:
        """Whether the source and the target were themselves seen translating each other."""
        return evidence_of(step.kind for step in self.path) == "attested"

    @property
    def by_spelling(self) -> bool:
        """Whether a step rests on no sentence, but on the likeness of two verbs."""
        return any(step.kind == "similar" for step in self.path)

    @property
    def evidence(self) -> str:
        """`manual`, `attested` or `inferred`."""
        return evidence_of((step.kind for step in self.path), manual=self.manual)

    @property
    def count(self) -> int:
        """The sentence pairs behind the weakest step of the path."""
        return min(step.count for step in self.path if step.kind != "variant")

    @property
    def via(self) -> tuple[str, ...]:
        """The pivot languages, in order."""
        return tuple(step.target.lang for step in self.path[:-1] if step.kind != "variant")

    @property
    def chains(self) -> tuple[tuple[P, ...], ...]:
        """Each argument or role that reaches the target, as it appears all along the path."""
        chains: list[tuple[P, ...]] = [(each,) for each in self.source.participants]
        for step in self.path:
            chains = [
                (*chain, step.target.participants[position - 1])
                for chain in chains
                if (position := step.mapping[chain[-1].position - 1])
            ]
        return tuple(chains)


def translation_rows(own: Row, targets: Sequence[Sequence[object]]) -> list[Row]:
    """A notebook's row for each translation of a frame or a sense, or one row if it has none."""
    if not targets:
        return [own | dict.fromkeys(_TRANSLATION_COLUMNS)]
    return [own | dict(zip(_TRANSLATION_COLUMNS, target, strict=True)) for target in targets]


def summarised(translations: Iterable[str]) -> str:
    """The first few, for a repr: ` → wait, expect, await, …`."""
    distinct = list(dict.fromkeys(translations))
    shown = [*distinct[:3], "…"] if len(distinct) > 3 else distinct
    return f" → {', '.join(shown)}" if shown else ""
