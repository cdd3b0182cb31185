"""Choose a Vallex entry for each occurrence, by its forms, its fillers and its translations.

The choice is log-linear, in two rounds. The first weighs the clause against each entry, and the
entry against the whole verb. In the second, an occurrence follows the others that have the same
filler or translation, since those with telling forms have settled what that word goes with.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from math import log

import polars as pl

from lexicon.model import ACTANTS
from lexicon.senses.evidence import SUBJECTS
from lexicon.tables.values import Tables, cue
from lexicon.vallex.entries import PHRASEMES, Slot, VallexEntry, verb_entries
from lexicon.vallex.forms import LIKELY, USUAL
from lexicon.vallex.matching import Complement, align, fit
from lexicon.vallex.uses import Use, gather_uses

# Fitted by benchmarks/senses_weights.py. No sign names a verb, a form or a language.
WEIGHTS = {
    # The entry alone
    "rank": -0.58,
    "first": 0.81,
    "revisions": 1.25,
    "forms": 1.17,
    # The entry beside all the verb's occurrences
    "optional_seen": 1.09,
    "obligatory_seen": 0.4,
    # The entry beside the clause
    "likelihood": 0.36,
    "filled_optional": -1.59,
    "filled_free": -0.83,
    "filled_idiom": 0.96,
    "filled_light": 0.1,
    "empty_optional": -0.5,
    "empty_actor": -0.76,
    "empty_patient": -0.43,
    "empty_addressee": 0.5,
    "empty_free": -0.41,
    "spare_object": 0.48,
    "spare_clause": 0.24,
    "spare_oblique": -1.23,
    "spare_place": -1.45,
    "adjunct_fits": 2.32,
    # The entry beside the other occurrences, in the second round
    "same_verb": 0.3,
    "same_filler": 1.0,
}

_BILINGUAL = {"same_translation": 1.0, "paired": 2.5}
"""Signs that need parallel text, and so have no gold data to be fitted on."""

_CLAUSE_SIGNS = [name for name in WEIGHTS if name.startswith(("filled_", "empty_", "spare_"))]
_SECOND_ROUND = ("same_verb", "same_filler")

_HOPELESS = log(1e-4)
"""An entry that suits a clause so much worse than the best one is not considered."""

_SMOOTHING = 2
"""What the verb's occurrences say counts for as much as this many with the filler in question."""


def choose_entries(
    tables: Tables,
    dependents: pl.DataFrame,
    translations: pl.DataFrame,
    candidates: pl.DataFrame,
    weights: Mapping[str, float] = WEIGHTS,
) -> pl.DataFrame:
    """The likeliest of each occurrence's `candidates`."""
    rows = with_context(tables, dependents, translations, candidates, weights)
    rows = rows.with_columns(share=_shares({**weights, **_BILINGUAL}))
    return rows.sort(-pl.col("share"), "rank").unique("occurrence", keep="first")


def _shares(weights: Mapping[str, float]) -> pl.Expr:
    score = pl.sum_horizontal(pl.col(name) * weight for name, weight in weights.items())
    odds = (score - score.max().over("occurrence")).exp()
    # Rounding keeps the order of a sum from deciding a tie.
    return (odds / odds.sum().over("occurrence")).round(6)


def candidate_entries(
    tables: Tables, occurrences: pl.DataFrame, dependents: pl.DataFrame
) -> pl.DataFrame:
    """A row for each `occurrence` and each `vallex_frame` that it may have, with the first round's
    signs. `fixed` is the position of the argument that is the entry's fixed word, or 0."""
    named = occurrences.select("lang", headword=pl.col("verb").cast(pl.String)).unique()
    verbs = tables.verbs.select("id", "lang", "headword", "count").join(named, named.columns)
    wanted = set(verbs["id"])
    entries = {verb: own for verb, own in verb_entries(tables).items() if verb in wanted}
    uses = gather_uses(tables, entries)
    langs = dict(verbs.select("id", "lang").iter_rows())
    columns = {"use": pl.UInt32, "verb_id": pl.String, "vallex_frame": pl.String}
    columns |= {"place": pl.Int32, "filled": pl.Int64, "fixed": pl.Int32}
    aligned = pl.DataFrame(
        [
            (number, verb, *row)
            for verb, own in uses.by_verb.items()
            for number, use in own.items()
            for row in _alignments(use, entries[verb], langs[verb])
        ],
        columns | dict.fromkeys(["likelihood", *_CLAUSE_SIGNS], pl.Float64),
        orient="row",
    )
    entry = ["verb_id", "vallex_frame"]
    considered = aligned.select(entry).unique().join(verbs, left_on="verb_id", right_on="id")
    considered = considered.with_columns(verb=pl.col("headword").cast(pl.Categorical))
    slots = considered.join(tables.slots, left_on="vallex_frame", right_on="frame")
    overt = dependents.filter(pl.col("word") > 0, ~cue("time"))
    fits = _fits(slots, overt)
    rows = (
        aligned.join(_entry_signs(slots, fits), on=entry, how="left")
        .join(tables.vallex_frames.select("revisions", vallex_frame="id"), on="vallex_frame")
        .with_columns(
            pl.col("revisions").log1p(),
            rank=pl.col("place").log(),
            first=pl.col("place") == 1,
        )
        .join(uses.members, on="use")
    )
    return rows.join(
        _adjunct_fits(rows, overt, fits), on=["occurrence", "vallex_frame"], how="left"
    ).with_columns(pl.col("adjunct_fits", "forms", "optional_seen", "obligatory_seen").fill_null(0))


