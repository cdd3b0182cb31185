"""Split the senses of a verb that no Vallex has. It keeps one unless the evidence shows more.

The occurrences fall into usages: a construction (`look for X`), or a frequent object (`run a
company`). The two closest usages are joined, again and again, until those left are unlike. Likeness
is that of the translations, and where there are few it leans on what the constructions suggest.
Last, an occurrence moves to another sense if its own translation clearly belongs there.
"""

from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property, partial
from itertools import combinations, product, starmap
from math import sqrt

import polars as pl

from lexicon.senses import parameters as p
from lexicon.senses.constructions import BARE, suggested_likeness, with_usages

_VERB = ["lang", "verb"]
Translations = dict[str, Counter[str]]
"""The counts of headwords, by language."""


@dataclass(frozen=True, eq=False)
class _Group:
    """A usage, or several under the name and construction of the commonest."""

    name: str
    construction: str
    count: int
    translations: Translations
    joined: tuple["_Group", ...] = ()

    def __add__(self, other: "_Group") -> "_Group":
        translations = {
            lang: self.translations.get(lang, Counter()) + other.translations.get(lang, Counter())
            for lang in self.translations | other.translations
        }
        usages = self.usages + other.usages
        head = min(usages, key=lambda usage: (-usage.count, usage.name))
        return _Group(head.name, head.construction, self.count + other.count, translations, usages)

    @property
    def usages(self) -> tuple["_Group", ...]:
        return self.joined or (self,)

    @cached_property
    def spreads(self) -> dict[str, tuple[int, int, float]]:
        """For each language with two translations: their number, how many repeat an earlier one,
        and how often two of them are the same."""
        return {
            lang: (n, n - len(counts), sum(k * (k - 1) for k in counts.values()) / (n * (n - 1)))
            for lang, counts in sorted(self.translations.items())
            if (n := counts.total()) > 1
        }


def induce_senses(
    occurrences: pl.DataFrame, dependents: pl.DataFrame, translations: pl.DataFrame
) -> pl.DataFrame:
    """The `key` of each `occurrence` of the verbs that have several senses. It is empty in the
    main sense, and names the commonest usage of any other."""
    frequent = occurrences.filter(pl.len().over(_VERB) >= p.VERB_COUNT_TO_SPLIT)
    members = with_usages(frequent.select(*_VERB, occurrence="id"), dependents)
    members = members.filter(pl.col("usage").n_unique().over(_VERB) > 1)
    linked = members.join(translations, on="occurrence")
    translated: dict[tuple[str, ...], Translations] = defaultdict(lambda: defaultdict(Counter))
    counted = linked.group_by(*_VERB, "usage", "into", "translation").len()
    for lang, verb, name, into, translation, count in counted.iter_rows():
        translated[lang, verb, name][into][translation] = count
    usages = defaultdict(list)
    counted = members.group_by(*_VERB, "usage", "construction").len()
    ordered = counted.sort("len", "usage", descending=[True, False])
    for lang, verb, name, construction, count in ordered.iter_rows():
        own = dict(translated.get((lang, verb, name), {}))
        usages[lang, verb].append(_Group(name, construction, count, own))
    keys = pl.DataFrame(
        [(*verb, *pair) for verb, own in usages.items() for pair in _keys(own)],
        dict.fromkeys(_VERB, pl.Categorical) | {"usage": pl.String, "key": pl.String},
        orient="row",
    )
    members = members.join(keys, on=[*_VERB, "usage"])
    if members.is_empty() or translations.is_empty():
        return members.select("occurrence", "key")
    return members.select("occurrence", "key").update(_moved(members, translations), "occurrence")


def _keys(usages: list[_Group]) -> list[tuple[str, str]]:
    """The name of each of a verb's usages, which come commonest first, and the key of its sense.
    There are none if the verb has one sense."""
    counts = Counter[str]()
    for usage in usages:
        counts[usage.construction] += usage.count
    least = min(p.SENSE_COUNT, p.RARE_VERB_SENSE_SHARE * counts.total())
    least = max(2, least, p.SENSE_SHARE * counts.total())
    least_usage = max(2, p.USAGE_SHARE * least)
    founders = [usage for usage in usages[: p.MOST_USAGES] if usage.count >= least_usage]
    if sum(usage.count for usage in founders[1:]) < least:
        return []
    suggested = cache(partial(suggested_likeness, counts=counts))
    pairs = combinations({usage.construction for usage in founders}, 2)
    has_rivals = _has_rival_translations(founders, min(least, p.RIVAL_TRANSLATION_COUNT))
    if not has_rivals and all(suggested(one, other) >= p.USAGE_LIKENESS for one, other in pairs):
        return []

    @cache
    def likeness(one: _Group, other: _Group) -> float:
        return round(_likeness(one, other, suggested(one.construction, other.construction)), 6)

    @cache
    def closeness(one: _Group, other: _Group) -> tuple[float, int]:
        # A usage that mixes two meanings is like both, and must not bring them together.
        large = ([u for u in group.usages if u.count >= least] for group in (one, other))
        return min(starmap(likeness, [(one, other), *product(*large)])), one.count + other.count

    def translated_alike(one: _Group, other: _Group) -> tuple[float, int]:
        return round(_likeness(one, other, p.SENSE_LIKENESS_PRIOR), 6), 0

    groups = _joined(founders, closeness, p.USAGE_LIKENESS)
    groups = _joined(groups, translated_alike, p.SENSE_LIKENESS)
    senses = sorted((group for group in groups if group.count >= least), key=lambda s: -s.count)
    if len(senses) < 2:
        return []
    keys = []
    for group in (*groups, *usages[len(founders) :]):
        sense = group if group in senses else max(senses, key=partial(closeness, group))
        key = "" if sense is senses[0] else f"form:{sense.name}"
        keys += [(usage.name, key) for usage in group.usages]
    return keys


