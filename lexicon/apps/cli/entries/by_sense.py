"""Entries by sense as a terminal shows them: on one screen, or in full."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import itemgetter

from lexicon.apps.cli.entries.styles import colours_along, family_line, marked_example, styled
from lexicon.dictionary import view
from lexicon.dictionary.values.by_sense import (
    Role,
    Sense,
    SenseEntry,
    SenseTranslation,
    TypicalFiller,
    VerbEntry,
    role_line,
)
from lexicon.wording import counted

SCREEN = 36
"""The lines that an entry may take, unless all of it is asked for."""

_WIDTH = 100
_INDENT = " " * 4
_PLAIN_SENSES, _PHRASES = 6, 8
_FILLERS, _OTHER_VERBS = 5, 7
_COMMON = 10
"""One screen has no room for what only one in this many examples shows."""
_FORMS, _PIVOTS = 2, 2
"""On one screen, for each role of a translation, and for each translation."""


def full_lines(verbs: Sequence[VerbEntry]) -> Iterator[str]:
    """Every sense of every verb, with its frames."""
    for number, verb in enumerate(verbs):
        if number:
            yield ""
        yield from _head(verb)
        for entry in verb.senses:
            yield ""
            yield from _sense_lines(entry, None, whole=True)
        yield from _foot(verb, ())


def screen_lines(
    verbs: Sequence[VerbEntry], word: str, *, every: bool = False
) -> tuple[list[str], int]:
    """The first verb on one screen, and the number of senses that are left out.

    Its commonest senses are in full, as far as there is room, and others have a line each. If
    `word` is one of its phrases, only that is shown. With `every`, a sense that is in full has
    all its translations.
    """
    verb, *others = verbs
    phrases = (entry for entry in verb.senses if entry.sense.label != verb.verb)
    named = [entry for entry in phrases if entry.sense.label.lower() == word.lower()]
    listed = named or _main_senses(verb)
    head, foot = list(_head(verb)), list(_foot(verb, others))
    if named:
        head = head[:1]  # the verb's best translations are not the phrase's
    languages = len({t.target.lang for entry in listed for t in entry.translations})
    most = None if every else max(1, 4 - languages)
    blocks = {entry.sense.id: [_brief_line(entry)] for entry in listed}
    room = SCREEN - len(head) - len(foot) - len(blocks) - 1
    full: set[str] = set()
    for entry in sorted(listed, key=lambda entry: -entry.sense.count):
        lines = list(_sense_lines(entry, most, whole=False))
        room -= len(lines) + 1
        if room < 0 and full:
            break
        blocks[entry.sense.id] = lines
        full.add(entry.sense.id)
    body: list[str] = []
    for before, key in zip([None, *blocks], blocks, strict=False):
        if before is None or before in full or key in full:
            body.append("")
        body += blocks[key]
    return [*head, *body, *foot], 0 if named else len(verb.senses) - len(listed)


def _main_senses(verb: VerbEntry) -> list[SenseEntry]:
    """What a person has worked on is never left out."""
    common = [entry.sense for entry in verb.senses if not entry.sense.marginal]
    plain = [sense.id for sense in common if sense.kind == "plain"][:_PLAIN_SENSES]
    phrases = [sense.id for sense in common if sense.kind != "plain"][:_PHRASES]
    return [
        entry
        for entry in verb.senses
        if entry.sense.id in (*plain, *phrases)
        or entry.sense.manual
        or any(translation.manual for translation in entry.translations)
    ]


def _head(verb: VerbEntry) -> Iterator[str]:
    notes = [verb.lang, counted(verb.count, "example")]
    if verb.checked:
        notes.append("checked")
    notes += [f"{view.ASPECTS.get(aspect, 'see')} {other}" for other, aspect in verb.aspect_pairs]
    yield f"{styled(verb.verb, bold=True)}   {styled('; '.join(notes), dim=True)}"
    for lang, same in groupby(verb.equivalents, lambda each: each.lang):
        found = list(same)
        inferred = all(each.evidence == "inferred" for each in found)
        unmarked = "inferred" if inferred else "attested"
        labels = (e.label if e.evidence == unmarked else f"{e.label} ({e.evidence})" for e in found)
        line = _INDENT + styled(f"{lang:<3} {', '.join(labels)}")
        yield line + styled("   inferred", dim=True) if inferred else line


def _foot(verb: VerbEntry, others: Sequence[VerbEntry]) -> Iterator[str]:
    if others or verb.family:
        yield ""
    if others:
        names = [other.verb for other in others]
        if len(names) > _OTHER_VERBS:
            names[_OTHER_VERBS:] = ["…"]
        yield styled("see also: ", dim=True) + styled(", ".join(names))
    if verb.family:
        yield family_line(verb.verb, verb.family)


def _title(sense: Sense, forms: int | None = None) -> str:
    roles = (styled(_role(role, forms), role.position) for role in sense.roles)
    return f"{styled(f'{sense.label} {sense.number}', bold=True)}   {'  '.join(roles)}"


def _role(role: Role, forms: int | None, counterpart: Role | None = None) -> str:
    """With the functor of its `counterpart` in the source, where that is another: `ADDR→PAT`."""
    if counterpart and counterpart.functor not in ("", role.functor):
        return role_line(role, f"{counterpart.marked_functor}→{role.marked_functor}", forms)
    return role_line(role, role.marked_functor, forms)


def _brief_line(entry: SenseEntry) -> str:
    targets = []
    for lang, (best, *_) in view.by_language(entry.translations).items():
        evidence = "" if best.evidence == "attested" else f" ({best.evidence})"
        targets.append(f"{lang} {best.text}{evidence}")
    note = styled("; ".join([f"{entry.sense.count:,}×", *view.status(entry.sense)]), dim=True)
    ending = styled(f"   {', '.join(targets)}" if targets else "")
    return f"{_title(entry.sense, 1)}   {note}{ending}"


def _sense_lines(entry: SenseEntry, most: int | None, *, whole: bool) -> Iterator[str]:
    """With the `most` best translations into each language, and any that a person accepted."""
    sense = entry.sense
    notes = "; ".join([counted(sense.count, "example"), *view.notes(sense)])
    yield f"{_title(sense)}    {styled(notes, dim=True)}"
    if sense.gloss:
        yield f"{_INDENT}‘{styled(sense.gloss)}’"
    shown = [
        translation
        for same in view.by_language(entry.translations).values()
        for n, translation in enumerate(same)
        if most is None or n < most or translation.manual
    ]
    yield from _filler_lines(entry, whole)
    if entry.synonyms:
        synonyms = ", ".join(entry.synonyms[: None if whole else _FILLERS])
        yield _INDENT + styled("synonyms: ", dim=True) + styled(synonyms)
    yield from _translation_lines(shown, whole)
    yield from (_INDENT + line for line in _example_lines(entry, shown, whole))
    if whole:
        frames = ", ".join(f"{frame.label or '-'} {frame.count:,}×" for frame in entry.frames)
        yield _INDENT + styled(f"frames: {frames}", dim=True)


def _filler_lines(entry: SenseEntry, whole: bool) -> Iterator[str]:
    """On one screen, the two roles with most to say; the subject's fillers seldom say much."""
    least = 2 if entry.sense.count >= _COMMON and not whole else 1
    fillers_of = {r.id: [f for f in r.fillers if f.count >= least] for r in entry.sense.roles}
    roles = [role for role in view.filled_roles(entry.sense) if fillers_of[role.id]]
    if not whole:
        telling = sorted(roles, key=lambda r: (r.forms[0].label.startswith("nsubj"), -r.count))
        roles = [role for role in roles if role in telling[:2]]
    langs = view.by_language(entry.translations)

    def text(filler: TypicalFiller) -> str:
        """With what it makes of the verb, where that is not the usual translation."""
        special = [
            f"{t.lang} {t.verb} + {t.filler}" if t.filler else f"{t.lang} {t.verb}"
            for t in view.own_translations(filler, entry, least)
            if t.lang in langs
        ]
        return f"{filler.lemma} ({', '.join(special)})" if special else filler.lemma

    for role in roles:
        fillers = [text(filler) for filler in fillers_of[role.id][: None if whole else _FILLERS]]
        while not whole and len(fillers) > 1 and len(", ".join(fillers)) > _WIDTH - 12:
            fillers.pop()
        name = styled(f"{role.marked_functor or role.forms[0].text}:", role.position)
        yield f"{_INDENT}{name} {styled(', '.join(fillers))}"


