"""A correction as a value, and what each kind may say."""

import datetime
import difflib
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from lexicon.errors import LexiconError
from lexicon.languages.codes import is_code, language_code
from lexicon.model import ARGUMENT_ORDER, FUNCTORS, content_id, normalised


@dataclass(frozen=True)
class Correction:
    """One decision of a person about one verb. docs/corrections.md lists the kinds.

    >>> Correction("functor", "de", "warten", "obl:auf+Acc", "PAT", note="as in Czech").value
    'PAT'
    """

    kind: str
    lang: str
    verb: str
    """The headword."""
    item: str = ""
    """What is corrected: an argument, a translation, a sense or an example."""
    value: str = ""
    author: str = ""
    date: str = ""
    """As `2026-03-31`. It is filled in when the correction is stored."""
    note: str = ""
    anchors: str = ""
    """Filled in by the program: examples by which a sense is found again after a rebuild."""

    @property
    def id(self) -> str:
        """The same for all corrections of one thing, of which the latest counts."""
        several = (self.value,) if self.kind == "split" else ()
        language = (self.value.partition(":")[0],) if self.kind == "link" else ()
        return content_id(self.kind, self.lang, self.verb, self.item, *several, *language)


@dataclass(frozen=True)
class Unapplied:
    """A stored correction that has nothing to apply to. It applies again if that returns."""

    correction: Correction
    reason: str

    def __str__(self) -> str:
        c = self.correction
        return f"{' '.join(filter(None, (c.kind, c.lang, c.verb, c.item, c.value)))}: {self.reason}"


@dataclass(frozen=True)
class _Field:
    """What an `item` or a `value` may be."""

    description: str
    pattern: str = ".+"
    words: tuple[str, ...] = ()


def _one_of(*words: str) -> _Field:
    return _Field(" or ".join(words), words=words)


_LABEL = rf"({'|'.join(ARGUMENT_ORDER)})(:[^\s=]+)?"
_ARGUMENT = _Field("an argument, such as obj or obl:auf+Acc", _LABEL)
_EXAMPLE = _Field("an example, as CORPUS/SENT_ID#WORD", r".+#\d+")
_SENSE = _Field("a sense's number or id")

KINDS = {
    "functor": (_ARGUMENT, _Field("a functor, such as PAT", words=tuple(sorted(FUNCTORS)))),
    "status": (_ARGUMENT, _one_of("argument", "adjunct")),
    "translation": (
        _Field("a language and a headword, such as de:warten", r"[\w-]+:.+"),
        _one_of("accept", "reject"),
    ),
    "link": (_EXAMPLE, _Field("LANG:SENT_ID#WORD or LANG:none", r"[\w-]+:(none|.+#\d+)")),
    "merge": (_SENSE, _SENSE),
    "split": (_SENSE, _Field("an argument, such as obl:for or obj=place", rf"{_LABEL}(=.+)?")),
    "gloss": (_SENSE, _Field("the gloss")),
    "move": (_EXAMPLE, _Field("a sense's number or id, or new")),
    "headword": (_Field("empty", ""), _Field("the new headword")),
    "checked": (_Field("empty, or a sense's number or id", ".*"), _one_of("yes")),
}
"""The `item` and the `value` of each kind."""


def validated(correction: Correction) -> Correction:
    """The correction as the lexicon holds it, or an error that says what is wrong with it."""
    tidy = Correction(**{k: " ".join(normalised(v).split()) for k, v in vars(correction).items()})
    kind, lang = tidy.kind.lower(), language_code(tidy.lang)
    if kind not in KINDS:
        raise LexiconError(f"there is no kind {tidy.kind!r}; choose from {', '.join(KINDS)}")
    if not is_code(lang):
        raise LexiconError(f"lang must be a language's code, such as de, not {tidy.lang!r}")
    if not tidy.verb:
        raise LexiconError("the correction names no verb")
    item = _checked(kind, "item", tidy.item, KINDS[kind][0])
    value = _checked(kind, "value", tidy.value, KINDS[kind][1])
    if kind == "translation":
        item = _in_other_language(item, lang)
    if kind == "link":
        value = _in_other_language(value, lang)
    return replace(tidy, kind=kind, lang=lang, item=item, value=value)


def _checked(kind: str, name: str, text: str, field: _Field) -> str:
    if not field.words and re.fullmatch(field.pattern, text):
        return text
    words = {word.lower(): word for word in field.words}
    if text.lower() in words:
        return words[text.lower()]
    near = [words[word] for word in difflib.get_close_matches(text.lower(), words, 1)]
    hint = f" (did you mean {near[0]}?)" if near else ""
    raise LexiconError(f"the {name} of `{kind}` must be {field.description}, not {text!r}{hint}")


def _in_other_language(text: str, lang: str) -> str:
    other, rest = in_language(text)
    if language_code(other) == lang:
        raise LexiconError(f"{text!r} must be in another language than {lang}")
    return f"{language_code(other)}:{rest.strip()}"


def in_language(text: str) -> tuple[str, str]:
    """The two parts of `de:warten`."""
    lang, _, rest = text.partition(":")
    return lang, rest


def dated(correction: Correction) -> Correction:
    """The correction, with today's date if it has none."""
    return replace(correction, date=correction.date or datetime.date.today().isoformat())


Headwords = dict[tuple[str, str], str]
"""The new headword for a language and an old one."""


def new_headwords(corrections: Iterable[Correction]) -> Headwords:
    """Where each renamed verb ends up. A verb may be renamed again, or back."""
    names: Headwords = {}
    for each in corrections:
        if each.kind == "headword":
            again = [key for key, now in names.items() if (key[0], now) == (each.lang, each.verb)]
            names |= dict.fromkeys([*again, (each.lang, each.verb)], each.value)
            if names.get((each.lang, each.value)) is not None:
                names[each.lang, each.value] = each.value
    return {(lang, old): new for (lang, old), new in names.items() if old != new}


def renamed(correction: Correction, names: Headwords) -> Correction:
    """The correction with the headwords that its verbs have now."""
    if correction.kind == "headword":
        return correction
    item = correction.item
    if correction.kind == "translation":
        lang, verb = in_language(item)
        item = f"{lang}:{names.get((lang, verb), verb)}"
    verb = names.get((correction.lang, correction.verb), correction.verb)
    return replace(correction, verb=verb, item=item)


def subject(correction: Correction) -> str:
    """What the correction is about. A translation is the same one from either side."""
    if correction.kind != "translation":
        return correction.id
    return content_id(*sorted([f"{correction.lang}:{correction.verb}", correction.item]))


def verbs_named(correction: Correction) -> list[tuple[str, str]]:
    """The language and the headword of each verb that the correction names."""
    verbs = [(correction.lang, correction.verb)]
    if correction.kind == "translation":
        verbs.append(in_language(correction.item))
    if correction.kind == "headword":
        verbs.append((correction.lang, correction.value))
    return verbs
