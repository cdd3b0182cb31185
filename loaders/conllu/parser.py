"""Turn a chunk into trees.

A tidy sentence is split into cells in one go. Any other goes through `rows`, line by line.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain

from loaders.conllu.chunks import Chunk, Layout
from loaders.conllu.labels import first_mislabelled, plainly_universal, universal
from loaders.conllu.rows import FaultError, Row, read_rows, separate, word_rows
from loaders.errors import InputError
from loaders.text import decode, undecodable
from loaders.trees import MAX_WORDS, Sentence, Word, parse_attributes

_ROW_STARTS = ["1", *(f"\n{number}" for number in range(2, MAX_WORDS + 1))]
_NUMBERS = {str(number): number for number in range(MAX_WORDS + 1)}
_SPACES_ALONE = re.compile(r"\n[ \t]+(?=\n)")
_ROW = re.compile(r"^[^#]", re.MULTILINE)
_NOT_A_WORD = re.compile(r"\n[0-9]+[-.][0-9]+(?:\t[^\t\n]*){9}(?=\n|$)")
_PADDED_CELL = re.compile(r" (?:[\t\n]|$|(?<=\t ))")
_NOTE = re.compile(r"^#[ \t]*(sent_id|parallel_id|text)[ \t]*=(.*)", re.MULTILINE)
_OLD_SENT_ID = re.compile(r"^#[ \t]*sent_id[ \t]+(\S+)[ \t]*$", re.MULTILINE)
_NEW_DOCUMENT = re.compile(r"^#[ \t]*newdoc(?:[ _]id)?[ \t]*(?:=(.*))?$", re.MULTILINE)
_RANGE = re.compile(r"[0-9]+-([0-9]{1,9})")


@dataclass(frozen=True)
class Invalid:
    """A broken sentence. It keeps its place, so that the others still pair by position."""

    error: InputError
    sent_id: str
    document: str | None = None


def parse_chunk(chunk: Chunk, *, check_labels: bool = False) -> Iterator[Sentence | Invalid]:
    """Every sentence of the chunk. With `check_labels`, one that is not UD v2 is invalid."""
    text, sound = decode(chunk.data)
    plain = sound and chunk.layout == Layout()
    for line, block in _blocks(text, chunk.line):
        sentence = _tidy_sentence(block, line) if plain else None
        if sentence and (not check_labels or plainly_universal(sentence.cells)):
            yield sentence
            continue
        for offset, part in separate(block):
            if found := _any_sentence(part, line + offset, chunk, check_labels):
                yield found


def _blocks(text: str, line: int) -> Iterator[tuple[int, str]]:
    """The runs of lines between blank ones, each with the number of its first."""
    line -= 1
    for piece in _SPACES_ALONE.sub("\n", "\n" + text).split("\n\n"):
        block = piece.lstrip("\n")
        if block:
            yield line + len(piece) - len(block), block.rstrip("\n")
        line += piece.count("\n") + 2


def _tidy_sentence(block: str, line: int) -> Sentence | None:
    first_row = _ROW.search(block)
    if not first_row:
        return None
    comments, body = block[: first_row.start()], block[first_row.start() :]
    rows, length = body, body.count("\n") + 1
    if not body.startswith(f"{length}\t", body.rfind("\n") + 1):
        rows = _NOT_A_WORD.sub("", "\n" + body)[1:]
        length = rows.count("\n") + 1
    # Each line end stays on the next row's ID, so cells cannot slip between rows unnoticed.
    cells = rows.replace("\n", "\t\n").split("\t")
    if len(cells) != 10 * length or cells[::10] != _ROW_STARTS[:length] or not all(cells):
        return None
    if " " in rows and _PADDED_CELL.search(rows):
        return None
    words = _tree(cells)
    return _sentence(words, cells, comments, _rows(body), line) if words else None


def _rows(body: str) -> Iterator[Row]:
    """Split only if they are asked for, which most sentences' rows never are."""
    for row in body.split("\n"):
        yield row.split("\t")


def _any_sentence(block: str, line: int, chunk: Chunk, labels: bool) -> Sentence | Invalid | None:
    """None for comments that belong to no sentence, such as a licence at the top."""
    error = undecodable(block, chunk.source, line)
    if not error:
        try:
            return _untidy_sentence(block, line, chunk.layout, labels)
        except FaultError as fault:
            error = InputError(chunk.source, line + fault.offset, fault.cause, fault.remedy)
    elif all(row.startswith("#") for row in block.split("\n")) and not _NOTE.search(block):
        return None
    notes = _notes(block)
    return Invalid(error, notes.get("sent_id", ""), notes.get("newdoc"))


def _untidy_sentence(block: str, line: int, layout: Layout, labels: bool) -> Sentence | None:
    comments, rows = read_rows(block, layout)
    notes = "\n".join(comments)
    if not rows and not _NOTE.search(notes):
        return None
    checked = word_rows(rows)
    cells = list(chain.from_iterable(checked.values()))
    words = _tree(cells)
    assert words is not None
    if labels and (found := first_mislabelled(words)):
        word, cause, remedy = found
        raise FaultError(list(checked)[word.id - 1], cause, remedy)
    return _sentence(words, cells, notes, rows.values(), line)


def _tree(cells: list[str]) -> list[Word] | None:
    """The words of ten cells each, joined to their parents; None if they do not form a tree."""
    reached: list[Word] = []
    try:
        heads = [_NUMBERS[head] for head in cells[6::10]]
        # Column by column, in the order of `Word`'s fields, which is faster than row by row.
        columns = (cells[1::10], cells[2::10], cells[3::10], cells[4::10], cells[5::10], heads)
        relations = (cells[7::10], cells[8::10], cells[9::10], map(universal, cells[7::10]))
        words = list(map(Word, range(1, len(heads) + 1), *columns, *relations, [[] for _ in heads]))
        for word in words:
            if word.head:
                word.parent = parent = words[word.head - 1]
                parent.children.append(word)
            else:
                reached.append(word)
                if word.deprel == "ROOT":  # as spaCy writes it
                    word.deprel = word.udeprel = cells[10 * word.id - 3] = "root"
    except LookupError:
        return None
    # The list grows as it is walked; a word on a cycle is never reached.
    for word in reached:
        reached += word.children
    return words if len(reached) == len(words) else None


def _notes(comments: str) -> dict[str, str]:
    notes = {name: value.strip().replace("\t", " ") for name, value in _NOTE.findall(comments)}
    if "sent_id" not in notes and (old := _OLD_SENT_ID.search(comments)):
        notes["sent_id"] = old[1]
    if "newdoc" in comments and (opened := _NEW_DOCUMENT.search(comments)):
        notes["newdoc"] = (opened[1] or "").strip().replace("\t", " ")
    return notes


def _sentence(
    words: list[Word], cells: list[str], comments: str, rows: Iterable[Row], line: int
) -> Sentence:
    notes = _notes(comments)
    text = notes.get("text") or _rebuild_text(rows)
    sent_id, parallel_id = notes.get("sent_id", ""), notes.get("parallel_id", "")
    return Sentence(words, text, sent_id, parallel_id, line, notes.get("newdoc"), cells)


def _rebuild_text(rows: Iterable[Row]) -> str:
    """The surface tokens, spaced as MISC says."""
    pieces, covered = [], 0
    for row in rows:
        if span := _RANGE.fullmatch(row[0]):
            covered = int(span[1])
        elif _NUMBERS.get(row[0], 0) <= covered:
            continue
        pieces += [row[1], "" if parse_attributes(row[9]).get("SpaceAfter") == "No" else " "]
    return "".join(pieces[:-1])
