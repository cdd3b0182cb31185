"""The dictionary by sense, as frozen values: verbs, senses, roles and their translations."""

from dataclasses import dataclass

from lexicon.dictionary.values.common import (
    INFERRED_MARK,
    Example,
    Link,
    Participant,
    Path,
    Relative,
    summarised,
    translation_rows,
)
from lexicon.dictionary.values.notebook import Tabular
from lexicon.storage.graph.store import Row
from lexicon.wording import counted


@dataclass(frozen=True)
class FillerTranslation:
    """What a verb and one filler become: *make* + *decision* is *treffen* + *Entscheidung*."""

    lang: str
    verb: str
    filler: str
    """Empty where the verb alone translates both."""
    count: int


@dataclass(frozen=True)
class TypicalFiller:
    """A word that typically fills a role."""

    lemma: str
    count: int
    association: float
    """logDice, which is at most 14."""
    translations: tuple[FillerTranslation, ...] = ()
    examples: tuple[Example, ...] = ()


@dataclass(frozen=True)
class RoleForm:
    """One way of expressing a role."""

    label: str
    """The relation and the form: `obl:na+Acc`."""
    share: float

    @property
    def text(self) -> str:
        """The form, or the relation where there is no form: `na+Acc`, `obj`."""
        deprel, _, form = self.label.partition(":")
        return form or deprel


@dataclass(frozen=True)
class Role(Participant):
    """A participant of a sense, with the forms that it may take."""

    id: str
    position: int
    """Its place in the sense, from 1."""
    functor: str
    functor_source: str
    """`manual`, `vallex`, `projected`, `family`, `phrase` or `default`."""
    functor_confidence: float
    optional: bool
    count: int
    forms: tuple[RoleForm, ...]
    """Commonest first."""
    word: str = ""
    """The fixed word of an idiom or a light verb construction."""
    fillers: tuple[TypicalFiller, ...] = ()
    """Most typical first. Only the senses that were looked up have them, not their translations."""

    @property
    def guessed(self) -> bool:
        """Whether only the dependency relation suggests the functor."""
        return self.functor_source == "default"

    @property
    def text(self) -> str:
        """The role as data has it: `PAT na+Acc | až+Fin`. An inferred functor has no mark here."""
        return role_line(self, self.marked_functor.removesuffix(INFERRED_MARK))

    def __repr__(self) -> str:
        return f"<Role {role_line(self, self.marked_functor)}>"


def role_line(role: Role, functor: str, forms: int | None = None) -> str:
    """The functor with the role's fixed word or its first `forms`, in brackets if optional."""
    text = f"{functor} {role.word or ' | '.join(form.text for form in role.forms[:forms])}".strip()
    return f"({text})" if role.optional else text


@dataclass(frozen=True)
class Sense:
    """One meaning of a verb."""

    id: str
    lang: str
    lemma: str
    verb: str
    """The headword."""
    number: int
    label: str
    """The headword, or the whole phrase: `take place`."""
    kind: str
    """`plain`, `idiom` or `light verb`."""
    count: int
    roles: tuple[Role, ...]
    vallex_entry: str = ""
    gloss: str = ""
    manual: bool = False
    """Whether a person made or changed it."""
    checked: bool = False
    marginal: bool = False
    """Whether it is too rare, beside the verb's other senses, for a first look."""

    @property
    def pattern(self) -> str:
        """The roles on one line, as data has them: `ACT Nom  (PAT na+Acc | až+Fin)`."""
        return "  ".join(role.text for role in self.roles)

    @property
    def marked_pattern(self) -> str:
        """The same as people read it, with the mark of every functor."""
        return "  ".join(role_line(role, role.marked_functor) for role in self.roles)

    @property
    def participants(self) -> tuple[Role, ...]:
        return self.roles

    def __repr__(self) -> str:
        return f"<Sense {self.lang} {self.label} {self.number}: {self.marked_pattern}>"


@dataclass(frozen=True)
class SenseTranslation(Path[Sense, Role]):
    """A sense of another language that translates a sense, and the evidence for it.

    >>> best = lexicon.senses("čekat", "cs", "de")[0].senses[0].translations[0]
    >>> best.target.label, best.evidence, best.pivots
    ('warten', 'inferred', (('en', 'wait'),))
    """

    score: float
    """From 0 to 1: the estimated chance that a bilingual dictionary would list the pair."""
    path: tuple[Link[Sense], ...]
    """The strongest of the paths between the two senses."""
    pivots: tuple[tuple[str, str], ...] = ()
    """The language and label of each pivot sense that joins the two, strongest first."""
    shared: int = 0
    """How many sentences of a pivot language are known to be translated by both senses."""
    examples: tuple[tuple[Example, ...], ...] = ()
    """Sentences that translate each other, one for each sense of the path.

    A pivot has them only where its languages share a sentence. Otherwise see each step's own.
    """
    manual: bool = False
    """Whether a person accepted it. It then scores 1."""
    filler: str = ""
    """The word that the target needs to say the same as a phrase: *file* needs *lawsuit*."""

    @property
    def text(self) -> str:
        """The target's label, with any filler that it needs: `file + lawsuit`.

        A pivot may show that one is needed, but not which: `donner + …`.
        """
        if self.filler:
            return f"{self.target.label} + {self.filler}"
        if any(ours.word and not theirs.word for ours, theirs in self.roles):
            return f"{self.target.label} + …"
        return self.target.label

    @property
    def roles(self) -> tuple[tuple[Role, Role], ...]:
        """The pairs of corresponding roles."""
        return tuple((chain[0], chain[-1]) for chain in self.chains)

    def _rows(self) -> list[Row]:
        return SenseEntry(self.source, (), (self,))._rows()

    def __repr__(self) -> str:
        ends = (f"{end.lang} {end.label} {end.number}" for end in (self.source, self.target))
        return f"<SenseTranslation {' → '.join(ends)} {self.score:.2f} {self.evidence}>"


