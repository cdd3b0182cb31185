"""Choose a Vallex entry for each occurrence, by its forms, its fillers and its translations.

The choice is log-linear, in two rounds. The first weighs the clause against each entry, and the
entry against the whole verb. In the second, an occurrence follows the others that have the same
filler or translation, since those with telling forms have settled what that word goes with.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from math import log

import numpy as np
import numpy.typing as npt
import polars as pl

from lexicon.model import ACTANTS
from lexicon.senses.evidence import SUBJECTS
from lexicon.tables.values import Tables, cue
from lexicon.vallex.entries import PHRASEMES, Slot, VallexEntry, entries_by_headword
from lexicon.vallex.forms import LIKELY, USUAL
from lexicon.vallex.matching import Complement, align, fit
from lexicon.vallex.uses import Uses, gather_uses

Signs = npt.NDArray[np.float64]

# Fitted by benchmarks/senses_weights.py. No sign names a verb, a form or a language.
WEIGHTS = {
    # The entry alone
    "rank": -0.99,
    "first": 0.51,
    "revisions": 0.35,
    "forms": 0.9,
    # The entry beside all the verb's occurrences
    "optional_seen": 1.26,
    "obligatory_seen": 0.25,
    # The entry beside the clause
    "likelihood": 0.29,
    "filled_optional": -1.17,
    "filled_free": -0.53,
    "filled_idiom": 2.28,
    "filled_light": 1.69,
    "empty_optional": -0.45,
    "empty_actor": -0.34,
    "empty_patient": -0.54,
    "empty_addressee": -0.08,
    "empty_free": -0.41,
    "spare_object": 0.34,
    "spare_clause": 0.39,
    "spare_oblique": -1.36,
    "spare_place": -1.33,
    "adjunct_fits": 2.45,
}

_PAIRED = {"paired": 2.5}
"""For an entry that a bilingual Vallex pairs with the translation. It is set, not fitted."""

_SECOND_ROUND = {"same_filler": 1.0, "same_translation": 1.0}
"""These signs are logarithms of likelihood ratios already."""

_CLAUSE_SIGNS = [name for name in WEIGHTS if name.startswith(("filled_", "empty_", "spare_"))]

_HOPELESS = log(1e-4)
"""An entry that suits a clause so much worse than the best one is not considered."""

_OUTWEIGHED = 4
"""An entry that scores so much less than the best one is left out of the second round."""

_MOST_ENTRIES = 12
"""Of a verb's entries without fixed words, the later ones are too rare to win by form alone."""

_BITS = 50
"""A float holds the filled slots of an entry as bits, for this many slots."""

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
    pairs = _paired(tables, candidates, translations)
    rows = candidates.join(pairs, on=["occurrence", "vallex_frame"], how="left")
    rows = rows.with_columns(score=_weighed({**weights, **_PAIRED}))
    rows = rows.drop(*(set(weights) - {"rank", "filled_idiom", "filled_light"}))
    is_likely = pl.col("score") > pl.col("score").max().over("occurrence") - _OUTWEIGHED
    rows = _with_context(rows.filter(is_likely), dependents, translations)
    # Rounding keeps the order of a sum from deciding a tie.
    final = (pl.col("score") + _weighed(_SECOND_ROUND)).round(6)
    return rows.sort(-final, "rank").unique("occurrence", keep="first")


def _weighed(weights: Mapping[str, float]) -> pl.Expr:
    return pl.sum_horizontal(pl.col(name) * weight for name, weight in weights.items())


def _share(score: pl.Expr) -> pl.Expr:
    odds = (score - score.max().over("occurrence")).exp()
    return odds / odds.sum().over("occurrence")


