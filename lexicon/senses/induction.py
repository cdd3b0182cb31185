"""Split the senses of a verb that no Vallex has. It keeps one unless the evidence shows more.

The occurrences fall into usages: a construction (`look for X`), or a frequent object (`run a
company`). From the commonest down, a usage joins the sense that it is most like, or founds a new
one if it is unlike them all. Likeness is that of the translations, and where there are few it
leans on what the two constructions suggest.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from math import sqrt

import polars as pl

from lexicon.model import split_form
from lexicon.senses.evidence import SUBJECTS

_UNLIKE = 0.3
"""A usage whose likeness to every sense is below this founds a sense."""

_DOUBT = 2
"""What the constructions suggest counts for as much as this many translated occurrences."""

_LEAST = 5
_LEAST_SHARE = 0.03
"""A sense has at least `_LEAST` occurrences, and this share of its verb's. A third of a rare verb's
are enough, if there are two."""

_CLEAR_SHARE = 0.08
"""A construction that is rarer with its verb may be the parser's, and suggests nothing."""

_MINOR = 0.25
"""A verb that takes an infinitive less often than this is an auxiliary when it does: `have to`."""

_BARE, _OBJECT, _CLAUSE, _INFINITIVE = "none", "obj", "ccomp", "infinitive"
_PREDICATIVE, _SMALL_CLAUSE, _CONTROL = "xcomp", "obj xcomp", "obj infinitive"
_IMPERSONAL = "impersonal "


@dataclass
class _Usage:
    """Occurrences of one verb that stay together. A sense is a usage that others have joined."""

    name: str
    construction: str
    count: int
    translations: Counter[tuple[str, str]] = field(default_factory=Counter)
    """By language and headword."""

    def per_language(self) -> Counter[str]:
        totals = Counter[str]()
        for (lang, _), count in self.translations.items():
            totals[lang] += count
        return totals


def induce_senses(
    occurrences: pl.DataFrame, dependents: pl.DataFrame, translations: pl.DataFrame
) -> pl.DataFrame:
    """The `key` of each `occurrence` that is not in its verb's main sense."""
    verb = ["lang", "verb"]
    frequent = occurrences.filter(pl.len().over(verb) >= 4).select(*verb, occurrence="id")
    members = _usages(frequent, dependents)
    counts = members.group_by(*verb, "usage", "construction").len().sort("usage")
    by_verb: dict[tuple[str, str], dict[str, _Usage]] = defaultdict(dict)
    for lang, headword, name, construction, count in counts.iter_rows():
        by_verb[lang, headword][name] = _Usage(name, construction, count)
    linked = members.join(translations, on="occurrence")
    for lang, headword, name, into, translation, count in (
        linked.group_by(*verb, "usage", "into", "translation").len().iter_rows()
    ):
        by_verb[lang, headword][name].translations[into, translation] = count
    keys = pl.DataFrame(
        [(*named, *pair) for named, own in by_verb.items() for pair in _split(own.values())],
        dict.fromkeys(verb, pl.Categorical) | {"usage": pl.String, "key": pl.String},
        orient="row",
    )
    return members.join(keys, on=[*verb, "usage"]).select("occurrence", "key")


def _usages(occurrences: pl.DataFrame, dependents: pl.DataFrame) -> pl.DataFrame:
    """The occurrences, each with its `construction` and `usage`."""
    arguments = dependents.filter(pl.col("position") > 0).join(occurrences, "occurrence", "semi")
    shapes = arguments.select("deprel", "form").unique()
    kinds = pl.Series([_kind(*shape) for shape in shapes.iter_rows()], dtype=pl.Categorical)
    kind, label = pl.col("kind"), pl.col("label").cast(pl.String)
    is_noun = (kind == _OBJECT) & (pl.col("upos") == "NOUN")
    clauses = (
        arguments.join(shapes.with_columns(kind=kinds), on=["deprel", "form"])
        .sort(
            pl.len().over("lang", "verb", "label"), "label", "slot", descending=[True, False, False]
        )
        .group_by("occurrence")
        .agg(
            *(
                (kind == name).any().alias(name)
                for name in ("subject", _OBJECT, _CLAUSE, _INFINITIVE, _PREDICATIVE, "participle")
            ),
            oblique=label.filter(kind == "oblique").first(),
            noun=pl.col("lemma").filter(is_noun).first(),
        )
    )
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
        .when(~pl.col("subject") & (has_object | oblique.is_not_null()))
        .then(_IMPERSONAL + pl.when(has_object).then(pl.lit(_OBJECT)).otherwise(oblique))
        .when(has_object)
        .then(pl.concat_str(pl.lit(_OBJECT), oblique, separator=" ", ignore_nulls=True))
        .otherwise(oblique.fill_null(_BARE))
    )
    is_frequent = pl.len().over("lang", "verb", "construction", "noun") >= _LEAST
    worded = (pl.col("construction") == _OBJECT) & pl.col("noun").is_not_null() & is_frequent
    return (
        occurrences.join(clauses, on="occurrence", how="left")
        .with_columns(construction=construction)
        .select(
            *occurrences.columns,
            "construction",
            usage=pl.when(worded).then(pl.format("obj={}", "noun")).otherwise("construction"),
        )
    )


