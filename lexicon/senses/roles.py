"""The roles of senses: which complements are one role, and which are noise.

Complements with one functor are one role, so `čekat na+Acc` and `čekat, až` differ only in the form
of PAT. A form is listed if it is commoner in the sense than parsing errors would make it.
"""

from typing import Literal

import polars as pl

from lexicon.frames.vallex.entries import PHRASEMES, PLACES
from lexicon.model import ACTANTS, split_label
from lexicon.senses import parameters as p
from lexicon.senses.evidence import category, commonest
from lexicon.storage.tables.values import Scans, Tables, Written
from lexicon.syntax.trees import SUBJECTS

_ORDER = (ACTANTS[0], *PHRASEMES, *ACTANTS[1:])


_DIGITS = 3
_FORM = ["sense", "functor", "label"]


def find_roles(
    tables: Tables[Literal["noise_rates"]], senses: pl.DataFrame, complements: pl.DataFrame
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The roles of the senses, and their complements.

    Each complement gets the position of its `role` or 0, and tells whether its form is `listed`.
    """
    # Of two complements with one functor, the first in the frame has the role.
    complements = complements.sort(
        ~pl.col("fixed"), ~pl.col("licensed"), pl.col("position") == 0, "position", "slot"
    ).with_columns(first=pl.struct("occurrence", "functor").is_first_distinct())
    forms = _listed_forms(tables, senses, complements.filter("first", pl.col("functor") != ""))
    complements = complements.join(
        forms.select(*_FORM, listed=True), on=_FORM, how="left"
    ).with_columns(listed=pl.col("listed").fill_null(False) & pl.col("first"))
    # A subject in an odd case is still the subject, but an odd oblique is rather an adjunct.
    filling = pl.col("listed") | (pl.col("first") & (pl.col("deprel") != "obl"))
    roles = _roles(senses, forms, complements.filter(filling))
    places = roles.select("sense", "functor", role="position")
    complements = complements.join(places, on=["sense", "functor"], how="left")
    return roles, complements.with_columns(role=pl.when(filling).then("role").fill_null(0))


def measure_noise(tables: Scans[Literal["verbs", "frames"]]) -> Written[Literal["noise_rates"]]:
    """For each `lang` and `label`, the share of occurrences that may have it by `noise`.

    Few verbs govern a given form, so a rate that many verbs reach is that of errors.
    """
    frequent = tables["verbs"].filter(pl.col("count") >= p.NOISE_VERB_COUNT)
    verbs = frequent.select("lang", verb="id", all="count")
    rates = (
        tables["frames"]
        .select("verb", "count", label=pl.col("label").str.split(" ").list.unique())
        .join(verbs, on="verb")
        .explode("label", empty_as_null=False)
        .group_by("lang", "label", "verb")
        .agg(rate=pl.col("count").sum() / pl.col("all").first())
        .join(verbs.group_by("lang").len("verbs"), on="lang")
    )
    rank = pl.col("rate").rank("ordinal", descending=True).over("lang", "label")
    noise = rates.filter(rank == pl.col("verbs") // p.VERBS_PER_NOISY_VERB + 1).select(
        "lang", pl.col("label").cast(pl.Categorical), noise=pl.col("rate").clip(0, p.MOST_NOISE)
    )
    return {"noise_rates": noise.collect()}


def _listed_forms(
    tables: Tables[Literal["noise_rates"]], senses: pl.DataFrame, complements: pl.DataFrame
) -> pl.DataFrame:
    """The forms that a dictionary would list for each functor of each sense, with their `count`."""
    count, total = pl.col("count"), pl.col("total")
    forms = (
        complements.group_by(_FORM)
        .agg(
            pl.col("lang", "deprel").first(),
            pl.col("licensed", "fixed").any(),
            count=pl.len(),
            manual=((pl.col("functor_source") == "manual") | (pl.col("reason") == "manual")).any(),
            guessed=(pl.col("functor_source") == "default").mean() > 0.5,
        )
        .join(senses.select("sense", "vallex_frame", total="count"), on="sense")
        .join(tables["noise_rates"], on=["lang", "label"], how="left")
        .with_columns(whole=count.sum().over("sense", "functor"))
    )
    noise = total * pl.col("noise").fill_null(0).clip(p.LEAST_NOISE)
    has_entry = pl.col("vallex_frame") != ""
    noise = pl.when(has_entry).then(p.UNLISTED_NOISE_FACTOR * noise).otherwise(noise)

    def is_clear(seen: pl.Expr) -> pl.Expr:
        above_noise = seen > noise + p.NOISE_DEVIATIONS * noise.sqrt()
        return (seen >= 2) & above_noise | (seen > p.CLEAR_FORM_SHARE * total)

    is_main = count == count.max().over("sense", "functor")
    whole, is_spatial = pl.col("whole"), pl.col("functor").is_in(PLACES)
    is_rare_role = whole < p.DOUBTFUL_ROLE_SHARE * total
    # A direction has many forms, each of them rare.
    is_place = is_spatial & is_clear(whole) & ~is_rare_role
    # A parser's errors gather in the roles that no Vallex and no translation vouches for.
    is_doubtful = pl.col("guessed") | has_entry | is_spatial
    is_minor = (is_doubtful & is_rare_role) | (count < p.MINOR_FORM_SHARE * whole)
    is_subject = pl.col("deprel").is_in(SUBJECTS)
    is_odd_subject = is_subject & ~is_main & (count < p.ODD_SUBJECT_SHARE * total)
    is_attested = (count >= (total / p.OCCURRENCES_PER_LICENSED).ceil()) & (is_main | (count >= 2))
    is_place_form = is_main | ((count >= 2) & (count >= p.PLACE_FORM_SHARE * whole))
    return forms.filter(
        pl.col("manual")
        | (is_clear(count) & ~is_odd_subject & ~is_minor)
        | (pl.col("licensed") & (is_attested | (count >= p.LICENSED_ONCE_SHARE * total)))
        | (is_place & is_place_form)
    ).select(*_FORM, "count")


def _roles(senses: pl.DataFrame, forms: pl.DataFrame, complements: pl.DataFrame) -> pl.DataFrame:
    keys = ["sense", "functor"]
    listed = (
        forms.with_columns(
            share=(pl.col("count") / pl.col("count").sum().over(keys)).round(_DIGITS)
        )
        .sort(-pl.col("count").cast(pl.Int64), "label")
        .group_by(keys)
        .agg(forms=pl.col("label").cast(pl.String), form_shares="share")
    )
    used = complements.group_by(keys).agg(
        count=pl.len(),
        required=(pl.col("status") == "obligatory").any(),
        licensed=pl.col("licensed").any(),
        manual=(pl.col("functor_source") == "manual").any(),
        confidence=(pl.col("functor_confidence") * 1000).round().cast(pl.Int64).mean() / 1000,
    )
    sources = commonest(complements.filter(~pl.col("borrowed")), keys, "functor_source")
    words = commonest(complements.filter("fixed"), keys, "lemma").select(*keys, word="lemma")
    rank = pl.col("functor").cast(pl.String).replace_strict(_ORDER, range(len(_ORDER)), default=99)
    share = pl.col("count") / pl.col("total")
    source = pl.col("functor_source").fill_null("default")
    return (
        listed.join(used, on=keys)
        .join(sources.drop("count"), on=keys, how="left")
        .join(words, on=keys, how="left")
        .join(senses.select("sense", "lang", total="count"), on="sense")
        .sort("sense", rank, "functor")
        .with_columns(
            pl.col("word").cast(pl.String).fill_null(""),
            position=pl.int_range(1, pl.len() + 1, dtype=pl.Int32).over("sense"),
            share=share.round(_DIGITS),
            optional=(share < p.OBLIGATORY_SHARE) & ~pl.col("required"),
            functor_source=pl.when("manual").then(category("manual")).otherwise(source),
            functor_confidence=pl.when("manual").then(1.0).otherwise("confidence").round(_DIGITS),
        )
    )


def patterns(roles: pl.DataFrame) -> pl.DataFrame:
    """Each `sense` with its roles on one line: `ACT Nom  (PAT na+Acc | až+Fin)`."""
    labels = roles["forms"].explode(empty_as_null=False).unique().drop_nulls()
    names = {label: split_label(label)[1] or label for label in labels}
    forms = pl.col("forms").list.eval(pl.element().replace(names)).list.unique(maintain_order=True)
    text = pl.concat_str(
        "functor",
        pl.when(pl.col("functor_source") == "default").then(pl.lit("? ")).otherwise(pl.lit(" ")),
        pl.when(pl.col("word") != "").then("word").otherwise(forms.list.join(" | ")),
    )
    written = pl.when("optional").then("(" + text + ")").otherwise(text)
    return (
        roles.select("sense", "position", pattern=written)
        .sort("position")
        .group_by("sense")
        .agg(pl.col("pattern").str.join("  "))
    )
