"""Run a rule file over CoNLL-U text: keep what passes as it stands, and count the rest."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import takewhile
from typing import TextIO

from lexicon.errors import LexiconError
from lexicon.pipeline.shards import Shard
from lexicon.reading.invalid import InvalidSentences
from lexicon.reading.selection.rules.script import TOO_COSTLY
from lexicon.reading.selection.sentences import script_for
from lexicon.wording import percent
from loaders.conllu.chunks import COLUMNS
from loaders.conllu.parser import Invalid, parse_chunk
from loaders.conllu.rows import separate
from loaders.errors import InputError
from loaders.text import decode

_NO_HEAD = re.compile(rb"^(\d+(?:\t[^\t\n]*){5})\t_\t[^\t\n]*\t", re.MULTILINE)
_HEADER = re.compile(r"\A#\s*global\.columns.*\n")

Verdicts = Counter[tuple[str, str]]
"""Sentences by their language and the filter that rejected them, which is "" for the kept."""


@dataclass(frozen=True)
class Sifted:
    columns: tuple[str, ...]
    kept: str
    verdicts: Verdicts
    errors: list[InputError]


def sift(shard: Shard) -> Sifted:
    chunk, select = shard.chunk, shard.settings.induction.select
    lines = decode(chunk.data)[0].split("\n")
    # The rules need no tree, so sentences can be chosen before a parser spends time on them.
    rooted = replace(chunk, data=_NO_HEAD.sub(rb"\1\t0\tdep\t", chunk.data))
    kept, errors, scripts, verdicts = [], [], {}, Verdicts()
    for sentence in parse_chunk(rooted):
        lang = shard.languages.of(sentence.sent_id)[0] or ""
        if shard.languages.only not in (None, lang):
            continue
        if isinstance(sentence, Invalid):
            errors.append(sentence.error)
            continue
        if lang not in scripts:
            scripts[lang] = script_for(select, lang)
        rejection = scripts[lang].rejection(sentence)
        verdicts[lang, rejection] += 1
        if not rejection:
            rest = (lines[at] for at in range(sentence.line - chunk.line, len(lines)))
            _, text = next(separate("\n".join(takewhile(str.strip, rest))))
            kept.append(_HEADER.sub("", text) + "\n\n")
    return Sifted(chunk.layout.columns, "".join(kept), verdicts, errors)


def gather(parts: Iterable[Sifted], kept: TextIO | None, invalid: InvalidSentences) -> Verdicts:
    """The verdicts of all shards. Their kept sentences are written as one file."""
    verdicts, columns = Verdicts(), None
    for part in parts:
        for error in part.errors:
            invalid(error)
        verdicts += part.verdicts
        if kept:
            if columns not in (None, part.columns):
                raise LexiconError("The files have different columns. Select from one at a time.")
            if columns is None and part.columns != COLUMNS:
                kept.write(f"# global.columns = {' '.join(part.columns)}\n")
            columns = part.columns
            kept.write(part.kept)
    invalid.report()
    if not verdicts:
        raise LexiconError("The files hold no valid sentences.")
    return verdicts


def filter_report(verdicts: Verdicts, select: str) -> Iterator[dict[str, object]]:
    """Bojar's table 3: for each language, what each filter rejected and what was left."""
    for lang in sorted({lang for lang, _ in verdicts}):
        left = total = sum(count for (own, _), count in verdicts.items() if own == lang)
        costly = [TOO_COSTLY] if verdicts[lang, TOO_COSTLY] else []
        for name in (*script_for(select, lang).filters, *costly):
            left -= (rejected := verdicts[lang, name])
            yield {
                "lang": lang,
                "filter": name,
                "rejected": rejected,
                "rejected_percent": round(percent(rejected, total), 1),
                "left": left,
                "left_percent": round(percent(left, total), 1),
            }
