"""The construction of each clause, and what syntax alone says of the meanings of two of them."""

from collections import Counter

import polars as pl

from lexicon.model import split_form
from lexicon.senses import parameters as p
from lexicon.syntax.trees import SUBJECTS

BARE = "none"
_OBJECT, _CLAUSE, _INFINITIVE = "obj", "ccomp", "infinitive"
_PREDICATIVE, _SMALL_CLAUSE, _CONTROL = "xcomp", "obj xcomp", "obj infinitive"
_IMPERSONAL = "impersonal "


def with_usages(occurrences: pl.DataFrame, dependents: pl.DataFrame) -> pl.DataFrame:
    """The occurrences, each with its `construction` and `usage`."""
    arguments = dependents.filter(pl.col("position") > 0).join(occurrences, "occurrence", "semi")
    shapes = arguments.select("deprel", "form").unique()
    kinds = pl.Series([_kind(*shape) for shape in shapes.iter_rows()], dtype=pl.Categorical)
    kind = pl.col("kind")
    noun = pl.when(upos="NOUN").then(pl.col("lemma"))
    clauses = (
        arguments.join(shapes.with_columns(kind=kinds), on=["deprel", "form"])
        .sort("slot")
        .group_by("occurrence")
        .agg(
            *(
                (kind == name).any().alias(name)
                for name in ("subject", _OBJECT, _CLAUSE, _INFINITIVE, _PREDICATIVE, "participle")
            ),
            noun=noun.filter(kind == _OBJECT).first(),
        )
    )
    obliques = (
        arguments.filter(deprel="obl")
        .select("occurrence", oblique=pl.col("label").cast(pl.String))
        .unique()
        .sort("oblique")
        .group_by("occurrence")
        .agg(pl.col("oblique").str.join(" "))
    )
    clauses = clauses.join(obliques, on="occurrence", how="left")
    has_object, oblique = pl.col(_OBJECT), pl.col("oblique")
    construction = (
        pl.when(has_object & (pl.col(_PREDICATIVE) | pl.col("participle")))
        .then(pl.lit(_SMALL_CLAUSE))
        .when(_PREDICATIVE)
        .then(pl.lit(_PREDICATIVE))
        .when(pl.col(_INFINITIVE) | pl.col("participle"))
        .then(pl.when(has_object).then(pl.lit(_CONTROL)).otherwise(pl.lit(_INFINITIVE)))
        .when(_CLAUSE)
        .then(pl.lit(_CLAUSE))
        .when(has_object)
        .then(pl.concat_str(pl.lit(_OBJECT), oblique, separator=" ", ignore_nulls=True))
        .otherwise(oblique.fill_null(BARE))
    )
    is_impersonal = ~pl.col("subject") & (construction != BARE)
    construction = pl.when(is_impersonal).then(_IMPERSONAL + construction).otherwise(construction)
    worded = pl.when(construction=_OBJECT).then(pl.format("obj={}", "noun"))
    usage = pl.when(pl.len().over("lang", "verb", "usage") >= p.OBJECT_USAGE_COUNT).then("usage")
    return (
        occurrences.join(clauses, on="occurrence", how="left")
        .with_columns(construction=construction)
        .with_columns(usage=worded)
        .select(*occurrences.columns, "construction", usage=pl.coalesce(usage, "construction"))
    )


def _kind(deprel: str, form: str) -> str:
    if deprel in SUBJECTS:
        return "subject"
    if deprel == "xcomp":
        marker, category = split_form(form)
        if category == "Inf" and marker:
            return _INFINITIVE
        return "participle" if category in ("Inf", "Ger", "Part") else _PREDICATIVE
    return deprel


def suggested_likeness(one: str, other: str, counts: Counter[str]) -> float:
    """From 0 to 1: how alike in meaning two of a verb's constructions are likely to be.

    `counts` are those of all its constructions.
    """
    if one == other:
        return p.LIKENESS_SAME
    if _is_apart(one, other, counts) or _is_apart(other, one, counts):
        return p.LIKENESS_APART
    shared = set(one.split()) & set(other.split())
    if shared:
        return p.LIKENESS_OBJECT if shared == {_OBJECT} else p.LIKENESS_OVERLAP
    return p.LIKENESS_OBLIQUES if "obl:" in one and "obl:" in other else p.LIKENESS_OTHER


def _is_apart(construction: str, other: str, counts: Counter[str]) -> bool:
    """Whether a verb seldom has both constructions in one meaning."""
    count = counts[construction]
    share = count / counts.total()
    # A bare clause may be any other construction with its complements left out.
    is_reduced = other == BARE and counts[BARE] < count
    if share < p.CONSTRUCTION_SHARE or count < p.CONSTRUCTION_COUNT or is_reduced:
        return False
    if construction == _SMALL_CLAUSE:
        # `find it easy` and `get angry` predicate something else than `find it` and `get it`.
        return other not in (_CONTROL, _CLAUSE)
    if construction == _PREDICATIVE:
        return other not in (_CLAUSE, _INFINITIVE)
    if construction == _INFINITIVE:
        with_object = counts[_CONTROL] + counts[_SMALL_CLAUSE]
        is_controlled = with_object > p.CONTROLLED_INFINITIVE_SHARE * count
        is_minor = share < p.MINOR_INFINITIVE_SHARE or counts[BARE] > count
        return is_minor and not is_controlled and other != _CLAUSE
    if construction == _CONTROL:
        return share >= p.CONTROL_SHARE and other == _OBJECT and counts[_OBJECT] > count
    if construction.startswith(_IMPERSONAL):
        return not other.startswith(_IMPERSONAL) and other != construction.removeprefix(_IMPERSONAL)
    if construction.startswith("obl:") and share >= p.PREPOSITION_SHARE:
        # `look for` and `look at` exclude each other; `talk to` and `talk about` do not.
        both = {*construction.split(), *other.split()}
        together = sum(n for name, n in counts.items() if both <= set(name.split()))
        is_rival = other == _OBJECT or other.startswith("obl:")
        seldom_both = together < p.RIVAL_PREPOSITION_SHARE * min(count, counts[other])
        return is_rival and seldom_both and counts[other] >= p.CONSTRUCTION_COUNT
    return False
