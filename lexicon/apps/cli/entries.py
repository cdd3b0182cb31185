"""Entries by frame as a terminal shows them, and the styles that those by sense share."""

import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby, pairwise
from pathlib import Path

import typer

from lexicon.apps.cli.terminal import printable, results
from lexicon.dictionary.entries import (
    FUNCTOR_MARKS,
    Argument,
    Entry,
    Example,
    Frame,
    Relative,
    Step,
    Translation,
)
from lexicon.wording import counted

_COLOURS = ("cyan", "yellow", "magenta", "green", "blue", "red")
_MARGIN = " " * 12


def show_entries(entries: Iterable[Entry], output: Path | None = None) -> None:
    """Print entries, in colour on a terminal. Corresponding arguments have the same colour."""
    blocks = []
    for _, same_verb in groupby(entries, lambda entry: entry.frame.verb):
        own = list(same_verb)
        blocks += ["\n".join(_entry(entry)) for entry in own]
        if own[0].family:
            blocks.append(family_line(own[0].frame.verb, own[0].family))
    show_text("\n\n".join(blocks), output)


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


def _entry(entry: Entry) -> Iterator[str]:
    frame = entry.frame
    own = {argument.position: argument.position for argument in frame.arguments}
    yield f"{_frame(frame, own)}    {styled(counted(frame.count, 'example'), dim=True)}"
    if sources := [_provenance(a) for a in frame.arguments if a.functor_source != "default"]:
        yield "  " + styled(", ".join(sources), dim=True)
    for example in entry.examples:
        yield "  " + marked_example(example, own)
    shown = set(entry.examples)
    for translation in entry.translations:
        yield from _translation(translation, shown)


def family_line(verb: str, family: Iterable[Relative]) -> str:
    """A relative that was inferred gets a question mark."""
    groups = (
        f"{relation} " + ", ".join(f"{each.lemma}{'?' * each.inferred}" for each in relatives)
        for relation, relatives in groupby(family, lambda each: each.relation)
    )
    return styled(f"family of {verb}: ", dim=True) + printable("; ".join(groups))


def _frame(frame: Frame, colours: dict[int, int]) -> str:
    """A functor that only the relation suggests gets a question mark."""
    arguments = (
        styled(
            f"{a.functor}{FUNCTOR_MARKS.get(a.functor_source, '')} {a.label}",
            colours.get(a.position, 0),
        )
        for a in frame.arguments
    )
    return "  ".join([styled(frame.verb, bold=True), *arguments])


def _provenance(argument: Argument) -> str:
    source = "from Vallex" if argument.functor_source == "vallex" else argument.functor_source
    rivals = "".join(f"; or {rival}" for rival in argument.functor_rivals)
    return f"{argument.functor} {source} ({argument.functor_confidence:.2f}{rivals})"


def _translation(translation: Translation, shown: set[Example]) -> Iterator[str]:
    """`shown` gathers the entry's sentences, so that each is printed once."""
    path, chains, target = translation.path, translation.chains, translation.target
    colours = [{c[n].position: c[0].position for c in chains} for n in range(len(path) + 1)]
    head = f"  {printable(target.lang):<3} {translation.score:.2f}  {_frame(target, colours[-1])}"
    yield f"{head}    {styled(_evidence(translation), dim=True)}"
    hops = [_forms(chain, path) for chain in chains]
    for chain, forms in zip(chains, hops, strict=True):
        padded = styled(forms.ljust(max(map(len, hops))), chain[0].position)
        yield f"{_MARGIN}{padded}    {styled(_provenance(chain[-1]), dim=True)}"
    for n, step in enumerate(path):
        for pair in step.examples:
            for example, colouring in zip(pair, colours[n:], strict=False):
                if example not in shown:
                    shown.add(example)
                    yield _MARGIN + marked_example(example, colouring)


def _forms(chain: Sequence[Argument], path: Sequence[Step]) -> str:
    """An argument's form in each frame of a path, but not twice for one pivot."""
    changed = (
        after
        for (before, after), step in zip(pairwise(chain), path, strict=True)
        if step.kind != "variant" or before.label != after.label
    )
    return " → ".join(argument.form or argument.deprel for argument in (chain[0], *changed))


def _evidence(translation: Translation) -> str:
    first = translation.path[0]
    if first.kind == "manual":
        return "manual"
    mark = "manual; " * translation.manual
    if translation.attested:
        return f"{mark}attested in {counted(first.count, 'sentence pair')}"
    pivots = "".join(
        f" ≈ [{step.target.label}]"
        if step.kind == "variant"
        else f" via {step.target.lang} {step.target.verb} [{step.target.label}]"
        for step in translation.path[:-1]
    )
    counts = [
        "by spelling" if step.kind == "similar" else f"{step.count}×"
        for step in translation.path
        if step.kind != "variant"
    ]
    return f"{mark}inferred{pivots} ({', '.join(counts)})"


def marked_example(example: Example, colours: Mapping[int, int], width: int | None = None) -> str:
    """The sentence with its verb and arguments in bold. One over `width` is cut around its verb."""
    text, (start, stop) = example.text, _excerpt(example, width or len(example.text))
    parts, end = [styled(f"{example.lang}: ", dim=True), "… " * (start > 0)], start
    for span in example.spans:
        if end <= span.start and span.end <= stop:
            word = styled(text[span.start : span.end], colours.get(span.position, 0), bold=True)
            parts += [printable(text[end : span.start]), word]
            end = span.end
    return "".join([*parts, printable(text[end:stop]), " …" * (stop < len(text))])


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
