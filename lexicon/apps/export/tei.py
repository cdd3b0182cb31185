"""The dictionary in TEI Lex-0, the baseline encoding that dictionary portals take."""

import re
from collections.abc import Iterator
from typing import TextIO
from xml.etree.ElementTree import Element

from lexicon.apps.export.edition import GENERATOR, Edition
from lexicon.apps.export.markup import XML_DECLARATION, Content, element, written
from lexicon.dictionary import view
from lexicon.dictionary.values.by_sense import Role, SenseEntry, SenseTranslation, VerbEntry
from lexicon.dictionary.values.common import Example
from lexicon.languages.codes import language_name

_CERTAINTY = {"manual": "high", "vallex": "high", "default": "low"}
"""By the source of a functor; any other is `medium`."""


def write_tei(edition: Edition, stream: TextIO) -> None:
    stream.write(f'{XML_DECLARATION}<TEI xmlns="http://www.tei-c.org/ns/1.0" type="lex-0">\n')
    stream.write(f"{written(_header(edition), 1)}  <text>\n    <body>\n")
    entries = map(_entry, edition.verbs) if edition.verbs else [_tag("p", "No entries.")]
    stream.writelines(written(entry, 3) for entry in entries)
    stream.write("    </body>\n  </text>\n</TEI>\n")


def _tag(name: str, *content: Content, **attributes: object) -> Element:
    """An element. Empty attributes are left out, and `xml_id` stands for `xml:id`."""
    given = {key.replace("_", ":"): value for key, value in attributes.items() if value}
    return element(name, given, *content)


def _language(code: str) -> str:
    """The code as a language tag, whose parts have at most eight letters."""
    return "-".join(part[:8] for part in re.findall("[a-z0-9]+", code))


def _header(edition: Edition) -> Element:
    roles = [(edition.lang, "sourceLanguage"), *((t, "targetLanguage") for t in edition.targets)]
    licences = (_tag("p", source.short) for source in edition.sources)
    cited = (_tag("bibl", str(source)) for source in edition.sources)
    description = _tag(
        "fileDesc",
        _tag("titleStmt", _tag("title", edition.title)),
        _tag(
            "publicationStmt",
            _tag("publisher", GENERATOR),
            _tag("availability", _tag("p", "The licences of its sources apply."), licences),
        ),
        _tag("sourceDesc", _tag("listBibl", cited, type="corpora")),
    )
    languages = (
        _tag("language", language_name(code), ident=_language(code), role=role)
        for code, role in roles
    )
    return _tag("teiHeader", description, _tag("profileDesc", _tag("langUsage", languages)))


def _entry(verb: VerbEntry) -> Element:
    partners = (
        _tag("xr", _tag("ref", name, type="entry"), type="related", subtype="aspect")
        for name, _ in verb.aspect_pairs
    )
    return _tag(
        "entry",
        _tag("form", _tag("orth", verb.verb), type="lemma"),
        _tag("gramGrp", _tag("gram", "verb", type="pos")),
        partners,
        map(_sense, verb.senses),
        xml_id=f"v-{verb.id}",
        xml_lang=_language(verb.lang),
        type="mainEntry",
    )


def _sense(entry: SenseEntry) -> Element:
    sense = entry.sense
    return _tag(
        "sense",
        _notes(entry),
        (_role(role, role.position) for role in sense.roles),
        (_tag("cit", _quote(example), type="example") for example in entry.examples),
        map(_translation, entry.translations),
        (_tag("xr", _tag("ref", name, type="entry"), type="synonymy") for name in entry.synonyms),
        xml_id=f"s-{sense.id}",
        n=sense.number,
    )


def _notes(entry: SenseEntry) -> Iterator[Element]:
    sense = entry.sense
    if sense.label != sense.verb:
        yield _tag("form", _tag("orth", sense.label), type="phrase")
    if sense.gloss:
        yield _tag("def", sense.gloss)
    yield _tag("usg", str(sense.count), type="frequency")
    if sense.vallex_entry:
        yield _tag("note", sense.vallex_entry, type="vallexEntry")
    for status in view.status(sense):
        yield _tag("note", status, type="status")


def _role(role: Role, number: int) -> Element:
    """A role. `number` is the position of its counterpart in the headword's sense, or 0."""
    source = role.functor_source
    functor = _tag(
        "gram", role.functor, type="valency", subtype=source, cert=_CERTAINTY.get(source, "medium")
    )
    forms = (_tag("gram", form.label, type="government", n=form.share) for form in role.forms)
    words = [role.word] if role.word else [filler.lemma for filler in role.fillers]
    return _tag(
        "gramGrp",
        functor,
        forms,
        (_tag("gram", word, type="collocate") for word in words),
        type="role",
        subtype="optional" if role.optional else "obligatory",
        n=number,
    )


def _quote(example: Example) -> Element:
    return _tag("quote", example.text, xml_lang=_language(example.lang))


def _translation(translation: SenseTranslation) -> Element:
    target, numbers = translation.target, view.numbers_along(translation)[-1]
    pairs = (
        _tag(
            "cit",
            _quote(first),
            _tag("cit", _quote(last), type="translation", xml_lang=_language(last.lang)),
            type="example",
        )
        for first, *_, last in translation.examples
    )
    return _tag(
        "cit",
        _tag("form", _tag("orth", target.label)),
        [_tag("usg", translation.filler, type="hint")] if translation.filler else [],
        (_role(role, numbers.get(role.position, 0)) for role in target.roles),
        _tag("note", view.support(translation), type="evidence"),
        pairs,
        type="translationEquivalent",
        subtype=translation.evidence,
        cert=translation.score,
        xml_lang=_language(target.lang),
    )
