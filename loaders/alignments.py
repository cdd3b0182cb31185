"""Read word alignments in the Pharaoh format: `0-0 1-2 2-1`, a line for each sentence pair."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from loaders.errors import InputError
from loaders.text import count_lines, name_of, read_lines

Links = list[tuple[int, int]]
Lengths = tuple[int, int] | None

# Symmetrising tools write = for a link found in both directions, and < or > for one found in one.
_LINK = re.compile(r"([0-9]{1,9})[-=<>]([0-9]{1,9})")
_ENOUGH_LINES = 20
"""If this many lines link neither sentence's word 0, they are counted from 1."""
_FROM_ONE = "the indices seem to count from 1"
_SUBTRACT = "Pharaoh counts from 0: subtract 1 from each."


def read_alignments(path: Path, lengths: Sequence[Lengths]) -> Iterator[Links]:
    """For each line, its links between words counted from 0, checked against `lengths`.

    `lengths` has the numbers of words of each pair, or None for a line to be passed over.
    """
    name, lines = name_of(path), count_lines(path)
    if len(lengths) not in lines:
        cause = f"the file has {lines[-1]:,} lines for {len(lengths):,} sentence pairs"
        remedy = "Write a line for each pair, and a blank one for a pair without links."
        raise InputError(name, min(lines[-1], len(lengths)) + 1, cause, remedy)
    linked, from_zero = 0, False
    for number, (sizes, line) in enumerate(zip(lengths, read_lines(path), strict=False), 1):
        links = _links(line, name, number) if sizes else []
        for left, right in links:
            if sizes and (left >= sizes[0] or right >= sizes[1]):
                raise InputError(name, number, *_out_of_range(path, (left, right), sizes))
            from_zero = from_zero or not (left and right)
        linked += bool(links)
        yield links
    if linked >= _ENOUGH_LINES and not from_zero:
        raise InputError(name, 1, f"no link has a 0, so {_FROM_ONE}", _SUBTRACT)


def _links(line: str, name: str, number: int) -> Links:
    links = set()
    for item in line.split():
        link = _LINK.fullmatch(item)
        if not link:
            remedy = "Write links as 0-1, separated by spaces."
            raise InputError(name, number, f"{item[:40]!r} is not a link", remedy)
        links.add((int(link[1]), int(link[2])))
    return sorted(links)


def _out_of_range(path: Path, link: tuple[int, int], sizes: tuple[int, int]) -> tuple[str, str]:
    (left, right), (m, n) = link, sizes
    cause = f"link {left}-{right} is out of range for sentences of {m} and {n} words"
    indices = (int(i) for line in read_lines(path) for pair in _LINK.findall(line) for i in pair)
    if left <= m and right <= n and all(indices):
        return f"{cause}, and {_FROM_ONE}", _SUBTRACT
    return cause, (
        "Was it made from these treebanks, in this order of languages? It must count their"
        " CoNLL-U words, as valency export tokens writes them."
    )
