"""Choose a Vallex entry for each occurrence, by its forms, its fillers and its translations.

The choice is log-linear, in two rounds. The first weighs the clause against each entry, and the
entry against the whole verb. In the second, an occurrence follows the others of its verb, above all
those with the same filler or translation, since those with telling forms have settled what that
word goes with.
"""

from collections.abc import Callable, Mapping
from typing import Literal

import numpy as np
import numpy.typing as npt
import polars as pl

from lexicon.frames.parameters import USUAL_FIT
from lexicon.frames.vallex.entries import PHRASEMES, PLACES
from lexicon.model import ACTANTS
from lexicon.senses import parameters as p
from lexicon.senses.candidates import Candidates
from lexicon.storage.tables.values import Tables
from lexicon.weights import load_weights

Reals = npt.NDArray[np.float64]

WEIGHTS = load_weights("entries")["signs"]


_FUNCTOR, _STATUS = pl.col("functor"), pl.col("status")
_IS_FIXED = _FUNCTOR.is_in(PHRASEMES)
_IS_REQUIRED = (_STATUS == "obligatory") & ~_IS_FIXED & ~pl.col("subject")
_IS_OPTIONAL = (_STATUS != "obligatory") & _FUNCTOR.is_in(ACTANTS)


def choose_entries(
    tables: Tables[Literal["vallex_frames", "slot_pairs"]],
    candidates: Candidates,
    dependents: pl.DataFrame,
    translations: pl.DataFrame,
    weights: Mapping[str, float] = WEIGHTS,
) -> pl.DataFrame:
    """The likeliest `vallex_frame` of each `occurrence` that has candidates. If it has a fixed
    word, its functor is `phraseme`, and `fixed` is its slot among the dependents, or 0."""
    scored = signs_of(candidates).select("use", "entry", "fixed_word", score=_weighed(weights))
    margin = p.ENTRY_MARGIN + (0 if tables.slot_pairs.is_empty() else p.PAIRED_ENTRY_WEIGHT)
    rows = candidates.uses.join(
        scored.filter(pl.col("score") > pl.col("score").max().over("use") - margin), on="use"
    )
    paired = _paired(tables, candidates, translations)
    rows = rows.join(paired, on=["occurrence", "entry"], how="left")
    rows = rows.with_columns(score=_weighed({"score": 1, "paired": p.PAIRED_ENTRY_WEIGHT}))
    # Rounding keeps the order of a sum from deciding a tie.
    best = _in_context(rows, dependents, translations).sort(-pl.col("score").round(6), "entry")
    words = (
        candidates.filled.filter(_IS_FIXED).sort("position").unique(["use", "entry"], keep="first")
    )
    slots = candidates.complements.group_by("occurrence", "shape").agg(fixed=pl.col("slot").min())
    return (
        best.unique("occurrence", keep="first")
        .join(candidates.entries, on="entry")
        .join(words.select("use", "entry", "shape", phraseme="functor"), ["use", "entry"], "left")
        .join(slots, on=["occurrence", "shape"], how="left")
        .select("occurrence", "vallex_frame", "phraseme", pl.col("fixed").fill_null(0))
    )


def _weighed(weights: Mapping[str, float]) -> pl.Expr:
    return pl.sum_horizontal(pl.col(name) * weight for name, weight in weights.items())


def signs_of(candidates: Candidates) -> pl.DataFrame:
    """Each `use` and `entry` of the candidates' pairs, with the signs in `WEIGHTS`."""
    return (
        candidates.pairs.join(_entry_signs(candidates), on="entry")
        .join(_clause_signs(candidates.filled), on=["use", "entry"], how="left")
        .with_columns(pl.col(*WEIGHTS).cast(pl.Float64).fill_null(0))
    )


