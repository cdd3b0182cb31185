"""What a whole language shows of each form and each noun. An oblique is weighed against these."""

from typing import Literal

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.obliques.candidates import FORM, by_type
from lexicon.model import split_form
from lexicon.storage.tables.values import Scans, Written

NOUN = ("lang", "lemma")


def count_obliques(
    tables: Scans[Literal["occurrences", "dependents"]],
) -> Written[Literal["form_counts", "noun_counts"]]:
    """A row for each corpus and form of oblique, and one for each noun and form."""
    occurrences = tables["occurrences"].select("corpus", "lang", occurrence="id", verb_word="word")
    oblique, word = pl.col("standing") != "core", pl.col("word")
    nominal = (word > 0) & ~pl.col("deprel").is_in(["csubj", "ccomp", "xcomp"])
    is_object = (pl.col("standing") == "labelled") & (pl.col("relation") != "obl:agent")
    counts = (
        tables["dependents"]
        .filter(nominal | oblique)
        .join(occurrences, on="occurrence")
        .group_by("corpus", "lemma", *FORM, oblique=oblique)
        .agg(count=pl.len(), objects=is_object.sum(), before=(word < pl.col("verb_word")).sum())
        .cast({"count": pl.Int64})
        .collect(engine="streaming")
    )
    uses = occurrences.group_by("lang").len("all_uses").collect(engine="streaming")
    return {
        "form_counts": _forms(counts.filter("oblique")).join(uses, on="lang"),
        "noun_counts": _nouns(counts),
    }


def _forms(obliques: pl.DataFrame) -> pl.DataFrame:
    """How many obliques are `with_form` among `all_obliques`, the share that stand `usually_before`
    their verb, and whether the treebank labels its oblique arguments `thoroughly`."""
    forms = obliques.group_by("corpus", *FORM).agg(pl.sum("count", "objects", "before"))
    forms = by_type(forms, ["form"], lambda form: (bool(split_form(form)[0]),), {"marked": bool})
    count, marked = pl.col("count"), pl.col("marked")
    labelled = (pl.col("objects") * marked).sum() / (count * marked).sum().clip(lower_bound=1)
    return forms.select(
        "corpus",
        *FORM,
        with_form=count.sum().over(FORM),
        all_obliques=count.sum().over("lang"),
        usually_before=(pl.col("before").sum() / count.sum()).over("lang"),
        thoroughly=(labelled >= p.THOROUGH_LABELLING).over("corpus", "lang"),
    )


def _nouns(counts: pl.DataFrame) -> pl.DataFrame:
    """How often a noun is an oblique (`noun_uses`), and one of this form (`noun_with_form`).

    `oblique_noun` is high for `year`, which is hardly ever a subject or an object.
    """
    count, usual = pl.col("count"), pl.col("usual")
    obliques = count * pl.col("oblique")
    share = (obliques.sum().over(NOUN) - 1 + 2 * usual) / (count.sum().over(NOUN) + 1)
    return (
        counts.with_columns(usual=((obliques.sum() + 1) / (count.sum() + 2)).over("lang"))
        .with_columns(
            oblique_noun=_logit(share) - _logit(usual), noun_uses=obliques.sum().over(NOUN)
        )
        .filter("oblique")
        .group_by(*NOUN, "form")
        .agg(pl.first("oblique_noun", "noun_uses"), noun_with_form=count.sum())
    )


def _logit(share: pl.Expr) -> pl.Expr:
    return (share / (1 - share)).log()