def candidate_entries(
    tables: Tables, occurrences: pl.DataFrame, dependents: pl.DataFrame
) -> pl.DataFrame:
    """A row for each `occurrence` and each `vallex_frame` that it may have, with the first round's
    signs. `fixed` is the position of the argument that is the entry's fixed word, or 0."""
    named = occurrences.select("lang", headword=pl.col("verb").cast(pl.String)).unique()
    verbs = tables.verbs.select("id", "lang", "headword", "count").join(named, named.columns)
    listed = entries_by_headword(tables, occurrences)
    names = verbs.select("id", "lang", "headword").iter_rows()
    entries = {verb: listed[lang, word] for verb, lang, word in names if (lang, word) in listed}
    uses = gather_uses(tables, entries)
    aligned = _aligned(uses, entries, dict(verbs.select("id", "lang").iter_rows()))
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


def _aligned(
    uses: Uses, entries: Mapping[str, Sequence[VallexEntry]], langs: Mapping[str, str]
) -> pl.DataFrame:
    """Each `use` beside each entry that may suit it, with the entry's `place` in the Vallex."""
    pairs, signs = [], []
    for verb, own in uses.by_verb.items():
        plain, by_word = _by_fixed_word(entries[verb])
        for number, use in own.items():
            worded = {n for each in use.complements for n in by_word.get(each.lemma, ())}
            for n in (*plain, *worded):
                entry = entries[verb][n]
                pairs.append((number, verb, entry.id, n + 1))
                signs.append(_signs(use.complements, entry.slots, langs[verb]))
    named = {"use": pl.UInt32, "verb_id": pl.String, "vallex_frame": pl.String, "place": pl.Int32}
    measured = ["filled", "fixed", "likelihood", *_CLAUSE_SIGNS]
    return (
        pl.DataFrame(pairs, named, orient="row")
        .hstack(pl.DataFrame(np.array(signs).reshape(-1, len(measured)), measured, orient="row"))
        .cast({"filled": pl.Int64, "fixed": pl.Int32})
        .with_columns(pl.col("likelihood") - pl.col("likelihood").max().over("use"))
        .filter(pl.col("likelihood") >= _HOPELESS)
    )


def _by_fixed_word(entries: Sequence[VallexEntry]) -> tuple[list[int], dict[str, list[int]]]:
    """The indices of the first entries that ask for no word, and of the others by their words."""
    plain: list[int] = []
    by_word = defaultdict(list)
    for index, entry in enumerate(entries):
        fixed = [slot for slot in entry.slots if slot.functor in PHRASEMES]
        if not fixed:
            plain.append(index)
        for word in {word for slot in fixed for word in slot.words}:
            by_word[word].append(index)
    return plain[:_MOST_ENTRIES] or [0], by_word


@lru_cache(maxsize=1 << 15)
def _signs(complements: tuple[Complement, ...], slots: tuple[Slot, ...], lang: str) -> Signs:
    """The slots filled (as bits), the fixed word's position, the log-likelihood, and the counts of
    `_CLAUSE_SIGNS`."""
    likelihood, positions = align(complements, slots, lang)
    counts = dict.fromkeys(("", *_CLAUSE_SIGNS), 0)
    filled = fixed = 0
    for position, slot in enumerate(slots, 1):
        counts[_filled(slot) if position in positions else _empty(slot)] += 1
    for index, position in enumerate(positions):
        if not position:
            counts[_spare(complements[index])] += 1
        elif position < _BITS:
            filled |= 1 << position
            if not fixed and slots[position - 1].functor in PHRASEMES:
                fixed = index + 1
    del counts[""]
    return np.array([filled, fixed, log(likelihood + 1e-300), *counts.values()])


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
    listed = fits.filter(pl.col("fit") >= LIKELY, pl.col("position") < _BITS)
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


def _with_context(
    rows: pl.DataFrame, dependents: pl.DataFrame, translations: pl.DataFrame
) -> pl.DataFrame:
    """The candidates with the signs of the second round."""
    entry = ["verb_id", "vallex_frame"]
    rows = rows.with_columns(share=_share(pl.col("score")))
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
    return rows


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