def _translation_lines(translations: Sequence[SenseTranslation], whole: bool) -> Iterator[str]:
    patterns = [_target_roles(each, None if whole else _FORMS) for each in translations]
    widths = [len("  ".join(text for text, _ in pattern)) for pattern in patterns]
    longest = max((len(translation.text) for translation in translations), default=0)
    for translation, pattern, width in zip(translations, patterns, widths, strict=True):
        roles = "  ".join(styled(*role) for role in pattern) + " " * (min(max(widths), 44) - width)
        lang, text = translation.target.lang.ljust(3), translation.text.ljust(longest)
        name = f"{styled(lang)} {styled(text, bold=True)}"
        evidence = styled(_evidence(translation, whole), dim=True)
        yield f"{_INDENT}{name}   {roles}   {translation.score:.2f}  {evidence}"


def _target_roles(translation: SenseTranslation, forms: int | None) -> list[tuple[str, int]]:
    """Each role's text and colour, in the order of the source's roles that they correspond to."""
    least = 0 if forms is None else translation.target.count / _COMMON
    mapped = [
        (_role(b, forms, a), a.position)
        for a, b in translation.roles
        if b.count >= least or not b.optional
    ]
    taken = {role.position for _, role in translation.roles}
    others = [r for r in translation.target.roles if r.position not in taken]
    return mapped + [(_role(r, forms), 0) for r in others if forms is None or not r.optional]


def _evidence(translation: SenseTranslation, whole: bool) -> str:
    path, parts = translation.path, ["manual"] if translation.manual else []
    if translation.attested:
        parts.append(f"attested {path[0].count:,}×")
    elif len(path) == 2:
        shown = translation.pivots[: None if whole else _PIVOTS]
        by_language = groupby(sorted(shown, key=itemgetter(0)), itemgetter(0))
        pivots = (f"{lang} {', '.join(label for _, label in same)}" for lang, same in by_language)
        parts.append(f"inferred via {'; '.join(pivots)}")
    elif len(path) > 2:
        steps = (f"{step.target.lang} {step.target.label}" for step in path[:-1])
        parts.append(f"inferred via {' → '.join(steps)}")
    if translation.by_spelling:
        parts.append("by spelling" if len(path) > 1 else "inferred by spelling")
    return "; ".join(parts)


def _example_lines(
    entry: SenseEntry, translations: Sequence[SenseTranslation], whole: bool
) -> Iterator[str]:
    """Sentences follow each other only if they are translations of each other."""
    own, width = view.own_numbers(entry.sense), None if whole else _WIDTH - 10
    parallel = [translation for translation in translations if translation.examples]
    for translation in parallel[: None if whole else 1]:
        for first, *others in translation.examples:
            yield marked_example(first, own, width)
            onward = list(zip(others, colours_along(translation)[1:], strict=True))
            for sentence, colours in onward if whole else onward[-1:]:
                yield "  " + marked_example(sentence, colours, width)
    if not parallel:
        yield from (marked_example(sentence, own, width) for sentence in entry.examples)
