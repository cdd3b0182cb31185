"""The dependents that the tree does not settle, with what their clauses and labels show."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import polars as pl

from lexicon.tables.values import Tables

_THOROUGH = 0.1
"""Treebanks that label every oblique argument label about a fifth of the obliques that have an
adposition. Those that label only bare cases (German PUD) or a few verbs (French PUD) stay far
below, and there the lack of a label says nothing."""


def label() -> pl.Expr:
    """True for a labelled argument, false where the lack of a label means an adjunct, else null."""
    marked = pl.col("marked")
    share = (marked & (pl.col("relation") == "obl:arg")).sum() / marked.sum().clip(lower_bound=1)
    thorough = (share >= _THOROUGH).over("corpus", "lang")
    return pl.when(pl.col("standing") == "labelled").then(True).when(thorough).then(False)


TYPE = ("lang", "verb", "deprel", "form")
"""A verb with one form of dependent, such as `čekat obl:na+Acc`, in all corpora."""

_TREEBANK = ("corpus", "lang")


def find_candidates(tables: Tables) -> pl.DataFrame:
    """Obliques and adverbs, in order; `row` is the place of each among all dependents."""
    occurrences = tables.occurrences.lazy().select(
        *_TREEBANK, "verb", occurrence="id", verb_word="word", uses=pl.len().over("lang", "verb")
    )
    dependents = (
        tables.dependents.lazy()
        .with_row_index("row")
        .join(occurrences, on="occurrence", maintain_order="left")
    )
    core, offset = pl.col("standing") == "core", pl.col("word") - pl.col("verb_word")

    def with_a(*deprels: str) -> pl.Expr:
        governors = tables.dependents["occurrence"].filter(
            tables.dependents["deprel"].is_in(deprels)
        )
        return pl.col("occurrence").is_in(governors.implode())

    object_side = (
        dependents.filter(pl.col("deprel") == "obj", pl.col("word") > 0)
        .group_by(_TREEBANK)
        .agg(object_side=offset.sign().sum().sign())
    )
    # Where arguments in the dative are called iobj, a dative called obl is not one.
    passed_over = (
        dependents.filter(~pl.col("deprel").is_in(("nsubj", "csubj")))
        .group_by(*_TREEBANK, "form")
        .agg(passed_over=core.mean())
    )
    return (
        dependents.filter(~core)
        .join(object_side.collect().lazy(), on=_TREEBANK, how="left", maintain_order="left")
        .join(
            passed_over.collect().lazy(), on=[*_TREEBANK, "form"], how="left", maintain_order="left"
        )
        .with_columns(
            transitive=with_a("obj"),
            clausal=with_a("ccomp", "xcomp"),
            distance=offset.abs(),
            displaced=offset * pl.col("object_side").fill_null(0) < 0,
        )
        .drop("upos", "word", "verb_word", "object_side")
        .collect()
    )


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
