"""A user's file, with a lexicon's frames, senses and functors."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby, islice
from pathlib import Path
from typing import TextIO

import polars as pl

from lexicon.apps.annotation.clauses import Method, read_clauses
from lexicon.apps.annotation.input_corpus import INPUT, settings_for, with_input
from lexicon.apps.annotation.methods import method_for
from lexicon.apps.annotation.rows import Note, annotate_lines
from lexicon.apps.annotation.verbatim import Verbatim, rereadable
from lexicon.pipeline.corpus import unlinked_corpus
from lexicon.pipeline.treebanks import read_treebanks
from lexicon.reading.sources import find_sources
from lexicon.storage.tables.treebank import Treebank
from lexicon.storage.tables.values import Tables
from lexicon.work import Workers, in_process
from loaders.conllu.chunks import cut
from loaders.errors import InputError
from loaders.text import name_of, read_blocks


@dataclass(frozen=True)
class Annotator:
    lexicon: Tables
    vallexes: Tables
    """To be used besides the lexicon's own."""
    warn: Callable[[str], None]
    variants: frozenset[str] | None = None
    empty_nodes: bool = True
    encoding: str | None = None
    skip_invalid: bool = False
    workers: Workers = in_process

    def write(self, path: Path, lang: str | None, stream: TextIO) -> None:
        """Write the annotated file in its own encoding, unless the stream is a terminal."""
        counts = Counter[str]()
        with rereadable(path) as readable:
            notes = self._notes(
                f"{lang}={readable}" if lang else str(readable),
                lambda warning: self.warn(warning.replace(str(readable), name_of(path))),
            )
            text = Verbatim(readable, self.encoding)
            pieces = annotate_lines(text.lines(), notes, self._columns(readable), counts)
            if stream.isatty():
                stream.writelines(piece.encode(errors="replace").decode() for piece in pieces)
            else:
                stream.buffer.writelines(map(text.encode, pieces))
        self._report(counts)

    def _notes(self, spec: str, warn: Callable[[str], None]) -> Iterator[tuple[int, list[Note]]]:
        (source,) = find_sources([spec], warn)
        settings = settings_for(self.lexicon, source.lang or source.guess)
        treebanks = read_treebanks(
            [spec],
            INPUT,
            settings,
            self.workers,
            encoding=self.encoding,
            skip_invalid=self.skip_invalid,
            warn=warn,
        )
        given = unlinked_corpus(INPUT, treebanks, settings) + self.vallexes
        lexicon, twins = with_input(self.lexicon, given)
        for lang in _unreached(lexicon, treebanks):
            warn(
                f"No Vallex reaches {lang}, so its functors are all defaults. "
                f"Give --vallex {lang}=FILE, or link {lang} to a language that has one."
            )
        method = method_for(lexicon, self.variants, unexpressed=self.empty_nodes)
        return _sentence_notes(treebanks, lexicon, twins, method)

    def _columns(self, path: Path) -> tuple[str, ...]:
        columns = next(cut(read_blocks(path, self.encoding), str(path))).layout.columns
        if "MISC" not in columns:
            remedy = "Add it to global.columns, and a _ to each row."
            raise InputError(str(path), 1, "there is no MISC column to write in", remedy)
        return columns

    def _report(self, counts: Counter[str]) -> None:
        self.warn(
            f"Verbs with a frame: {counts['Frame']:,}. Words with a functor: "
            f"{counts['Functor']:,}. Empty nodes added: {counts['empty node']:,}."
        )
        for name in ("Frame", "Functor"):
            if kept := counts[f"own {name}"]:
                self.warn(f"Words that kept the file's own {name}: {kept:,}.")


def _unreached(lexicon: Tables, langs: Collection[str]) -> list[str]:
    sourced = lexicon.arguments.filter(pl.col("functor_source") != "default")
    return sorted(set(langs) - {*sourced["lang"].unique(), *lexicon.vallexes["lang"]})


def _sentence_notes(
    treebanks: Mapping[str, Treebank], lexicon: Tables, twins: pl.DataFrame, method: Method
) -> Iterator[tuple[int, list[Note]]]:
    """In the file's order, the first line of each sentence that was read, and its verbs' notes.

    `twins` gives the lexicon's `occurrence` for the `id` of each in the treebanks.
    """
    sentences = pl.concat(t.sentences.select("line", sentence="id") for t in treebanks.values())
    verbs = (
        pl.concat(t.occurrences.select("id", "sentence", "word") for t in treebanks.values())
        .join(twins, on="id")
        .join(sentences, on="sentence", how="right")
        .sort("line", "word")
    )
    clauses = read_clauses(lexicon, verbs["occurrence"].drop_nulls())
    names = dict(lexicon.vallex_frames.select("id", "entry").iter_rows())
    for line, rows in groupby(verbs.select("line", "word").iter_rows(), key=lambda row: row[0]):
        words = [word for _, word in rows if word]
        notes = []
        for word, clause in zip(words, islice(clauses, len(words)), strict=True):
            roles, entries = method(clause)
            notes.append(Note(word, clause, [names[entry] for entry in entries], roles))
        yield line, notes