def _entry_signs(candidates: Candidates) -> pl.DataFrame:
    """An entry is likelier for standing early, for being revised and listing many forms, as
    much-used entries come to, and for having slots that the verb is seen to fill."""
    overt = candidates.filled.filter(pl.col("standing") != "elided", pl.col("fit") >= USUAL_FIT)
    fillings = (
        overt.join(candidates.pairs, on=["use", "entry"])
        .group_by("entry", "position")
        .agg(seen=pl.col("count").sum())
    )
    seen, count, is_actant = pl.col("seen").fill_null(0), pl.col("count"), _FUNCTOR.is_in(ACTANTS)
    filled = (seen + p.FILLED_SMOOTHING) / (count + p.FILLED_SMOOTHING)
    is_alternative = _STATUS == "alternative"
    signs = (
        candidates.slots.join(fillings, on=["entry", "position"], how="left")
        .join(candidates.pairs.group_by("entry").agg(count.sum()), on="entry", how="left")
        .sort("entry", "position")
        .select(
            "entry",
            worded=_IS_FIXED,
            forms=pl.col("forms").list.len(),
            required_actants=_IS_REQUIRED & is_actant,
            optional_actants=_IS_OPTIONAL,
            required_others=_IS_REQUIRED & ~is_actant
            | is_alternative & pl.struct("entry", "status").is_first_distinct(),
            optional_seen=(seen / count).clip(0, p.MOST_OPTIONAL_SEEN).sqrt() * _IS_OPTIONAL,
            # Of all slots, the addressee is most often left to the context.
            required_seen=filled.log() * (_IS_REQUIRED & (_FUNCTOR != "ADDR")),
        )
        .group_by("entry")
        .sum()
    )
    is_plain, forms = pl.col("worded").fill_null(0) == 0, pl.col("forms")
    return (
        candidates.entries.join(signs, on="entry", how="left")
        .sort("entry")
        .with_columns(
            rank=pl.when(is_plain).then(is_plain.cum_sum().over("headword").log()),
            first=pl.col("headword").is_first_distinct(),
            revised=pl.col("revisions") > 0,
            revisions=pl.col("revisions").log1p(),
            forms=forms.log1p(),
            most_forms=forms == (forms * is_plain).max().over("headword"),
        )
        .drop("headword")
    )


def _clause_signs(filled: pl.DataFrame) -> pl.DataFrame:
    """Counts of the slots that are filled, by their kind and by what fills them."""
    deprel, standing, animacy = pl.col("deprel"), pl.col("standing"), pl.col("animacy")
    is_overt, is_argument = standing != "elided", standing == "argument"
    is_usual = pl.col("usual")
    is_circumstance = _FUNCTOR.is_in(PLACES) | (_STATUS == "alternative")
    signs = {
        "fixed_word": _IS_FIXED,
        "actor": _FUNCTOR == "ACT",
        "other_subject": pl.col("subject") & (_FUNCTOR != "ACT"),
        "poor_fit": pl.col("fit") < USUAL_FIT,
        "patient": is_overt & _IS_REQUIRED & (_FUNCTOR == "PAT"),
        "other_actant": is_overt & _IS_REQUIRED & _FUNCTOR.is_in(ACTANTS[2:]),
        "extent": is_overt & (_FUNCTOR == "EXT"),
        "circumstance": is_overt & is_circumstance,
        "object": deprel.is_in(["obj", "iobj", "ccomp"]) & (standing != "loose"),
        "open_clause": is_argument & (deprel == "xcomp"),
        "oblique": is_argument & (deprel == "obl") & ~is_usual,
        "listed_adjunct": (standing == "adjunct") & ~is_usual,
        "usual_adjunct": (standing == "adjunct") & is_usual,
        "adverbial_clause": (standing == "loose") & (deprel == "ccomp"),
        "animate_addressee": animacy * (_FUNCTOR == "ADDR"),
        # A slot that takes a clause takes the name of an event sooner than that of a person.
        "thing_for_clause": -animacy * pl.col("clausal"),
        "clause_as_effect": ((deprel == "ccomp") - (deprel == "obj").cast(int))
        * (_FUNCTOR == "EFF"),
    }
    counts = (sign.cast(pl.Int32).alias(name) for name, sign in signs.items())
    return filled.select("use", "entry", *counts).group_by("use", "entry").sum()


