"""The dictionary by frame, as frozen values: frames, arguments and their translations."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from lexicon.model import argument_label

StepKind = Literal["attested", "similar", "variant", "manual"]

FUNCTOR_MARKS = {"default": "?", "manual": "!"}
"""What follows a functor, by its source: one that is only guessed, and one that a person set."""


class Tabular:
    """A value that a notebook shows as a table."""

    def _repr_html_(self) -> str:
        from lexicon.dictionary.notebook import html_table, rows_of

        return html_table(rows_of(self))


@dataclass(frozen=True)
class Argument:
    """An argument of a frame: its relation, its form and its functor."""

    position: int
    """Its place in the frame, from 1."""
    deprel: str
    form: str
    functor: str
    functor_source: str
    """`manual`, `vallex`, `projected`, `family` or `default`."""
    functor_confidence: float
    functor_path: tuple[str, ...]
    """The ids of the arguments that a projected functor came through, from its origin."""
    functor_rivals: tuple[str, ...]
    """Other functors that the evidence supports, each with its share: `EFF 0.31`."""

    @property
    def label(self) -> str:
        return argument_label(self.deprel, self.form)


@dataclass(frozen=True)
class Frame:
    """A verb with the arguments that sentences show it to take together."""

    id: str
    lang: str
    lemma: str
    verb: str
    """The headword."""
    arguments: tuple[Argument, ...]
    count: int

    @property
    def label(self) -> str:
        return " ".join(argument.label for argument in self.arguments)

    def __repr__(self) -> str:
        return f"<Frame {self.lang} {self.verb} [{self.label}]>"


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
class Step:
    """One link of a path.

    It is `attested` in parallel sentences, or joins `similar` verbs of related languages, or
    goes to a `variant`: another frame of the pivot verb, whose obliques do not conflict. It is
    `manual` if a person accepted the pair, and nothing else joins it.
    """

    source: Frame
    target: Frame
    kind: StepKind
    count: int
    probability: float
    mapping: tuple[int, ...]
    """For each argument of the source, the position of its counterpart, or 0."""
    examples: tuple[tuple[Example, Example], ...]


@dataclass(frozen=True)
class Translation(Tabular):
    """A frame of another language that translates a frame, and the evidence for it.

    >>> best = lexicon.translate("čekat", "cs", "de")[0]
    >>> best.target.verb, best.via, best.attested
    ('warten', ('en',), False)
    >>> [(ours.form, theirs.form) for ours, theirs in best.arguments]
    [('Nom', 'Nom'), ('na+Acc', 'auf+Acc')]
    """

    score: float
    """From 0 to 1; it gathers the evidence of every path between the two frames."""
    path: tuple[Step, ...]
    """The strongest of these paths."""
    manual: bool = False
    """Whether a person accepted the pair of verbs. It then scores 1."""

    @property
    def source(self) -> Frame:
        return self.path[0].source

    @property
    def target(self) -> Frame:
        return self.path[-1].target

    @property
    def attested(self) -> bool:
        """Whether the two frames were themselves seen translating each other."""
        return [step.kind for step in self.path] == ["attested"]

    @property
    def evidence(self) -> str:
        """`manual`, `attested` or `inferred`."""
        return "manual" if self.manual else "attested" if self.attested else "inferred"

    @property
    def via(self) -> tuple[str, ...]:
        """The pivot languages, in order."""
        return tuple(step.target.lang for step in self.path[:-1] if step.kind != "variant")

    @property
    def chains(self) -> tuple[tuple[Argument, ...], ...]:
        """Each argument that reaches the target, as it appears in every frame of the path."""
        chains: list[tuple[Argument, ...]] = [(argument,) for argument in self.source.arguments]
        for step in self.path:
            chains = [
                (*chain, step.target.arguments[position - 1])
                for chain in chains
                if (position := step.mapping[chain[-1].position - 1])
            ]
        return tuple(chains)

    @property
    def arguments(self) -> tuple[tuple[Argument, Argument], ...]:
        """The pairs of corresponding arguments."""
        return tuple((chain[0], chain[-1]) for chain in self.chains)

    def __repr__(self) -> str:
        ends = (f"{end.lang} {end.verb} [{end.label}]" for end in (self.source, self.target))
        return f"<Translation {' → '.join(ends)} {self.score:.2f} {self.evidence}>"


@dataclass(frozen=True)
class Relative:
    """A word of a verb's family."""

    lemma: str
    upos: str
    relation: Literal["base", "derivative", "sister"]
    inferred: bool
    """Whether the derivation was carried over from another language, and not read from a file."""


@dataclass(frozen=True)
class Entry(Tabular):
    """A frame, with its examples and translations.

    >>> entry = lexicon.lookup("čekat", "cs", "en")[0]
    >>> entry.frame.label, entry.translations[0].target.label
    ('nsubj:Nom obl:na+Acc', 'nsubj obl:for')
    """

    frame: Frame
    examples: tuple[Example, ...]
    translations: tuple[Translation, ...]
    """By language, and within it best first."""
    family: tuple[Relative, ...] = ()

    def __repr__(self) -> str:
        frame, targets = self.frame, (each.target.verb for each in self.translations)
        return f"<Entry {frame.lang} {frame.verb} [{frame.label}]{summarised(targets)}>"


def summarised(translations: Iterable[str]) -> str:
    """The first few, for a repr: ` → wait, expect, await, …`."""
    distinct = list(dict.fromkeys(translations))
    return f" → {', '.join(distinct[:3] + ['…'] * (len(distinct) > 3))}" if distinct else ""
