"""Explanations of functors as a terminal shows them."""

from collections.abc import Iterable, Iterator

from lexicon.dictionary.functor_explanation import ArgumentLink, Explanation, Place, Reasons
from lexicon.dictionary.values.common import marked_functor
from lexicon.wording import counted

_SHOWN = 3
_WAYS = {"similar": "by spelling", "sibling": "the same verb"}


def explanation_lines(explanations: Iterable[Explanation]) -> Iterator[str]:
    for number, each in enumerate(explanations):
        if number:
            yield ""
        yield f"{each.verb}  {each.frame}    {counted(each.count, 'example')}"
        for reasons in each.arguments:
            verdict = f"{reasons.source}, confidence {reasons.confidence:.2f}"
            functor = marked_functor(reasons.functor, reasons.source)
            yield f"  {functor} {reasons.argument}    {verdict}"
            yield from (f"    {name:<9}{text}" for name, text in _grounds(reasons))


def explanation_rows(explanations: Iterable[Explanation]) -> Iterator[dict[str, object]]:
    """A row for each argument."""
    for each in explanations:
        for reasons in each.arguments:
            start = [_place(reasons.origin)] if reasons.origin and reasons.path else []
            yield {
                "verb": each.verb,
                "frame": each.frame,
                "argument": reasons.argument,
                "functor": reasons.functor,
                "source": reasons.source,
                "confidence": reasons.confidence,
                "rivals": reasons.rivals,
                "entries": [slot.entry for slot in reasons.slots],
                "path": " → ".join([*start, *map(_link, reasons.path)]),
            }


def _grounds(reasons: Reasons) -> Iterator[tuple[str, str]]:
    origin = reasons.origin
    if reasons.source == "family":
        yield "family", f"from the Vallex entries of {', '.join(reasons.relatives)}"
    elif reasons.source == "manual":
        yield "manual", "set by a correction"
    elif reasons.source == "phrase":
        yield "phrase", "the fixed word of an idiom or a light verb construction"
    elif origin is None:
        yield "usual", f"for this form in the role: {reasons.role}"
    # The slot that the functor came from goes first.
    for slot in sorted(reasons.slots, key=lambda slot: slot.functor != reasons.functor)[:_SHOWN]:
        entry = f"{slot.vallex} {slot.entry} ({slot.score:.2f})"
        frame = " ".join([slot.headword, *slot.slots])
        yield "slot", f"{slot.functor or 'unnamed'} in {entry}: {frame}"
    if origin and reasons.path:
        place = _place(origin)
        yield "from", f"{place} (manual)" if origin.functor_source == "manual" else place
        yield from (("  to", _link(link)) for link in reasons.path)
        if reasons.functor not in (origin.functor, *(slot.functor for slot in reasons.slots)):
            yield "shifted", f"{origin.functor} there, {reasons.functor} here"
    if reasons.rivals:
        yield "rivals", ", ".join(f"{name} {share:.2f}" for name, share in reasons.rivals.items())
    differing = [
        link
        for link in reasons.counterparts
        if link.to.functor != reasons.functor and link.to.functor_source != "default"
    ]
    for link in differing[:_SHOWN]:
        functor = marked_functor(link.to.functor, link.to.functor_source)
        yield "conflict", f"{functor} in {_link(link)}"
    if differing[_SHOWN:]:
        yield "conflict", f"and {len(differing) - _SHOWN} more; --format json lists them"


def _place(place: Place) -> str:
    return f"{place.lang} {place.verb} [{place.frame}] {place.argument}"


def _link(link: ArgumentLink) -> str:
    return f"{_place(link.to)} ({_WAYS.get(link.kind, f'{link.count:,}×')})"
