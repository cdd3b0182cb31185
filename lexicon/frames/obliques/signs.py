"""What an oblique's own language shows: its form, its noun, its clause and its verb's habits.

Each sign is a number that names no language and no word. A verb chooses the form of its argument,
and a noun that of its adjunct, so the main signs ask which of the two predicts the form. Only the
other uses of the verb or noun are counted, never the oblique itself.
"""

from math import log

import polars as pl
from anyascii import anyascii

from lexicon.frames import parameters as p
from lexicon.frames.obliques.candidates import FORM, TYPE, by_type
from lexicon.frames.vallex.adpositions import DIRECTIONS, listed_meaning
from lexicon.frames.vallex.entries import without_reflexive
from lexicon.languages.catalogue import language_of
from lexicon.model import join_form, split_form

_IN_CLAUSE = ("occurrence", "deprel", "form")
_CUES = "time place animate name number pronoun plural counted opening remote"
_MOSTLY_SPATIAL = ("into", "out_of", "path")


def with_signs(candidates: pl.DataFrame) -> pl.DataFrame:
    """The candidates, in order, with their signs."""
    candidates = by_type(
        candidates,
        FORM,
        _describe_form,
        {"meaning": str, "trust": float, "marked": bool, "length": float},
    )
    candidates = by_type(candidates, ["cues"], _read_cues, dict.fromkeys(_CUES.split(), bool))
    return _with_habits(_with_governed(candidates))


def _describe_form(lang: str, deprel: str, form: str) -> tuple[str, float, bool, float]:
    marker = split_form(form)[0]
    # Adpositions that verbs govern are old, and so they are short.
    letters = min(max(len(anyascii(marker)), p.SHORTEST_MARKER), p.LONGEST_MARKER)
    length = log(letters / p.USUAL_MARKER) if marker else 0
    # An adverb of place is weighed as a noun would be that may be a place or a direction.
    meaning, trust = ("on", 1.0) if deprel == "advmod" else listed_meaning(lang, form)
    return meaning, trust, bool(marker), length


def _read_cues(cues: str) -> tuple[bool, ...]:
    return tuple(cue in cues.split() for cue in _CUES.split())


def _with_governed(candidates: pl.DataFrame) -> pl.DataFrame:
    """Whether the language's file lists the verb as governing the form."""

    def governs(lang: str, verb: str, form: str) -> tuple[bool]:
        listed = language_of(lang).governed
        if not listed:
            return (False,)
        marker, cases = split_form(form)
        spellings = (marker, *(join_form(marker, case) for case in cases.split(",")))
        return (any(verb in listed.get(found, ()) for found in spellings),)

    plain = candidates.with_columns(plain=without_reflexive(pl.col("verb").cast(pl.String)))
    return by_type(plain, ("lang", "plain", "form"), governs, {"governed": bool}).drop("plain")


def _with_habits(candidates: pl.DataFrame) -> pl.DataFrame:
    """How well the verb predicts the form, and how well the noun does.

    The habits of `wait for` say nothing of `wait for hours`, nor the other way round.
    """
    uses, untimed = pl.col("uses"), ~pl.col("time")
    alike = untimed.sum().over(TYPE) - untimed.sum().over(_IN_CLAUSE)
    with_noun = pl.col("noun_with_form") - 1
    expected = (pl.col("noun_uses") - 1) * pl.col("with_form") / pl.col("all_obliques")
    usual = (pl.col("with_form") / pl.col("all_uses")).clip(upper_bound=p.MOST_USUAL_SHARE)
    lift = (with_noun + p.SET_PHRASE_SMOOTHING) / (expected + p.SET_PHRASE_SMOOTHING)
    before = pl.col("offset") < 0
    return (
        # A temporal adposition gives the cue by itself (look after), and must not count twice.
        candidates.with_columns(time=pl.col("time") & (pl.col("meaning") != "time"))
        .with_columns(alike=alike)
        .with_columns(
            habit=untimed * ((pl.col("alike") / (uses + 1)).sqrt() - usual.sqrt()).clip(0, 1),
            governed=untimed & pl.col("governed"),
            unseen=(pl.col("alike") == 0) * (uses - 1).clip(0, p.MOST_UNSEEN_USES).log1p(),
            # v případě, na základě: one noun in one form, with any verb.
            set_phrase=~pl.col("pronoun") * lift.log(),
            crowded=pl.len().over("occurrence") > 1,
            before=before - pl.col("usually_before"),
            bare_beside_object=pl.col("transitive") & ~pl.col("marked") & (pl.col("form") != "Dat"),
        )
        .drop("alike")
    )


def motion() -> pl.Expr:
    """For a direction, how often its verb has other directions: `onto` a verb of motion is one."""
    meaning = pl.col("meaning")
    direction = meaning.is_in(DIRECTIONS)
    place = pl.col("place") | (pl.col("name") & ~pl.col("animate"))
    trusted = pl.col("trust") >= p.SPATIAL_TRUST
    spatial = (meaning.is_in(_MOSTLY_SPATIAL) & trusted) | (direction & place)
    others = (spatial.sum().over("lang", "verb") - spatial) / pl.col("uses")
    return ((direction & ~pl.col("governed")) | (pl.col("deprel") == "advmod")) * others.clip(0, 1)


def _summed() -> dict[str, pl.Expr]:
    """The values that are added up over all the uses of a form, by the sign that each gives."""
    noun, clause = pl.col("noun_odds"), pl.col("clause_odds")
    return {
        "its_pronouns": _whole(pl.col("pronoun")),
        "its_nouns": _whole(noun),
        "its_clauses": _whole(clause),
        "its_verbs": _whole(pl.col("habit")),
        "other_uses": _whole(noun + clause),
    }


def form_sums(candidates: pl.DataFrame) -> pl.DataFrame:
    """What these candidates add to the sums of each form."""
    sums = {sign: value.sum() for sign, value in _summed().items()}
    return candidates.group_by(*FORM, doubtful=pl.col("trust") < 1).agg(count=pl.len(), **sums)


def with_form_signs(candidates: pl.DataFrame, sums: pl.DataFrame) -> pl.DataFrame:
    """The candidates with the signs that need the `form_sums` of their whole language."""
    forms = sums.group_by(*FORM, "doubtful").sum()
    signs = forms.select(
        *FORM,
        *(_with_any_verb(sign) for sign in _summed() if sign != "other_uses"),
        average=(pl.col("other_uses").sum() / pl.col("count").sum()).over("lang"),
    )
    candidates = candidates.join(signs, on=FORM, maintain_order="left")
    return candidates.with_columns(other_uses=_in_other_uses()).drop("average")


def _in_other_uses() -> pl.Expr:
    """How far the nouns and clauses of the verb's other uses with this form are above average."""
    value, others = _summed()["other_uses"], pl.len().over(TYPE) - 1
    excess = value.sum().over(TYPE) - value - others * pl.col("average")
    return excess / (others + p.OTHER_USES_SMOOTHING) / 1000


def _with_any_verb(sign: str) -> pl.Expr:
    """How far a value is, in all uses of the form, above the average of adpositions."""
    value, count, doubtful = pl.col(sign), pl.col("count"), pl.col("doubtful")
    average = (value * doubtful).sum() / (count * doubtful).sum().clip(lower_bound=1)
    return (value - count * average.over("lang")) / (count + p.FORM_SMOOTHING) / 1000


def _whole(value: pl.Expr) -> pl.Expr:
    """In thousandths, since sums of whole numbers do not depend on the order of the rows."""
    return (1000 * value.cast(pl.Float64)).round().cast(pl.Int64)
