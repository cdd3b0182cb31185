"""The vocabulary that all stages share: forms, frames and their ids. No I/O."""

import base64
import hashlib
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple

ACTANTS = ("ACT", "PAT", "ADDR", "ORIG", "EFF")

PDT_FUNCTORS = frozenset(
    """ACT PAT ADDR EFF ORIG ACMP AIM APP ATT AUTH BEN CAUS CNCS COMPL CONTRD COND CPHR CPR CRIT
    DIFF DIR1 DIR2 DIR3 DPHR ETHD EXT HER ID INTF INTT LOC MANN MAT MEANS MOD PARTL REG RESL RESTR
    RSTR SUBS TFHL TFRWH THL THO TOWH TPAR TSIN TTILL TWHEN VOCAT""".split()  # noqa: SIM905
)
FUNCTORS = PDT_FUNCTORS | {"DIR", "OBST", "RCMP"}
"""Those of PDT-Vallex, and the three that VALLEX adds."""

KEYS_PER_SENTENCE = 8192
"""A word's key is its sentence's id plus its CoNLL-U id, so `key % 8192` is the CoNLL-U id."""

Standing = Literal["core", "labelled", "oblique", "adverb"]
"""What the tree says of a dependent: an argument by its relation, an oblique that the treebank
labels as an argument, or an oblique or adverb that only further evidence can settle."""

Voice = Literal["active", "passive", "reflexive"]

Doubt = Literal["", "shared", "gap", "loose", "second", "patient", "understood"]
"""What one sentence leaves open about a dependent: whether the verb has a `shared` object, an
object in a relative clause's `gap`, a `loose` clause or a `second` object at all; whether a
passive's subject is really a `patient`; and the form of an `understood` subject, which its own word
does not show."""

PronounRole = Literal["", "inherent", "object", "passive", "possible object", "expletive", "dummy"]
"""Why a pronoun may belong to the headword. An `inherent` reflexive does. A reflexive `object`
does with some verbs, and so does the marker of a `passive`. The other three have no feature that
says they are reflexive: a `possible object`, an `expletive` beside a subject, and a `dummy` that
may stand for one."""


class Dependent(NamedTuple):
    """A possible argument of one verb occurrence, described as in the active voice."""

    word: int
    """Its CoNLL-U id, or 0 if it is elided."""
    lemma: str
    upos: str
    relation: str
    """Its DEPREL in the treebank (`nsubj:pass`); empty if it is elided."""
    deprel: str
    """Its relation in the frame: nsubj, csubj, obj, iobj, ccomp, xcomp, obl or advmod."""
    form: str
    """See `join_form`."""
    standing: Standing
    cues: str = ""
    """Space-separated hints of meaning: time, place, animate, name, number, pronoun
    and question. An oblique may also be plural, counted, remote from its verb, or opening
    the sentence."""
    doubt: Doubt = ""
    """For extraction's rules on the whole corpus; not stored."""


class Occurrence(NamedTuple):
    """One use of a verb in a sentence."""

    word: int
    lemma: str
    """The verb's own lemma, without the treebank's notation, and never a participle."""
    verb: str
    """The headword: `bát se`, `take off`, `abholen`."""
    voice: Voice
    dependents: tuple[Dependent, ...]
    particle: int = 0
    """The CoNLL-U id of another word of the headword, or 0."""
    aspect: str = ""
    """The verb's UD feature: `Imp`, `Perf`."""

    # The rest is evidence for extraction's rules on the whole corpus, and is not stored.
    form: str = ""
    upos: str = ""
    feats: str = ""
    function_words: str = ""
    """The clause's verb form, conjunctions and auxiliaries, which may shape its subject."""
    particles: str = ""
    """Each particle with its part of speech, written as a form, `ut+ADV`; tabs part them."""
    pronoun: str = ""
    """The pronoun, written as a form: `se+Acc`. That of a first or second person is `Acc`."""
    pronoun_word: int = 0
    pronoun_role: PronounRole = ""


def join_form(marker: str, category: str) -> str:
    """Write a form: `na+Acc`, `Dat`, `for`, `in_front_of`, `že+Fin`, `to+Inf`, or nothing.

    The marker is a lower-case adposition or conjunction. The category is a UD case (`Acc,Nom`
    if ambiguous) or a verb form: `Fin`, `Inf`, `Ger`, `Part`, or `Quote` for direct speech.
    """
    return f"{marker}+{category}" if marker and category else marker or category


def split_form(form: str) -> tuple[str, str]:
    """The marker and the category of a form."""
    marker, _, category = form.rpartition("+")
    return (marker, category) if category[:1].isupper() else (form, "")


def argument_label(deprel: str, form: str) -> str:
    """`obl:na+Acc`, or the bare relation where the argument has no form."""
    return f"{deprel}:{form}" if form else deprel


def split_label(label: str) -> tuple[str, str]:
    """The relation and the form of an argument's label."""
    deprel, _, form = label.partition(":")
    return deprel, form


ARGUMENT_ORDER = ("nsubj", "csubj", "obj", "iobj", "ccomp", "xcomp", "obl", "advmod")


def frame_label(arguments: Iterable[str]) -> str:
    """`nsubj:Nom obl:na+Acc`: the arguments' labels, in the one order that frames use."""
    return " ".join(
        sorted(arguments, key=lambda label: (ARGUMENT_ORDER.index(split_label(label)[0]), label))
    )


@lru_cache(maxsize=1 << 16)
def frame_arguments(label: str) -> tuple[tuple[str, int], ...]:
    """A frame's arguments, in order: each one's label, and how many like it stand before it."""
    labels = label.split()
    return tuple((argument, labels[:n].count(argument)) for n, argument in enumerate(labels))


def lexeme_of(headword: str, lemma: str) -> str:
    """The word under which a derivation network has a verb: `bát`, `take`, `vorstellen`."""
    return next((word for word in headword.split() if word.endswith(lemma)), lemma)


def content_id(*parts: str) -> str:
    """An id that depends on content alone, so that two corpora name one frame alike."""
    digest = hashlib.blake2b("\t".join(parts).encode(), digest_size=10).digest()
    return base64.b32encode(digest).decode().lower()[:12]


def first_sentence_id(corpus: str, lang: str) -> int:
    """Where the ids of one language of a corpus begin; they step by `KEYS_PER_SENTENCE`."""
    digest = hashlib.blake2b(f"{corpus}\t{lang}".encode(), digest_size=8).digest()
    return (int.from_bytes(digest) >> 2) // KEYS_PER_SENTENCE * KEYS_PER_SENTENCE


def normalised(text: str) -> str:
    """Text as the lexicon holds it, however the keyboard composed it."""
    return unicodedata.normalize("NFC", text.strip())


_STROKES = str.maketrans({"ł": "l", "đ": "d", "ø": "o", "ħ": "h", "ı": "i"})


def search_key(text: str) -> str:
    """Text without letter case and diacritics, for forgiving search."""
    letters = unicodedata.normalize("NFD", text.casefold().translate(_STROKES))
    return unicodedata.normalize("NFC", "".join(c for c in letters if not unicodedata.combining(c)))


def differs_in_suffix(first: str, second: str) -> bool:
    """A suffix seldom changes a verb's valency (`vydat`, `vydávat`); a prefix often does."""
    stem = max(1, min(3, len(first) - 1, len(second) - 1))
    return first[:stem] == second[:stem]
