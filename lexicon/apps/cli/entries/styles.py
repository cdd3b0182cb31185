"""Entries' text in a terminal. Corresponding arguments and roles have the same colour."""

import sys
from collections.abc import Iterable
from itertools import groupby
from pathlib import Path

import typer

from lexicon.apps.cli.terminal import printable, results
from lexicon.dictionary.values.by_frame import Translation
from lexicon.dictionary.values.by_sense import SenseTranslation
from lexicon.dictionary.values.common import Example, Relative
from lexicon.dictionary.view import Numbers

_COLOURS = ("cyan", "yellow", "magenta", "green", "blue", "red")


def colours_along(translation: Translation | SenseTranslation) -> list[Numbers]:
    """In each frame or sense of the path, the numbers of what reaches the target."""
    chains, stations = translation.chains, range(len(translation.path) + 1)
    return [{chain[n].position: chain[0].position for chain in chains} for n in stations]


def show_text(text: str, output: Path | None = None) -> None:
    """Print styled text, which keeps its colours only on a terminal."""
    if output is None and sys.stdout.isatty():
        typer.echo(text)
    else:
        with results(output) as stream:
            typer.echo(text, file=stream, color=False)


def styled(text: str, position: int = 0, *, bold: bool = False, dim: bool = False) -> str:
    """The text in the colour of the argument or role at this position; 0 has none."""
    colour = _COLOURS[(position - 1) % len(_COLOURS)] if position else None
    return typer.style(printable(text), fg=colour, bold=bold or None, dim=dim or None)


def family_line(verb: str, family: Iterable[Relative]) -> str:
    """A relative that was inferred gets a question mark."""
    groups = (
        f"{relation} " + ", ".join(f"{r.lemma}?" if r.inferred else r.lemma for r in relatives)
        for relation, relatives in groupby(family, lambda each: each.relation)
    )
    return styled(f"family of {verb}: ", dim=True) + printable("; ".join(groups))


def marked_example(example: Example, colours: Numbers, width: int | None = None) -> str:
    """The sentence with its verb and arguments in bold. One over `width` is cut around its verb."""
    text, (start, stop) = example.text, _excerpt(example, width or len(example.text))
    parts, end = [styled(f"{example.lang}: ", dim=True), "… " if start else ""], start
    for span in example.spans:
        if end <= span.start and span.end <= stop:
            word = styled(text[span.start : span.end], colours.get(span.position, 0), bold=True)
            parts += [printable(text[end : span.start]), word]
            end = span.end
    return "".join([*parts, printable(text[end:stop]), " …" if stop < len(text) else ""])


def _excerpt(example: Example, width: int) -> tuple[int, int]:
    """Where a part of the sentence that has the verb starts and stops, between words if it can."""
    text = example.text
    verb = next((span.start for span in example.spans if span.position == 0), 0)
    start = max(0, min(verb - width // 2, len(text) - width))
    stop = min(len(text), start + width)
    if start:
        start = text.find(" ", start, verb) + 1 or start
    if stop < len(text) and (gap := text.rfind(" ", verb, stop)) > 0:
        stop = gap
    return start, stop
