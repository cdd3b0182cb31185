"""Actant shifting: a verb's first actant is ACT and its second PAT, whatever they mean.

So a functor may change in translation. The EFF of `proměnit něco v něco` is a PAT under `become`,
which has no third actant, and the PAT of `otevřít dveře` is the ACT of `the door opened`.
"""

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.functors.arguments import CROWDED
from lexicon.frames.functors.votes import ORIGIN, as_votes, pool
from lexicon.model import ACTANTS
from lexicon.syntax.trees import SUBJECTS


def shift(votes: pl.DataFrame, arguments: pl.DataFrame, manual: pl.Series) -> pl.DataFrame:
    """The projected votes, each moved as far as the receiving frame calls for.

    One that comes from a `manual` argument stays as it is between arguments in like positions.
    """
    subject, functor = pl.col("deprel").is_in(SUBJECTS), pl.col("functor")
    # Some treebanks call a lone dative an object, but it is marked as a third actant is.
    direct = (pl.col("deprel") == "obj") & (pl.col("form") != "Dat")
    seen = pl.col("verb_count")
    actor_elsewhere = ((functor == "ACT") & ~subject).any().over("frame")
    needs_patient = functor.is_in(ACTANTS[2:]) & ~pl.col("crowded")
    # `spolupracovat s někým` is an ADDR with its PAT left out, and so is `cooperate with`. Of the
    # verbs with an EFF, only those of speaking leave theirs out: what the words are about.
    may_lack_patient = pl.when(functor == "EFF").then("speaking").otherwise(~direct)
    patient_left_out = pl.col("lone_at_origin") & may_lack_patient
    lone = ~pl.col("role").is_in(CROWDED)
    alike = (subject == pl.col("subject_at_origin")) & (lone == pl.col("lone_at_origin"))
    moved = (
        pl.when(pl.col("origin").is_in(manual.implode()) & alike)
        .then(0)
        .when(subject)
        .then(pl.when(~actor_elsewhere).then(p.USUAL_SHIFT).otherwise(0))
        .when(needs_patient & patient_left_out)
        .then(p.RARE_SHIFT)
        .when(needs_patient)
        .then(p.USUAL_SHIFT * seen / (seen + p.SHIFT_SMOOTHING))
        .when(direct & ~functor.is_in(ACTANTS))
        .then(p.USUAL_SHIFT)
        .otherwise(0)
    )
    crowded = pl.col("role").is_in(CROWDED).any().over("verb", "deprel", "form")
    speaking = ((pl.col("form") == "Quote") | (pl.col("role") == "recipient")).any().over("verb")
    origins = arguments.select(origin="argument", lone_at_origin=lone, subject_at_origin=subject)
    rows = (
        votes.with_columns(origin=ORIGIN)
        .join(origins, on="origin")
        .join(arguments.with_columns(crowded=crowded, speaking=speaking), on="argument")
        .with_columns(moved=moved)
    )
    kept = rows.with_columns(weight=pl.col("weight") * (1 - pl.col("moved")))
    shifted = rows.filter(pl.col("moved") > 0).with_columns(
        functor=pl.when(subject).then(pl.lit("ACT")).otherwise(pl.lit("PAT")),
        weight=pl.col("weight") * pl.col("moved"),
    )
    return pool(as_votes(pl.concat([kept, shifted]), "projected"))