def _in_context(
    rows: pl.DataFrame, dependents: pl.DataFrame, translations: pl.DataFrame
) -> pl.DataFrame:
    """The candidates with the `score` of the second round."""
    rows = rows.sort("occurrence", "entry").with_row_index("row")
    occurrence, score = rows["occurrence"].rle_id().to_numpy(), rows["score"].to_numpy()
    share, usual, smoothing = pl.col("share"), pl.col("usual"), p.ENTRY_SHARE_SMOOTHING
    own, total = (share.sum().over(key) + smoothing for key in ("entry", "headword"))
    rows = rows.with_columns(share=_shares(score, occurrence)).with_columns(usual=own / total)
    fillers = dependents.filter(pl.col("position") > 0, pl.col("upos") == "NOUN")
    by_filler = _agreement(rows, fillers.select("occurrence", "label", "lemma"))
    by_translation = _agreement(rows, translations.select("occurrence", "into", "translation"))
    score = first = score + p.SAME_FILLER_WEIGHT * by_filler(rows["share"].to_numpy())
    for _ in range(p.TRANSLATION_ROUNDS):
        score = first + by_translation(_shares(score, occurrence))
    is_commonest = (usual > usual.max().over("headword") - 1e-9) | (pl.col("fixed_word") > 0)
    return rows.with_columns(score=pl.Series(score) + p.COMMONEST_ENTRY_WEIGHT * is_commonest)


def _shares(scores: Reals, occurrence: npt.NDArray[np.uint32]) -> Reals:
    odds = np.exp(scores.clip(-300, 300))
    shares: Reals = odds / np.bincount(occurrence, odds)[occurrence]
    return shares


def _agreement(rows: pl.DataFrame, contexts: pl.DataFrame) -> Callable[[Reals], Reals]:
    """A function of the rows' shares: how much likelier each row's entry is among the other
    occurrences in the same context than among all those of the verb, as a logarithm."""
    context = contexts.drop("occurrence").columns
    pairs = (
        rows.select("row", "occurrence", "headword", "entry", "usual")
        .join(contexts.unique(), on="occurrence")
        .with_columns(others=pl.col("occurrence").n_unique().over("headword", *context) - 1)
        .with_row_index("cell")
        .with_columns(pl.col("cell").min().over("entry", *context))
    )
    row, cell, usual, others = (
        pairs[name].to_numpy() for name in ("row", "cell", "usual", "others")
    )
    # Translations into several languages are not independent, and neither are two fillers.
    counts = np.bincount(row, minlength=rows.height).clip(1)

    def agreement(shares: Reals) -> Reals:
        alike = (np.bincount(cell, shares[row])[cell] - shares[row]).clip(0)
        ratio = (alike + p.CONTEXT_SMOOTHING * usual) / (others + p.CONTEXT_SMOOTHING) / usual
        means: Reals = np.bincount(row, np.log(ratio), rows.height) / counts
        return means

    return agreement


def _paired(
    tables: Tables[Literal["vallex_frames", "slot_pairs"]],
    candidates: Candidates,
    translations: pl.DataFrame,
) -> pl.DataFrame:
    """Each `occurrence` with each `entry` that a bilingual Vallex pairs with its translation."""
    pairs = pl.concat(
        tables.slot_pairs.select(
            lang=f"{own}_lang",
            name=f"{own}_entry",
            into=f"{other}_lang",
            translation=pl.col(f"{other}_headword").cast(pl.Categorical),
        )
        for own, other in (("source", "target"), ("target", "source"))
    )
    names = tables.vallex_frames.select(vallex_frame="id", name="entry")
    pairs = candidates.entries.join(names, on="vallex_frame").join(pairs.unique(), ["lang", "name"])
    return (
        candidates.uses.join(translations, on="occurrence")
        .join(pairs, on=["headword", "into", "translation"])
        .select("occurrence", "entry", paired=1.0)
        .unique()
    )
