"""The complements of senses, each with the functor and form under which it counts in its sense.

A frame's functors are decided frame by frame. Within one sense they must agree.
"""

from typing import Literal

import polars as pl

from lexicon.frames.parameters import GUESSED_CONFIDENCE, USUAL_FIT
from lexicon.frames.vallex.entries import PHRASEMES
from lexicon.senses import parameters as p
from lexicon.senses.candidates import with_fit
from lexicon.senses.evidence import category, commonest
from lexicon.storage.tables.values import Tables


def complements_of(
    tables: Tables[Literal["arguments", "slots"]], senses: pl.DataFrame, dependents: pl.DataFrame
) -> pl.DataFrame:
    """Those of the dependents that may have a role.

    `dependents` have their `sense`, and tell whether they are `fixed`. A complement is `licensed`
    by a slot of its sense's entry, with a `status`, or may have `borrowed` its functor from others.
    """
    complements = dependents.filter(
        (pl.col("position") > 0) | (pl.col("functor") != "") | pl.col("fixed")
    )
    complements = _with_phrase_functors(_with_confidence(tables, complements))
    complements = _with_usual_forms(_with_entry_functors(tables, senses, complements))
    return _with_usual_relations(_with_clauses_as_objects(_with_usual_functors(complements)))


def _with_confidence(
    tables: Tables[Literal["arguments"]], complements: pl.DataFrame
) -> pl.DataFrame:
    """Add how sure the functor is: as its argument's, if the two have the same."""
    arguments = tables.arguments.select(
        pl.col("frame").cast(pl.Categorical), "position", "functor", "functor_confidence"
    )
    complements = complements.join(arguments, on=["frame", "position", "functor"], how="left")
    return complements.with_columns(pl.col("functor_confidence").fill_null(GUESSED_CONFIDENCE))


def _with_phrase_functors(complements: pl.DataFrame) -> pl.DataFrame:
    """Give CPHR or DPHR to the fixed words, and take them from the words that only share their
    frame."""
    automatic = pl.col("functor_source") != "manual"
    fixed = pl.col("fixed") & automatic
    astray = pl.col("functor").is_in(PHRASEMES) & ~pl.col("fixed") & automatic
    return complements.with_columns(
        functor=pl.when(fixed & (pl.col("kind") == "idiom"))
        .then(category("DPHR"))
        .when(fixed)
        .then(category("CPHR"))
        .when(astray)
        .then(pl.when(pl.col("deprel") == "nsubj").then(category("ACT")).otherwise(category("PAT")))
        .otherwise("functor"),
        functor_source=pl.when(fixed)
        .then(category("phrase"))
        .when(astray)
        .then(category("default"))
        .otherwise("functor_source"),
    )


def _with_entry_functors(
    tables: Tables[Literal["slots"]], senses: pl.DataFrame, complements: pl.DataFrame
) -> pl.DataFrame:
    """Give the functors of the sense's own Vallex entry to the complements that it `licensed`.

    A frame's functors are those of all its entries together, which may disagree with this one.
    """
    keys = ["sense", "deprel", "form", "functor", "fixed"]
    slots = tables.slots.select(
        "status", "forms", vallex_frame="frame", own="functor", n="position"
    )
    pairs = (
        complements.select(keys)
        .unique()
        .join(senses.select("sense", "lang", "vallex_frame"), on="sense")
        .join(slots, on="vallex_frame")
        .filter(pl.col("fixed") == pl.col("own").is_in(PHRASEMES))
    )
    swap = {"functor": "own", "own": "functor"}
    fixed = pairs.filter("fixed").drop("forms").with_columns(fit=1.0)
    agreed = pl.col("own") == pl.col("functor")
    best = (
        pl.concat([with_fit(pairs.rename(swap)).rename(swap).drop("listed"), fixed])
        .filter(
            (pl.col("fit") >= USUAL_FIT)
            | (agreed & pl.col("deprel").is_in(["nsubj", "obj", "iobj"]))
        )
        .sort(~agreed, -pl.col("fit"), pl.col("status") != "obligatory", "n")
        .unique(keys, keep="first")
        .select(*keys, "own", "status")
    )
    licensed = pl.col("own").is_not_null() & (agreed | (pl.col("functor_source") != "manual"))
    replaced = licensed & (pl.col("functor_source") != "manual")
    return complements.join(best, on=keys, how="left").with_columns(
        licensed=licensed,
        status=pl.when(licensed).then("status"),
        functor=pl.when(replaced).then("own").otherwise("functor"),
        functor_source=pl.when(replaced).then(category("vallex")).otherwise("functor_source"),
    )