def _has_rival_translations(usages: list[_Group], least: float) -> bool:
    """Whether some language has two translations that are common enough to tell senses apart."""
    totals = Counter[tuple[str, str]]()
    for usage in usages:
        for lang, counts in usage.translations.items():
            for word, count in counts.items():
                totals[lang, word] += count
    langs = [lang for (lang, _), count in totals.items() if count >= least]
    return len(langs) > len(set(langs))


def _joined(
    groups: list[_Group], closeness: Callable[[_Group, _Group], tuple[float, int]], least: float
) -> list[_Group]:
    while len(groups) > 1:
        pairs = list(combinations(groups, 2))
        values = list(starmap(closeness, pairs))
        if max(values)[0] < least:
            break
        one, other = pairs[values.index(max(values))]
        groups = [one + other if group is one else group for group in groups if group is not other]
    return groups


def _likeness(one: _Group, other: _Group, suggested: float) -> float:
    """From 0 to 1: the cosine of their translations, drawn towards what is `suggested`.

    An occurrence is not compared with itself, so small samples do not look unlike by chance. A
    language that tells two meanings apart counts for more than one that has a word for both.
    """
    weighed, weights = p.CONSTRUCTION_SMOOTHING * suggested, float(p.CONSTRUCTION_SMOOTHING)
    for lang, (ours, repeated, agreement) in one.spreads.items():
        theirs, again, within = other.spreads.get(lang, (0, 0, 0))
        # A translation that is seen once may be a wrong link.
        if seen := min(repeated, again):
            counts = other.translations[lang]
            own = one.translations[lang]
            across = sum([own[word] * counts[word] for word in own.keys() & counts.keys()])
            cosine = min(across / (ours * theirs) / sqrt(agreement * within), 1)
            weight = seen * (p.LANGUAGE_WEIGHT - cosine)
            weighed, weights = weighed + weight * cosine, weights + weight
    return weighed / weights


def _moved(members: pl.DataFrame, translations: pl.DataFrame) -> pl.DataFrame:
    """The likeliest `key` of each translated `occurrence`, by naive Bayes."""
    linked = members.join(translations, on="occurrence")
    sense, word = [*_VERB, "key"], [*_VERB, "into", "translation"]
    usual = linked.group_by(word).len("all")
    usual = usual.with_columns(usual=pl.col("all") / pl.col("all").sum().over(*_VERB, "into"))
    is_own = pl.col("key") == pl.col("own")
    together, total = (pl.col(name).fill_null(0) - is_own for name in ("together", "total"))
    expected = p.CONSTRUCTION_SMOOTHING * pl.col("usual")
    ratio = (together + expected) / (total + p.CONSTRUCTION_SMOOTHING) / pl.col("usual")
    is_bare = pl.col("construction") == BARE
    loyalty = pl.when(is_bare).then(p.BARE_LOYALTY).otherwise(p.USAGE_LOYALTY)
    prior = pl.when(is_own).then(loyalty).otherwise(1)
    return (
        linked.rename({"key": "own"})
        .join(usual.filter(pl.col("all") >= p.MOVING_TRANSLATION_COUNT), on=word)
        .join(members.group_by(sense).len("size"), on=_VERB)
        .join(linked.group_by(*word, "key").len("together"), [*word, "key"], "left")
        .join(linked.group_by(*sense, "into").len("total"), [*sense, "into"], "left")
        .with_columns(ratio=ratio.log(), prior=(prior * pl.col("size").sqrt()).log())
        .group_by("occurrence", "key")
        .agg(score=(pl.col("ratio").sum() + pl.col("prior").first()).round(6))
        .sort(-pl.col("score"), "key")
        .unique("occurrence", keep="first")
        .select("occurrence", "key")
    )