def _alignments(
    use: Use, entries: Sequence[VallexEntry], lang: str
) -> Iterator[tuple[object, ...]]:
    words = {complement.lemma for complement in use.complements}
    numbered = list(enumerate(entries, 1))
    possible = [(n, entry) for n, entry in numbered if _has_its_words(entry, words)] or numbered
    found = [(entry.id, n, *_signs(use.complements, entry.slots, lang)) for n, entry in possible]
    best = max(likelihood for _, _, _, _, likelihood, _ in found)
    for *entry, likelihood, signs in found:
        if likelihood - best >= _HOPELESS:
            yield *entry, likelihood - best, *signs


def _has_its_words(entry: VallexEntry, words: set[str]) -> bool:
    fixed = [slot for slot in entry.slots if slot.functor in PHRASEMES]
    return not fixed or any(not words.isdisjoint(slot.words) for slot in fixed)


@lru_cache(maxsize=1 << 15)
def _signs(
    complements: tuple[Complement, ...], slots: tuple[Slot, ...], lang: str
) -> tuple[int, int, float, list[int]]:
    """The slots filled (as bits), the fixed word's position, the log-likelihood, and the counts of
    `_CLAUSE_SIGNS`."""
    likelihood, positions = align(complements, slots, lang)
    counts = Counter(
        _filled(slot) if position in positions else _empty(slot)
        for position, slot in enumerate(slots, 1)
    )
    counts.update(_spare(each) for each, n in zip(complements, positions, strict=True) if not n)
    fixed = [i for i, n in enumerate(positions, 1) if n and slots[n - 1].functor in PHRASEMES]
    filled = sum(1 << position for position in set(positions) if position < 63)
    return (
        filled,
        min(fixed, default=0),
        log(likelihood + 1e-300),
        [counts[s] for s in _CLAUSE_SIGNS],
    )


def _filled(slot: Slot) -> str:
    if slot.functor in PHRASEMES:
        return "filled_idiom" if slot.functor == "DPHR" else "filled_light"
    if slot.functor not in ACTANTS:
        return "filled_free"
    return "" if slot.is_required else "filled_optional"


def _empty(slot: Slot) -> str:
    if slot.status != "obligatory":
        return "empty_optional" if slot.status == "optional" else ""
    names = {"ACT": "empty_actor", "PAT": "empty_patient", "ADDR": "empty_addressee"}
    return names.get(slot.functor, "" if slot.functor in (*ACTANTS, "EXT") else "empty_free")


def _spare(complement: Complement) -> str:
    if complement.adjunct:
        return "spare_place"
    names = {"obj": "spare_object", "iobj": "spare_object", "ccomp": "spare_clause"}
    return "spare_oblique" if complement.deprel == "obl" else names.get(complement.deprel, "")


def _fits(slots: pl.DataFrame, dependents: pl.DataFrame) -> pl.DataFrame:
    """Each slot but the actor's with every `label` of its verb that can fill it, how well (`fit`),
    and how often the verb has that label (`seen`)."""
    labels = dependents.filter(~pl.col("deprel").is_in(SUBJECTS))
    pairs = slots.filter(~pl.col("functor").is_in(["ACT", *PHRASEMES])).join(
        labels.group_by("lang", "verb", "deprel", "form", "label").len("seen"), on=["lang", "verb"]
    )
    kinds = pairs.select("deprel", "form", "functor", "forms", "lang").unique()
    fits = [
        fit(Complement(deprel, form), Slot(functor, "", tuple(forms), ()), lang)
        for deprel, form, functor, forms, lang in kinds.iter_rows()
    ]
    fitting = kinds.with_columns(fit=pl.Series(fits, dtype=pl.Float64)).filter(
        pl.col("fit") >= USUAL
    )
    return pairs.join(fitting, on=kinds.columns)