def _is_free() -> pl.Expr:
    """Whether neither an entry nor a person has settled the complement."""
    is_settled = pl.col("licensed") | pl.col("fixed") | (pl.col("functor_source") == "manual")
    return ~is_settled & (pl.col("functor") != "")


def _with_usual_forms(complements: pl.DataFrame) -> pl.DataFrame:
    """Read a rare form as the far commoner one with its marker. Taggers mistake cases and verb
    forms, so `k+Gen` beside `k+Dat` or `dass+Inf` beside `dass+Fin` is no form of its own."""
    count = pl.col("count")
    marked = (
        complements.group_by("sense", "deprel", "form", "label")
        .agg(pl.col("functor").mode().sort().first(), count=pl.len())
        .with_columns(marker=pl.col("form").cast(pl.String).str.extract(r"^(.+)\+"))
    )
    usual = marked.sort("count", "label").unique(["sense", "deprel", "marker"], keep="last")
    rare = marked.join(usual, on=["sense", "deprel", "marker"], suffix="_usual").filter(
        p.MISTAGGED_FORM_ODDS * count <= pl.col("count_usual")
    )
    rare = rare.select("sense", "label", "label_usual", "form_usual", "functor_usual")
    is_read = _is_free() & pl.col("label_usual").is_not_null() & (pl.col("reason") != "manual")
    return complements.join(rare, on=["sense", "label"], how="left").with_columns(
        pl.when(is_read).then(f"{name}_usual").otherwise(name).alias(name)
        for name in ("label", "form", "functor")
    )


def _with_usual_functors(complements: pl.DataFrame) -> pl.DataFrame:
    """Within a sense, let an oblique or a clause keep one functor whatever stands beside it.

    An actant that stands alone is PAT in its frame, so the fuller frames know better: `to` is
    ADDR in `talk to her`, because it is in `talk to her about it`.
    """
    deprel, count = pl.col("deprel"), pl.col("count")
    is_free = _is_free() & deprel.is_in(["obl", "ccomp"])
    complements = complements.with_columns(
        like=pl.when(deprel == "obl").then("label").otherwise(deprel)
    )
    weight = pl.when(pl.col("functor") == "PAT").then(count * p.LONE_PATIENT_WEIGHT)
    usual = (
        complements.filter(is_free)
        .group_by("sense", "like", "functor")
        .len("count")
        .with_columns(weight=weight.otherwise(count - 1))
        .sort(-pl.col("weight"), "functor")
        .unique(["sense", "like"], keep="first")
        .select("sense", "like", usual="functor")
    )
    complements = complements.join(usual, on=["sense", "like"], how="left")
    return _borrowing(complements.with_columns(borrowed=False), is_free)


def _with_clauses_as_objects(complements: pl.DataFrame) -> pl.DataFrame:
    """Let an object and a clause be one role if they exclude each other: `say it`, `say that`."""
    is_clause, is_object = pl.col("deprel") == "ccomp", pl.col("deprel") == "obj"
    is_free = _is_free() & (is_clause | (is_object & (pl.col("functor") == "PAT")))
    clauses, objects = pl.col("clause").sum(), pl.col("object").sum()
    usual = (
        complements.filter(is_free)
        .with_columns(clause=is_clause, object=is_object)
        .group_by("sense")
        .agg(
            usual=pl.col("functor").sort_by(pl.col("clause") == (clauses > objects)).last(),
            rarer=pl.min_horizontal(clauses, objects),
            together=pl.len() - pl.col("occurrence").n_unique(),
        )
        .filter(pl.col("together") < p.OBJECT_AND_CLAUSE_SHARE * pl.col("rarer"))
        .select("sense", "usual")
    )
    return _borrowing(complements.join(usual, on="sense", how="left"), is_free)


def _with_usual_relations(complements: pl.DataFrame) -> pl.DataFrame:
    """Give one label to a form that the treebank calls now `obj`, now `obl`: `Gen`."""
    keys = ["sense", "functor", "form"]
    usual = commonest(complements.filter(pl.col("form") != ""), keys, "label").drop("count")
    return complements.update(usual, on=keys)


def _borrowing(complements: pl.DataFrame, is_free: pl.Expr) -> pl.DataFrame:
    """Give the free complements their `usual` functor, and mark those that have `borrowed` it."""
    borrows = (is_free & (pl.col("usual") != pl.col("functor"))).fill_null(False)
    return complements.with_columns(
        borrowed=pl.col("borrowed") | borrows,
        functor=pl.when(borrows).then("usual").otherwise("functor"),
    ).drop("usual")
