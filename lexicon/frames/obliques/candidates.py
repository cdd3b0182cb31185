"""The dependents that the tree does not settle, and what their treebank's labels say of them."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Literal

import polars as pl

from lexicon.storage.tables.values import Tables

FORM = ("lang", "deprel", "form")
TYPE = ("lang", "verb", "deprel", "form")
"""A verb with one form of dependent, such as `čekat obl:na+Acc`, in all corpora."""

Reads = Literal["occurrences", "dependents", "form_counts", "noun_counts"]


def find_candidates(tables: Tables[Reads]) -> pl.DataFrame:
    """The obliques and adverbs, in order, with the counts of their forms and nouns.

    Each has its `corpus`, `lang` and `verb`, the verb's `uses`, its `offset` in words from the
    verb, and whether its clause is `transitive` or `clausal`.
    """
    occurrences = tables.occurrences.select(
        "corpus", "lang", "verb", occurrence="id", offset="word", uses=pl.len().over("lang", "verb")
    )

    def beside(*deprels: str) -> pl.Expr:
        having = tables.dependents.filter(pl.col("deprel").is_in(deprels))["occurrence"]
        return pl.col("occurrence").is_in(having.implode())

    return (
        tables.dependents.filter(pl.col("standing") != "core")
        .join(occurrences, on="occurrence", maintain_order="left")
        .join(tables["form_counts"], on=["corpus", *FORM], maintain_order="left")
        .join(tables["noun_counts"], on=["lang", "lemma", "form"], maintain_order="left")
        .with_columns(
            offset=pl.col("word") - pl.col("offset"),
            transitive=beside("obj"),
            clausal=beside("ccomp", "xcomp"),
        )
    )


def label() -> pl.Expr:
    """True for a labelled argument, false where the lack of a label means an adjunct, else null."""
    return pl.when(pl.col("standing") == "labelled").then(True).when("thoroughly").then(False)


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
