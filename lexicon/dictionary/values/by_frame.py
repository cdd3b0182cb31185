"""The dictionary by frame, as frozen values: frames, arguments and their translations."""

from dataclasses import dataclass

from lexicon.dictionary.values.common import (
    Example,
    Link,
    Participant,
    Path,
    Relative,
    summarised,
    translation_rows,
)
from lexicon.dictionary.values.notebook import Tabular
from lexicon.model import argument_label
from lexicon.storage.graph.store import Row


@dataclass(frozen=True)
class Argument(Participant):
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

    @property
    def participants(self) -> tuple[Argument, ...]:
        return self.arguments

    def __repr__(self) -> str:
        return f"<Frame {self.lang} {self.verb} [{self.label}]>"


@dataclass(frozen=True)
class Step(Link[Frame]):
    """One step of a path between frames."""

    source: Frame
    target: Frame
    probability: float = 0.0


@dataclass(frozen=True)
class Translation(Path[Frame, Argument]):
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
    def arguments(self) -> tuple[tuple[Argument, Argument], ...]:
        """The pairs of corresponding arguments."""
        return tuple((chain[0], chain[-1]) for chain in self.chains)

    def _rows(self) -> list[Row]:
        return Entry(self.source, (), (self,))._rows()

    def __repr__(self) -> str:
        ends = (f"{end.lang} {end.verb} [{end.label}]" for end in (self.source, self.target))
        return f"<Translation {' → '.join(ends)} {self.score:.2f} {self.evidence}>"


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

    def _rows(self) -> list[Row]:
        frame = self.frame
        own = {"lang": frame.lang, "verb": frame.verb, "pattern": frame.label, "count": frame.count}
        targets = [
            (t.target.lang, t.target.verb, t.target.label, t.score, t.evidence, " ".join(t.via))
            for t in self.translations
        ]
        return translation_rows(own, targets)

    def __repr__(self) -> str:
        frame, targets = self.frame, (each.target.verb for each in self.translations)
        return f"<Entry {frame.lang} {frame.verb} [{frame.label}]{summarised(targets)}>"
