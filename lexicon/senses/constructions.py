"""The construction of each clause, and what syntax alone says of the meanings of two of them."""

from collections import Counter

import polars as pl

from lexicon.model import split_form
from lexicon.senses.evidence import SUBJECTS

BARE = "none"
_OBJECT, _CLAUSE, _INFINITIVE = "obj", "ccomp", "infinitive"
_PREDICATIVE, _SMALL_CLAUSE, _CONTROL = "xcomp", "obj xcomp", "obj infinitive"
_IMPERSONAL = "impersonal "

_RECURRING = 3
"""A noun that a verb has so often as its object is a usage of its own."""

_FREQUENT = 4
"""A construction that a verb has fewer times says nothing."""

_CLEAR_SHARE = 0.05
"""A construction that is rarer with its verb may be the parser's, and suggests nothing."""

_MINOR = 0.45
"""A verb that takes an infinitive less often than this has another meaning then: `have to`."""

_GOVERNED = 0.15
"""A preposition that is so common with its verb may mark a meaning: `call for`."""

_CONTROLLING = 0.15
"""A verb with an object and an infinitive less often than this may have a clause of purpose."""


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
    usage = pl.when(pl.len().over("lang", "verb", "usage") >= _RECURRING).then("usage")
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
        return 0.9
    if _is_apart(one, other, counts) or _is_apart(other, one, counts):
        return 0.15
    shared = set(one.split()) & set(other.split())
    if shared:
        return 0.8 if shared == {_OBJECT} else 0.85
    return 0.55 if "obl:" in one and "obl:" in other else 0.7


def _is_apart(construction: str, other: str, counts: Counter[str]) -> bool:
    """Whether a verb seldom has both constructions in one meaning."""
    count = counts[construction]
    share = count / counts.total()
    # A bare clause may be any other, less what the context supplies.
    is_reduced = other == BARE and counts[BARE] < count
    if share < _CLEAR_SHARE or count < _FREQUENT or is_reduced:
        return False
    if construction == _SMALL_CLAUSE:
        # `find it easy` and `get angry` predicate something else than `find it` and `get it`.
        return other not in (_CONTROL, _CLAUSE)
    if construction == _PREDICATIVE:
        return other not in (_CLAUSE, _INFINITIVE)
    if construction == _INFINITIVE:
        is_controlled = counts[_CONTROL] + counts[_SMALL_CLAUSE] > count / 4
        is_minor = share < _MINOR or counts[BARE] > count
        return is_minor and not is_controlled and other != _CLAUSE
    if construction == _CONTROL:
        return share >= _CONTROLLING and other == _OBJECT and counts[_OBJECT] > count
    if construction.startswith(_IMPERSONAL):
        return not other.startswith(_IMPERSONAL) and other != construction.removeprefix(_IMPERSONAL)
    if construction.startswith("obl:") and share >= _GOVERNED:
        # `look for` and `look at` exclude each other; `talk to` and `talk about` do not.
        both = {*construction.split(), *other.split()}
        together = sum(n for name, n in counts.items() if both <= set(name.split()))
        is_rival = other == _OBJECT or other.startswith("obl:")
        return is_rival and together < min(count, counts[other]) / 5 and counts[other] >= _FREQUENT
    return False