def _entry_signs(slots: pl.DataFrame, fits: pl.DataFrame) -> pl.DataFrame:
    """An entry is likelier for listing many forms, as much-used entries come to, and for having
    slots that the verb is seen to fill."""
    slot = ["verb_id", "vallex_frame", "position"]
    seen, count, status = pl.col("seen").fill_null(0), pl.col("count"), pl.col("status")
    is_needed = (status == "obligatory") & pl.col("functor").is_in(ACTANTS[1:])
    return (
        slots.join(fits.group_by(slot).agg(pl.col("seen").sum()), on=slot, how="left")
        .sort(slot)
        .group_by("verb_id", "vallex_frame")
        .agg(
            forms=pl.col("forms").list.len().sum().log1p(),
            optional_seen=(seen / count).clip(0, 0.2).sqrt().filter(status == "optional").sum(),
            obligatory_seen=((seen + 0.5) / (count + 0.5)).clip(0, 1).log().filter(is_needed).sum(),
        )
    )


def _adjunct_fits(rows: pl.DataFrame, dependents: pl.DataFrame, fits: pl.DataFrame) -> pl.DataFrame:
    """How many of an entry's empty slots list the form of what was taken for an adjunct."""
    listed = fits.filter(pl.col("fit") >= LIKELY, pl.col("position") < 63)
    return (
        dependents.filter(pl.col("position") == 0)
        .select("occurrence", "lang", "verb", "label")
        .join(listed, on=["lang", "verb", "label"])
        .join(
            rows.select("occurrence", "vallex_frame", "filled"), on=["occurrence", "vallex_frame"]
        )
        .filter(pl.col("filled") // 2 ** pl.col("position").cast(pl.Int64) % 2 == 0)
        .group_by("occurrence", "vallex_frame")
        .agg(adjunct_fits=pl.col("position").n_unique())
    )


def with_context(
    tables: Tables,
    dependents: pl.DataFrame,
    translations: pl.DataFrame,
    candidates: pl.DataFrame,
    weights: Mapping[str, float],
) -> pl.DataFrame:
    """The candidates with the signs of the second round."""
    first = {name: weight for name, weight in weights.items() if name not in _SECOND_ROUND}
    rows = candidates.join(
        _paired(tables, candidates, translations), on=["occurrence", "vallex_frame"], how="left"
    ).with_columns(pl.col("paired").fill_null(0))
    entry = ["verb_id", "vallex_frame"]
    rows = rows.with_columns(share=_shares({**first, "paired": _BILINGUAL["paired"]}))
    total = pl.col("share").sum().over("verb_id")
    rows = rows.with_columns(usual=(pl.col("share").sum().over(entry) + 0.1) / (total + 0.1))
    fillers = dependents.filter(pl.col("position") > 0, pl.col("upos") == "NOUN")
    contexts = {
        "same_filler": fillers.select("occurrence", context=pl.struct("label", "lemma").hash()),
        "same_translation": translations.select(
            "occurrence", context=pl.struct("into", "translation").hash()
        ),
    }
    for name, context in contexts.items():
        rows = rows.join(_agreement(rows, context, name), ["occurrence", "vallex_frame"], "left")
    return rows.with_columns(pl.col(*contexts).fill_null(0), same_verb=pl.col("usual").log())


def _agreement(rows: pl.DataFrame, contexts: pl.DataFrame, name: str) -> pl.DataFrame:
    """How much likelier an entry is among the other occurrences with the same `context` than
    among all those of the verb, as a logarithm."""
    share, usual = pl.col("share"), pl.col("usual")
    own = share.sum().over("verb_id", "context", "vallex_frame") - share
    others = share.sum().over("verb_id", "context") - 1
    ratio = (own + _SMOOTHING * usual) / (others + _SMOOTHING) / usual
    return (
        rows.select("occurrence", "verb_id", "vallex_frame", "share", "usual")
        .join(contexts, on="occurrence")
        .with_columns(ratio=ratio.log())
        .group_by("occurrence", "vallex_frame")
        .agg(pl.col("ratio").mean().alias(name))
    )


def _paired(tables: Tables, candidates: pl.DataFrame, translations: pl.DataFrame) -> pl.DataFrame:
    """The candidates that a bilingual Vallex pairs with an entry of their translation."""
    pairs = pl.concat(
        tables.slot_pairs.select(
            lang=f"{own}_lang",
            entry=f"{own}_entry",
            into=f"{other}_lang",
            translation=pl.col(f"{other}_headword").cast(pl.Categorical),
        )
        for own, other in (("source", "target"), ("target", "source"))
    ).join(tables.vallex_frames.select("lang", "entry", vallex_frame="id"), on=["lang", "entry"])
    return (
        candidates.select("occurrence", "vallex_frame")
        .join(translations, on="occurrence")
        .join(pairs, on=["vallex_frame", "into", "translation"], how="semi")
        .select("occurrence", "vallex_frame", paired=1.0)
        .unique()
    )
