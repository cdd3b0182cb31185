"""The corpus-wide half of the unit `case`: fill in missing cases, or drop them all."""

import polars as pl

from lexicon.model import split_form
from lexicon.syntax.language import Language

_NOMINAL = ("nsubj", "obj", "iobj", "obl")
_VERB_FORMS = ("Fin", "Inf", "Ger", "Part", "Conv", "Sup", "Quote")
_DECLINED_SHARE = 0.25
"""Nouns have cases if this share of those that are not subjects show one besides Nom."""


def settle_cases(dependents: pl.DataFrame, language: Language) -> pl.DataFrame:
    """The dependents, which have a column `verb`, with their forms completed."""
    key = ["verb", "deprel", "form"]
    own_noun = (pl.col("upos") == "NOUN") & pl.col("relation").cat.starts_with("o")
    sure = pl.col("standing").is_in(("core", "labelled"))
    kinds = dependents.group_by(key).agg(count=pl.len(), nouns=own_noun.sum(), sure=sure.sum())
    parts = pl.DataFrame(
        [(form, *split_form(form)) for form in kinds["form"].unique()],
        schema={"form": pl.Categorical, "marker": pl.String, "case": pl.String},
        orient="row",
    )
    kinds = kinds.join(parts, on="form").filter(
        pl.col("deprel").is_in((*_NOMINAL, "xcomp")) & ~pl.col("case").is_in(_VERB_FORMS)
    )
    declined = language.cases or _nouns_are_declined(kinds)
    kinds = _fill(kinds) if declined else _strip(kinds)
    form = pl.concat_str("marker", "case", separator="+").str.strip_prefix("+")
    settled = pl.when(pl.col("case") == "").then("marker").otherwise(form).cast(pl.Categorical)
    return dependents.join(
        kinds.select(*key, settled=settled), on=key, how="left", maintain_order="left"
    ).with_columns(form=pl.coalesce("settled", "form"))


def _nouns_are_declined(kinds: pl.DataFrame) -> bool:
    """Swedish nouns are all marked Nom, which tells as little as no mark."""
    nouns = kinds.filter(pl.col("deprel") != "nsubj", pl.col("nouns") > 0)
    if nouns.is_empty():
        return bool((kinds["case"] != "").any())
    marked = nouns.filter(~pl.col("case").is_in(("", "Nom")))
    return bool(marked["nouns"].sum() >= _DECLINED_SHARE * float(nouns["nouns"].sum()))


def _strip(kinds: pl.DataFrame) -> pl.DataFrame:
    """No case at all. A dative pronoun takes the adposition of dative nouns: `le`, `a Ana`."""
    nouns = kinds.filter(pl.col("deprel") == "obl", pl.col("marker") != "", pl.col("sure") > 0)
    votes = nouns.group_by("marker").agg(pl.col("sure").sum())
    usual = votes.sort("sure", "marker")["marker"].last() or ""
    dative = (pl.col("deprel") == "obl") & (pl.col("marker") == "") & (pl.col("case") == "Dat")
    marker = pl.when(dative).then(pl.lit(usual)).otherwise("marker")
    return kinds.with_columns(marker=marker, case=pl.lit(""))


def _fill(kinds: pl.DataFrame) -> pl.DataFrame:
    """A missing case is the commonest one of the same slot with this verb, or else with any."""
    deprel, case = pl.col("deprel"), pl.col("case")
    # An unmarked object, as in Turkish or Hindi, says nothing about the verb.
    missing = (case == "") | ((deprel == "obj") & (case == "Nom"))
    # Only an adposition or a core relation makes two caseless words comparable.
    comparable = deprel.is_in(("nsubj", "obj", "iobj")) | (pl.col("marker") != "")
    known = kinds.filter(~missing, ~case.str.contains(",", literal=True))
    for name, key in (("own", ["verb", "deprel", "marker"]), ("any", ["deprel", "marker"])):
        votes = known.group_by(*key, "case").agg(pl.col("count").sum())
        winner = case.sort_by("count", "case", descending=[True, False]).first().alias(name)
        kinds = kinds.join(votes.group_by(key).agg(winner), on=key, how="left")
    usual = deprel.cast(pl.String).replace_strict(
        {"nsubj": "Nom", "obj": "Acc", "iobj": "Acc"}, default=""
    )
    filled = pl.coalesce("own", pl.when(comparable).then("any"), usual)
    return kinds.with_columns(
        case=pl.when(missing & (deprel != "xcomp")).then(filled).otherwise(case)
    )
