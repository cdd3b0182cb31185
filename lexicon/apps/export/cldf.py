"""Dictionaries as a CLDF dataset of the module Dictionary: a verb is an entry, a frame a sense.

Cells are not guarded against spreadsheets: CLDF is read by programs, for which a guard would
change the data.
"""

import csv
import json
from collections.abc import Iterable, Iterator, Sequence
from typing import TextIO

from lexicon.apps.export.cldf_metadata import TABLES, metadata
from lexicon.apps.export.edition import Edition, Selection, SourceCredit, read_edition
from lexicon.dictionary.fetching.cache import consistent
from lexicon.dictionary.fetching.languages import linked_languages
from lexicon.dictionary.values.by_frame import Frame, Translation
from lexicon.dictionary.values.common import Example
from lexicon.languages.codes import language_name
from lexicon.model import content_id
from lexicon.storage.graph.store import Store

METADATA = "Dictionary-metadata.json"
FILES = (*TABLES, METADATA)

Row = Sequence[object]


@consistent
def read_all_editions(store: Store, examples: int, selection: Selection) -> list[Edition]:
    """Each language, with its translations into those that it is linked with."""
    linked = linked_languages(store).items()
    return [read_edition(store, lang, sorted(to), (), examples, selection) for lang, to in linked]


def write_cldf(editions: Sequence[Edition], streams: dict[str, TextIO]) -> None:
    """Write each of `FILES` to its stream."""
    sources = list(dict.fromkeys(source for edition in editions for source in edition.sources))
    title = editions[0].title if len(editions) == 1 else "Valency dictionary"
    json.dump(metadata(title, sources), streams[METADATA], ensure_ascii=False, indent=2)
    for name, rows in _tables(editions, sources).items():
        writer = csv.writer(streams[name])
        writer.writerow(column.name for column in TABLES[name].columns)
        writer.writerows(dict.fromkeys(map(tuple, rows)))


def _tables(
    editions: Sequence[Edition], sources: Sequence[SourceCredit]
) -> dict[str, Iterable[Row]]:
    entries = [entry for edition in editions for entry in edition.entries]
    translations = [translation for entry in entries for translation in entry.translations]
    steps = [step for translation in translations for step in translation.path]
    found = {frame.id: frame for frame in [e.frame for e in entries] + [s.target for s in steps]}
    frames = sorted(found.values(), key=lambda f: (f.lang, f.verb, -f.count, f.label))
    quoted = [(entry.frame, example) for entry in entries for example in entry.examples] + [
        quotation
        for step in steps
        for pair in step.examples
        for quotation in zip((step.source, step.target), pair, strict=True)
    ]
    return {
        "languages.csv": ((f.lang, language_name(f.lang)) for f in frames),
        "contributions.csv": (
            (content_id(s.kind, s.name), s.name, s.kind, s.licence, s.citation) for s in sources
        ),
        "entries.csv": ((_entry_id(f), f.lang, f.verb, "verb") for f in frames),
        "senses.csv": ((f.id, f.label or "no arguments", _entry_id(f), f.count) for f in frames),
        "arguments.csv": (row for frame in frames for row in _arguments(frame)),
        "examples.csv": _examples(quoted),
        "translations.csv": map(_translation, translations),
    }


def _translation(each: Translation) -> Row:
    source, target = each.source, each.target
    via = " ".join(step.target.id for step in each.path[:-1])
    ours = " ".join(_argument_id(source, a.position) for a, _ in each.arguments)
    theirs = " ".join(_argument_id(target, b.position) for _, b in each.arguments)
    key = f"{source.id}-{target.id}"
    return key, source.id, target.id, each.score, each.evidence, via, ours, theirs


def _entry_id(frame: Frame) -> str:
    return content_id(frame.lang, frame.verb)


def _argument_id(frame: Frame, position: int) -> str:
    return f"{frame.id}-{position}"


def _arguments(frame: Frame) -> Iterator[Row]:
    for a in frame.arguments:
        functor = a.functor, a.functor_source, a.functor_confidence
        yield _argument_id(frame, a.position), frame.id, a.position, a.deprel, a.form, *functor


def _examples(quoted: Iterable[tuple[Frame, Example]]) -> Iterator[Row]:
    """A row for each sentence, with the frames that it shows."""
    senses: dict[tuple[str, str, str, str], set[str]] = {}
    for frame, each in quoted:
        senses.setdefault((each.lang, each.corpus, each.sent_id, each.text), set()).add(frame.id)
    for key, ids in senses.items():
        lang, corpus, sent_id, text = key
        contribution = content_id("corpus", corpus)
        yield content_id(*key), lang, text, " ".join(sorted(ids)), contribution, sent_id
