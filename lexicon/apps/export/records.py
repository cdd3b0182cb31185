"""Entries as plain records: nested for JSON, and a row for each pair for tables."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict
from typing import Any

from lexicon.dictionary.values.by_frame import Entry, Frame, Step, Translation
from lexicon.dictionary.values.by_sense import Sense, SenseEntry, SenseTranslation, VerbEntry

Record = dict[str, Any]

DICTIONARY_COLUMNS = (
    "source_lemma", "source_verb", "source_frame", "target_lemma", "target_verb", "target_frame",
    "arguments", "score", "via", "source_lang", "target_lang", "source_functors", "target_functors",
    "evidence", "count", "path",
)  # fmt: skip
FUNCTOR_SOURCES = ("source_functor_sources", "target_functor_sources")
SENSE_COLUMNS = ("source_sense", "target_sense")


def record_of(value: Any) -> Record:
    """Any value of the dictionary, as JSON has it."""
    match value:
        case VerbEntry():
            return _verb_record(value)
        case Entry():
            return _entry_record(value)
        case SenseTranslation():
            return _sense_translation_record(value)
        case Sense():
            return {**asdict(value), "pattern": value.pattern}
        case Frame():
            return {**asdict(value), "label": value.label}
    return asdict(value)


def _entry_record(entry: Entry) -> Record:
    return {
        **record_of(entry.frame),
        "examples": [asdict(example) for example in entry.examples],
        "translations": [_translation_record(translation) for translation in entry.translations],
        "family": [asdict(relative) for relative in entry.family],
    }


def _translation_record(translation: Translation) -> Record:
    return {
        "target": record_of(translation.target),
        "score": translation.score,
        "attested": translation.attested,
        "manual": translation.manual,
        "via": translation.via,
        "arguments": [
            {"source": source.position, "target": target.position}
            for source, target in translation.arguments
        ],
        "path": [_step_record(step) for step in translation.path],
    }


def _step_record(step: Step) -> Record:
    frame = step.target
    return {
        "kind": step.kind,
        "to": {"id": frame.id, "lang": frame.lang, "verb": frame.verb, "label": frame.label},
        "count": step.count,
        "probability": step.probability,
        "mapping": step.mapping,
        "examples": [{"source": asdict(a), "target": asdict(b)} for a, b in step.examples],
    }


def _verb_record(verb: VerbEntry) -> Record:
    """An entry by sense."""
    return {
        **{name: getattr(verb, name) for name in ("id", "lang", "lemma", "verb", "count")},
        "checked": verb.checked,
        "equivalents": [asdict(each) for each in verb.equivalents],
        "aspect_pairs": [{"verb": name, "aspect": aspect} for name, aspect in verb.aspect_pairs],
        "senses": [_sense_entry_record(entry) for entry in verb.senses],
        "family": [asdict(relative) for relative in verb.family],
    }


def _sense_entry_record(entry: SenseEntry) -> Record:
    return {
        **record_of(entry.sense),
        "examples": [asdict(example) for example in entry.examples],
        "frames": [asdict(frame) for frame in entry.frames],
        "class": entry.class_id,
        "synonyms": entry.synonyms,
        "hidden": entry.hidden,
        "translations": list(map(_sense_translation_record, entry.translations)),
    }


def _sense_translation_record(each: SenseTranslation) -> Record:
    return {
        "target": record_of(each.target),
        **{name: getattr(each, name) for name in ("filler", "score", "evidence", "count", "via")},
        "pivots": [{"lang": lang, "label": label} for lang, label in each.pivots],
        "roles": [{"source": a.position, "target": b.position} for a, b in each.roles],
        "path": [step.target.id for step in each.path],
        "examples": [list(map(asdict, sentences)) for sentences in each.examples],
    }


def dictionary_rows(
    entries: Iterable[Entry], columns: Sequence[str], *, untranslated: bool
) -> Iterator[Record]:
    """The columns for each frame pair and, if asked, for each frame that has none."""
    for entry in entries:
        source, rows = _side("source", entry.frame), [_pair(each) for each in entry.translations]
        if untranslated and not rows:
            rows = [{"count": entry.frame.count}]
        for row in rows:
            cells = source | row
            yield {column: cells.get(column, "") for column in columns}


def _pair(translation: Translation) -> Record:
    steps = (f"{s.kind} {s.target.lang} {s.target.verb} {s.target.label}" for s in translation.path)
    return _side("target", translation.target) | {
        "arguments": " ".join(f"{a.label}->{b.label}" for a, b in translation.arguments),
        "score": translation.score,
        "via": " ".join(translation.via),
        "evidence": translation.evidence,
        "count": translation.count,
        "path": " | ".join(steps),
    }


def _side(side: str, frame: Frame) -> Record:
    return {
        f"{side}_lang": frame.lang,
        f"{side}_lemma": frame.lemma,
        f"{side}_verb": frame.verb,
        f"{side}_frame": frame.label,
        f"{side}_functors": " ".join(argument.functor or "-" for argument in frame.arguments),
        f"{side}_functor_sources": " ".join(each.functor_source or "-" for each in frame.arguments),
        f"{side}_sense": frame.id,
    }