def _kind(deprel: str, form: str) -> str:
    if deprel in SUBJECTS:
        return "subject"
    if deprel == "xcomp":
        marker, category = split_form(form)
        if category == "Inf" and marker:
            return _INFINITIVE
        return "participle" if category in ("Inf", "Ger", "Part") else _PREDICATIVE
    return "oblique" if deprel == "obl" else deprel


def _split(usages: Iterable[_Usage]) -> list[tuple[str, str]]:
    """The name of each usage outside the main sense, and the key of its own."""
    first, *others = sorted(usages, key=lambda usage: -usage.count)
    counts = Counter[str]()
    for usage in (first, *others):
        counts[usage.construction] += usage.count
    least = max(2, min(_LEAST, counts.total() / 3), _LEAST_SHARE * counts.total())
    if not others or others[0].count < least:
        return []
    senses, joined = [first], {first.name: first}
    for usage in others:
        likeness = [_likeness(usage, sense, counts) for sense in senses]
        if usage.count >= least and max(likeness) < _UNLIKE:
            senses.append(usage)
            joined[usage.name] = usage
        else:
            sense = joined[usage.name] = senses[likeness.index(max(likeness))]
            sense.count += usage.count
            sense.translations.update(usage.translations)
    main = max(senses, key=lambda sense: sense.count)
    return [(name, f"form:{sense.name}") for name, sense in joined.items() if sense is not main]


def _likeness(usage: _Usage, sense: _Usage, counts: Counter[str]) -> float:
    """From 0 to about 1: the cosine of their translations, drawn towards what is `_suggested`.

    An occurrence is not compared with itself, so small samples do not look unlike by chance.
    """
    suggested = _suggested(usage.construction, sense.construction, counts)
    ours, theirs = usage.per_language(), sense.per_language()
    pairs = sum(count * theirs[lang] for lang, count in ours.items())
    within = _agreement(usage, ours) * _agreement(sense, theirs)
    if not pairs:
        return suggested
    across = sum(n * sense.translations[key] for key, n in usage.translations.items()) / pairs
    if not within:
        return (_DOUBT * suggested + (across > 0.1)) / (_DOUBT + (across > 0.1))
    # A translation that is seen once may be a wrong link.
    seen = min(sum(n - 1 for n in each.translations.values()) for each in (usage, sense))
    return (seen * min(across / sqrt(within), 1) + _DOUBT * suggested) / (seen + _DOUBT)


def _agreement(usage: _Usage, totals: Counter[str]) -> float:
    """How often two of its occurrences have the same translation."""
    pairs = sum(count * (count - 1) for count in totals.values())
    return sum(n * (n - 1) for n in usage.translations.values()) / pairs if pairs else 0


def _suggested(one: str, other: str, counts: Counter[str]) -> float:
    """How alike in meaning two constructions of a verb are, for all that syntax can tell."""
    if one == other:
        return 1
    if _is_apart(one, other, counts) or _is_apart(other, one, counts):
        return 0
    if one.startswith("obl:") and other.startswith("obl:"):
        return 0.55
    return 0.9 if set(one.split()) & set(other.split()) else 0.8


def _is_apart(construction: str, other: str, counts: Counter[str]) -> bool:
    share = counts[construction] / counts.total()
    if share < _CLEAR_SHARE or counts[construction] < _LEAST:
        return False
    if construction in (_SMALL_CLAUSE, _PREDICATIVE):
        # `find it easy` and `get angry` predicate something else than `find it` and `get it`.
        return other not in (_SMALL_CLAUSE, _PREDICATIVE, _CONTROL, _BARE, _CLAUSE, _INFINITIVE)
    if construction == _INFINITIVE:
        return share < _MINOR and other not in (_CONTROL, _CLAUSE)
    if construction.startswith(_IMPERSONAL):
        return not other.startswith(_IMPERSONAL) and other != construction.split()[-1]
    return False
