"""The option that chooses Honetschläger's method."""

from collections.abc import Sequence
from typing import Annotated

import typer

from lexicon.errors import LexiconError

Variants = Annotated[
    list[str] | None,
    typer.Option(
        "--variant",
        metavar="basic|a|b|c|d",
        help="Use Honetschläger's method, or these variants of it, as in --variant bcd.",
    ),
]


def chosen_variants(given: Sequence[str] | None) -> frozenset[str] | None:
    """The letters of the variants; None if his method is not asked for."""
    if not given:
        return None
    letters = frozenset("".join(given).lower().replace("basic", "")) - set(", ")
    if not letters <= set("abcd"):
        raise LexiconError(
            f"--variant takes basic, or letters from a to d, not {' '.join(given)!r}."
        )
    return letters
