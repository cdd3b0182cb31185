"""The dependents that the tree does not settle, and what their treebank's labels say of them."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import polars as pl

from lexicon.frames import parameters as p
from lexicon.storage.tables.values import Tables

FORM = ("lang", "deprel", "form")
TYPE = ("lang", "verb", "deprel", "form")
"""A verb with one form of dependent, such as `čekat obl:na+Acc`, in all corpora."""


def dependents_with_verbs(tables: Tables) -> pl.DataFrame:
    """Each dependent with its `corpus`, `lang` and `verb`, the verb's `uses`, the language's
    `all_uses`, and its `offset` in words from the verb."""
    occurrences = tables.occurrences.select(
        ["corpus", "lang", "verb"],
        occurrence="id",
        offset="word",
        uses=pl.len().over("lang", "verb"),
        all_uses=pl.len().over("lang"),
    )
    dependents = tables.dependents.join(occurrences, on="occurrence", maintain_order="left")
    return dependents.with_columns(offset=pl.col("word") - pl.col("offset"))


def label() -> pl.Expr:
    """True for a labelled argument, false where the lack of a label means an adjunct, else null."""
    marked, labelled = pl.col("marked"), pl.col("standing") == "labelled"
    objects = marked & labelled & (pl.col("relation") != "obl:agent")
    thorough = (objects.sum() / marked.sum().clip(lower_bound=1) >= p.THOROUGH_LABELLING).over(
        "corpus", "lang"
    )
    return pl.when(labelled).then(True).when(thorough).then(False)


def by_type(
    rows: pl.DataFrame,
    keys: Sequence[str],
    describe: Callable[..., tuple[Any, ...]],
    columns: Mapping[str, type],
) -> pl.DataFrame:
    """The rows with new columns, which `describe` gives once for each distinct set of keys."""
    types = rows.select(keys).unique()
    described = pl.DataFrame([describe(*key) for key in types.rows()], columns, orient="row")
    return rows.join(types.hstack(described), on=keys, maintain_order="left")
