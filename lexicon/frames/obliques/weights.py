"""How far each sign moves the log odds that an oblique is an argument.

The weights are in lexicon/weights/obliques.toml.
"""

import polars as pl

from lexicon.frames.vallex.adpositions import MEANINGS, SPATIAL, UNKNOWN
from lexicon.weights import Groups

REASONS = ("form", "noun", "clause", "verb", "vallex", "counterpart", "elsewhere")
"""The groups that make an oblique an object of its verb, whose form the verb chooses."""

ADVERBIAL = "adverbial"
"""The group that is added to ask for a required direction or place, in whatever form."""


def terms() -> dict[str, dict[str, pl.Expr]]:
    """The signs by group. A form's meaning counts as far as it is known, and its use the rest."""
    trust, meaning = pl.col("trust"), pl.col("meaning")
    # What `in` is like elsewhere says nothing of `result in`.
    free = ~pl.col("governed")
    trust, doubt = free * trust, free * (1 - trust)
    meanings = {name: trust * (meaning == name) for name in MEANINGS} | {UNKNOWN: doubt}
    named_place = {
        "named_place": free & pl.col("name") & ~pl.col("animate") & meaning.is_in(SPATIAL)
    }
    use = _columns("length its_pronouns its_nouns its_clauses its_verbs")
    return {
        "form": meanings | {name: doubt * sign for name, sign in use.items()},
        "noun": _columns("time place animate name number plural counted oblique_noun set_phrase")
        | named_place,
        "clause": _columns("transitive clausal bare_beside_object crowded before opening remote"),
        "verb": _columns("habit unseen other_uses motion governed"),
        "vallex": _columns("unlisted expected required"),
        "counterpart": _columns("counterpart labelled_counterpart"),
        "elsewhere": _columns("elsewhere"),
        ADVERBIAL: meanings | _columns("motion habit name place transitive") | named_place,
    }


def _columns(names: str) -> dict[str, pl.Expr]:
    return {name: pl.col(name) for name in names.split()}


def log_odds(weights: Groups, *groups: str) -> list[pl.Expr]:
    """What each of these groups adds, as a column named after it."""
    signs = terms()
    return [
        pl.sum_horizontal(
            signs[group][sign] * weight for sign, weight in weights[group].items()
        ).alias(f"{group}_odds")
        for group in groups
    ]


def probability(*groups: str) -> pl.Expr:
    """From the `log_odds` of these groups."""
    total = pl.sum_horizontal(f"{group}_odds" for group in groups)
    return (1 / (1 + (-total).exp())).round(3)
