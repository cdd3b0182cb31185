"""Entries by frame as a terminal shows them."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise

from lexicon.apps.cli.entries.styles import colours_along, family_line, marked_example, styled
from lexicon.apps.cli.terminal import printable
from lexicon.dictionary.values.by_frame import Argument, Entry, Frame, Step, Translation
from lexicon.dictionary.values.common import Example
from lexicon.dictionary.view import Numbers, own_numbers
from lexicon.wording import counted

_MARGIN = " " * 12


def frames_text(entries: Iterable[Entry]) -> str:
    blocks = []
    for _, same_verb in groupby(entries, lambda entry: entry.frame.verb):
        own = list(same_verb)
        blocks += ["\n".join(_entry(entry)) for entry in own]
        if own[0].family:
            blocks.append(family_line(own[0].frame.verb, own[0].family))
    return "\n\n".join(blocks)


def _entry(entry: Entry) -> Iterator[str]:
    frame, own = entry.frame, own_numbers(entry.frame)
    yield f"{_frame(frame, own)}    {styled(counted(frame.count, 'example'), dim=True)}"
    if sources := [_provenance(a) for a in frame.arguments if a.functor_source != "default"]:
        yield "  " + styled(", ".join(sources), dim=True)
    for example in entry.examples:
        yield "  " + marked_example(example, own)
    shown = set(entry.examples)
    for translation in entry.translations:
        yield from _translation(translation, shown)


def _frame(frame: Frame, colours: Numbers) -> str:
    arguments = (
        styled(f"{a.marked_functor} {a.label}", colours.get(a.position, 0)) for a in frame.arguments
    )
    return "  ".join([styled(frame.verb, bold=True), *arguments])


def _provenance(argument: Argument) -> str:
    source = "from Vallex" if argument.functor_source == "vallex" else argument.functor_source
    rivals = "".join(f"; or {rival}" for rival in argument.functor_rivals)
    return f"{argument.functor} {source} ({argument.functor_confidence:.2f}{rivals})"


def _translation(translation: Translation, shown: set[Example]) -> Iterator[str]:
    """`shown` gathers the entry's sentences, so that each is printed once."""
    path, chains, target = translation.path, translation.chains, translation.target
    colours = colours_along(translation)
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
    mark = "manual; " if translation.manual else ""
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