@dataclass(frozen=True)
class Realisation:
    """A frame in which a sense was seen."""

    frame: str
    """The frame's id."""
    label: str
    count: int
    marginal: bool
    """Whether it has an argument or a form that the sense does not list."""


@dataclass(frozen=True)
class ClassMember:
    """A sense of a synonym class."""

    sense: Sense
    roles: tuple[int, ...]
    """For each role of the sense, the position of the class's role, or 0."""

    @property
    def aligned(self) -> dict[int, Role]:
        """The sense's roles, by the position of the class's role.

        A correction may change a sense's roles, and its class follows only at `valency project`.
        Until then none of them is aligned, if their number has changed.
        """
        if len(self.roles) != len(self.sense.roles):
            return {}
        return {n: role for n, role in zip(self.roles, self.sense.roles, strict=True) if n}


@dataclass(frozen=True)
class SynonymClass(Tabular):
    """Senses of any languages that translate each other, with their roles aligned."""

    id: str
    label: str
    roles: tuple[str, ...]
    """A name for each role: the functor that most members give it."""
    members: tuple[ClassMember, ...]
    """By language, and within it commonest first."""

    def _rows(self) -> list[Row]:
        """A column for each role of the class, with each member's forms for it."""
        rows = []
        for member in self.members:
            sense, aligned = member.sense, member.aligned
            row: Row = {"lang": sense.lang, "verb": sense.label, "sense": sense.number}
            row["count"] = sense.count
            for n, name in enumerate(self.roles, 1):
                row[f"{n} {name}"] = aligned[n].text if n in aligned else ""
            rows.append(row)
        return rows

    def __repr__(self) -> str:
        return f"<SynonymClass {self.label}: {len(self.members)} senses>"


@dataclass(frozen=True)
class SenseEntry(Tabular):
    """A sense, with its examples and translations."""

    sense: Sense
    examples: tuple[Example, ...]
    translations: tuple[SenseTranslation, ...]
    """By language, and within it best first."""
    hidden: int = 0
    """How many more translations fall below the least score that was asked for."""
    frames: tuple[Realisation, ...] = ()
    class_id: str = ""
    """The id of its synonym class, if it has one."""
    synonyms: tuple[str, ...] = ()
    """The labels of the class's other verbs in the same language, commonest first."""

    def _rows(self) -> list[Row]:
        sense = self.sense
        own: Row = {"lang": sense.lang, "verb": sense.label, "sense": sense.number}
        own |= {"pattern": sense.pattern, "count": sense.count}
        targets = []
        for t in self.translations:
            via = ", ".join(" ".join(pivot) for pivot in t.pivots)
            targets.append((t.target.lang, t.text, t.target.pattern, t.score, t.evidence, via))
        return translation_rows(own, targets)

    def __repr__(self) -> str:
        sense, targets = self.sense, summarised(each.target.label for each in self.translations)
        return f"<SenseEntry {sense.label} {sense.number}: {sense.marked_pattern}{targets}>"


@dataclass(frozen=True)
class Equivalent:
    """One of the best translations of a verb as a whole."""

    lang: str
    label: str
    verb: str
    """The headword under which it is found."""
    score: float
    evidence: str
    """`manual`, `attested` or `inferred`."""


@dataclass(frozen=True)
class VerbEntry(Tabular):
    """All that the dictionary says of one headword.

    >>> verb = lexicon.senses("čekat", "cs", "en")[0]
    >>> verb.equivalents[0].label, verb.senses[0].sense.roles[1].functor
    ('wait', 'PAT')
    """

    id: str
    lang: str
    lemma: str
    verb: str
    """The headword."""
    count: int
    senses: tuple[SenseEntry, ...]
    equivalents: tuple[Equivalent, ...] = ()
    """The best translations of the whole verb: by language, and within it best first."""
    aspect_pairs: tuple[tuple[str, str], ...] = ()
    """The headword and the aspect of each verb that differs from this one in aspect."""
    family: tuple[Relative, ...] = ()

    @property
    def checked(self) -> bool:
        """Whether a person has checked every sense."""
        return all(entry.sense.checked for entry in self.senses)

    def _rows(self) -> list[Row]:
        return [row for entry in self.senses for row in entry._rows()]

    def __repr__(self) -> str:
        senses, targets = counted(len(self.senses), "sense"), (e.label for e in self.equivalents)
        return f"<VerbEntry {self.lang} {self.verb}: {senses}{summarised(targets)}>"
