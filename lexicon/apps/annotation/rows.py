"""Put the analyses of a sentence's verbs into its CoNLL-U rows, and touch nothing else."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from lexicon.apps.annotation.clauses import AnnotatedClause, Participant
from loaders.trees import parse_attributes

_PASSIVE = {"nsubj": "obl:agent", "obj": "nsubj:pass", "ccomp": "csubj:pass"}
_EMPTY_NODE = re.compile(r"([0-9]+)\.([0-9]{1,9})")
_PADDING = ' \r"\ufeff'

# FrameVerb and FunctorSource show that the attributes beside them are ours, and may be replaced.
_OURS = {
    "FrameVerb": ("Frame", "FrameVerb", "FrameWords", "VallexFrame", "FrameSense", "FramePhrase"),
    "FunctorSource": ("Functor", "FunctorSource"),
}


class Note(NamedTuple):
    """What is written of one verb."""

    word: int
    clause: AnnotatedClause
    entries: Sequence[str]
    roles: Sequence[Participant]


@dataclass
class _Row:
    """A line in cells, which join to the same line."""

    cells: list[str]
    end: str
    columns: Mapping[str, int]

    def __getitem__(self, column: str) -> str:
        index = self.columns.get(column, len(self.cells))
        return self.cells[index].strip(_PADDING) if index < len(self.cells) else ""

    def __str__(self) -> str:
        return "\t".join(self.cells) + self.end

    def misc(self) -> Mapping[str, str]:
        return parse_attributes(self["MISC"])

    def change_misc(self, without: Sequence[str] = (), added: Sequence[str] = ()) -> None:
        cell = self.cells[self.columns["MISC"]]
        text = cell.rstrip(" ")
        items = [] if text.strip() in ("", "_") else text.split("|")
        items = [item for item in items if item.partition("=")[0] not in without]
        self.cells[self.columns["MISC"]] = ("|".join([*items, *added]) or "_") + cell[len(text) :]


def annotate_lines(
    lines: Iterable[str],
    notes: Iterator[tuple[int, list[Note]]],
    columns: Sequence[str],
    counts: Counter[str],
) -> Iterator[str]:
    """The file's text, piece by piece. What belongs to no sentence that was read passes through."""
    start, upcoming = next(notes, (0, []))
    sentence: list[str] = []
    own: list[Note] = []
    for number, line in enumerate(lines, 1):
        if sentence and (number == start or not line.strip()):
            yield _annotate_sentence(sentence, own, columns, counts)
            sentence = []
        if number == start:
            sentence, own = [line], upcoming
            start, upcoming = next(notes, (0, []))
        elif sentence:
            sentence.append(line)
        else:
            yield line
    if sentence:
        yield _annotate_sentence(sentence, own, columns, counts)


def _annotate_sentence(
    lines: Sequence[str], notes: Sequence[Note], columns: Sequence[str], counts: Counter[str]
) -> str:
    """The sentence with the notes, in place of any earlier ones. What is done is counted."""
    places = {name: index for index, name in enumerate(columns)}
    rows = [_row(line, places) for line in lines]
    if any(marker in line for line in lines for marker in _OURS):
        rows = _without_notes(rows)
    by_id = {row["ID"]: row for row in reversed(rows)}
    functors: dict[str, Participant] = {}
    for note in notes:
        words = []
        for role in note.roles:
            word = str(role.word) if role.word else _empty_node(rows, note, role, counts)
            words.append(f"{role.functor}:{word}")
            # A word that several verbs share has its functor from its own head.
            if role.word and (word not in functors or by_id[word]["HEAD"] == str(note.word)):
                functors[word] = role
        _add(by_id[str(note.word)], _frame_attributes(note, words), counts)
    for word, role in functors.items():
        _add(by_id[word], _functor_attributes(role), counts)
    return "".join(map(str, rows))


def _row(line: str, columns: Mapping[str, int]) -> _Row:
    text = line.rstrip("\r\n")
    return _Row(text.split("\t"), line[len(text) :], columns)


def _without_notes(rows: list[_Row]) -> list[_Row]:
    kept: list[_Row] = []
    for row in rows:
        if _EMPTY_NODE.fullmatch(row["ID"]) and "FunctorSource" in row.misc():
            kept[-1].end = kept[-1].end if row.end else ""
            continue
        for marker, names in _OURS.items():
            if row["ID"].isdigit() and marker in row.misc():
                row.change_misc(without=names)
        kept.append(row)
    return kept


def _frame_attributes(note: Note, words: Sequence[str]) -> dict[str, str]:
    return {
        "Frame": ",".join(note.clause.label.split()) or "none",
        "FrameVerb": note.clause.verb,
        "FrameWords": ",".join(words),
        "VallexFrame": ",".join(note.entries),
        "FrameSense": note.clause.sense,
        "FramePhrase": note.clause.phrase,
    }


def _functor_attributes(role: Participant) -> dict[str, str]:
    return {"Functor": role.functor, "FunctorSource": role.source}


def _add(row: _Row, attributes: Mapping[str, str], counts: Counter[str]) -> None:
    """The user's own `Frame` or `Functor` stays, and then none of ours go beside it."""
    name = next(iter(attributes))
    if any(f"{key}=" in row["MISC"] and key in row.misc() for key in attributes):
        counts[f"own {name}"] += 1
    else:
        counts[name] += 1
        row.change_misc(added=_items(attributes))


def _items(attributes: Mapping[str, str]) -> list[str]:
    """A bar would end the item, so it is written as UD writes it in `SpacesAfter`."""
    words = {name: value.replace("|", r"\p").split() for name, value in attributes.items()}
    return [f"{name}={'_'.join(value)}" for name, value in words.items() if value]


def _empty_node(rows: list[_Row], note: Note, role: Participant, counts: Counter[str]) -> str:
    """The id of a node for the role: the user's own if there is one, or else a new one."""
    is_active = note.clause.voice == "active"
    edge = f"{note.word}:{role.deprel if is_active else _PASSIVE.get(role.deprel, role.deprel)}"
    last, number = 0, 1
    for index, row in enumerate(rows):
        empty = _EMPTY_NODE.fullmatch(row["ID"])
        if empty and _stands_for(row, edge, role):
            return row["ID"]
        if empty and empty[1] == str(note.word):
            last, number = index + 1, max(number, int(empty[2]) + 1)
        elif row["ID"] == str(note.word) and not last:
            last = index + 1
    before = rows[last - 1]
    cells = {"ID": f"{note.word}.{number}", "DEPS": edge}
    node = _Row([cells.get(column, "_") for column in before.columns], before.end, before.columns)
    node.change_misc(added=_items(_functor_attributes(role)))
    before.end = before.end or rows[0].end or "\n"
    rows.insert(last, node)
    counts["empty node"] += 1
    return node["ID"]


def _stands_for(node: _Row, edge: str, role: Participant) -> bool:
    """Treebanks with coreference have empty nodes for dropped pronouns already."""
    edges, functor = node["DEPS"].split("|"), node.misc().get("Functor")
    if functor:
        return functor == role.functor and edge.split(":")[0] in [e.split(":")[0] for e in edges]
    return edge in edges
