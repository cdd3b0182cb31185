"""Carry functors from Vallex-matched arguments along every path of corresponding arguments.

So a functor may change in translation. The EFF of `proměnit něco v něco` is a PAT under `become`,
which has no third actant, and the PAT of `otevřít dveře` is the ACT of `the door opened`.
"""

import polars as pl

from lexicon.functors.arguments import CROWDED, SUBJECTS, filled_slots
from lexicon.functors.votes import as_votes, pool
from lexicon.model import ACTANTS
from lexicon.tables.values import Tables
from lexicon.vallex.forms import PHRASEMES

_MOSTLY = 0.8
"""The rest of a shifted vote stays, as a visible rival."""

_SELDOM = 0.2

_SEEN_ENOUGH = 1
"""After this many occurrences with no third actant, it is as likely as not that a verb has none."""


def shift(votes: pl.DataFrame, arguments: pl.DataFrame) -> pl.DataFrame:
    """The projected votes, each moved as far as the receiving frame calls for."""
    subject, functor = pl.col("deprel").is_in(SUBJECTS), pl.col("functor")
    # Some treebanks call a lone dative an object, but it is marked as a third actant is.
    direct = (pl.col("deprel") == "obj") & (pl.col("form") != "Dat")
    seen = pl.col("verb_count")
    actor_elsewhere = ((functor == "ACT") & ~subject).any().over("frame")
    needs_patient = functor.is_in(ACTANTS[2:]) & ~pl.col("crowded")
    # `spolupracovat s někým` is an ADDR with its PAT left out, and so is `cooperate with`. Of the
    # verbs with an EFF, only those of speaking leave theirs out: what the words are about.
    patient_left_out = pl.col("lone_at_origin") & pl.when(functor == "EFF").then(
        "speaking"
    ).otherwise(~direct)
    moved = (
        pl.when(subject)
        .then(~actor_elsewhere * _MOSTLY)
        .when(needs_patient & patient_left_out)
        .then(_SELDOM)
        .when(needs_patient)
        .then(_MOSTLY * seen / (seen + _SEEN_ENOUGH))
        .when(direct & ~functor.is_in(ACTANTS))
        .then(_MOSTLY)
        .otherwise(0)
    )
    crowded = pl.col("role").is_in(CROWDED).any().over("verb", "deprel", "form")
    speaking = ((pl.col("form") == "Quote") | (pl.col("role") == "recipient")).any().over("verb")
    origins = arguments.select(origin="argument", lone_at_origin=~pl.col("role").is_in(CROWDED))
    rows = (
        votes.with_columns(origin=pl.col("path").str.split(" ").list.first())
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


_AUTHORITY = 2
"""What lexicographers say of two verbs outweighs the plain copy of a functor this many times."""


def paired_votes(steps: pl.DataFrame, arguments: pl.DataFrame, tables: Tables) -> pl.DataFrame:
    """Votes for the arguments that correspond to one whose matched slot is paired."""
    entries = tables.vallex_frames.select("entry", own_lang="lang", vallex_frame="id")
    matched = filled_slots(tables.matches, tables).join(entries, on="vallex_frame")
    paired = (
        matched.join(_both_ways(tables.slot_pairs), on=["own_lang", "entry", "functor"])
        .cast({"lang": pl.String})
        .join(
            steps.join(arguments.select("argument", "headword"), on="argument"),
            on=["origin", "lang", "headword"],
        )
        .select(
            "argument",
            functor=pl.col("becomes").cast(pl.String),
            weight=_AUTHORITY
            * pl.col("strength")
            * pl.col("score")
            / pl.len().over("origin", "argument", "vallex_frame"),
            path=pl.format("{} {}", "origin", "argument"),
        )
    )
    return as_votes(pool(paired), "projected")


def _both_ways(pairs: pl.DataFrame) -> pl.DataFrame:
    whole = pairs.filter(pl.col("source_functor") != "", pl.col("target_functor") != "")
    return pl.concat(
        whole.select(
            own_lang=f"{own}_lang",
            entry=f"{own}_entry",
            functor=f"{own}_functor",
            lang=f"{other}_lang",
            headword=f"{other}_headword",
            becomes=f"{other}_functor",
        )
        for own, other in (("source", "target"), ("target", "source"))
    )


_HOP = 0.85
"""How much of a functor's weight survives even the best-attested translation."""

_DOUBT = 0.4
"""The links that an argument is imagined to have besides its real ones, so that few weigh less."""

_SIMILAR = 0.2
"""What a sure link by spelling counts for, where a sure link in a sentence pair counts for 1."""

_FULL_HOPS = 3
"""Longer paths only go to arguments that no shorter one has reached."""

_NEGLIGIBLE = 0.01


def project(votes: pl.DataFrame, arguments: pl.DataFrame, tables: Tables) -> pl.DataFrame:
    """Votes for the arguments that have none from a Vallex."""
    steps = _steps(arguments, tables).join(votes, on="argument", how="anti")
    # A phraseme is a fact about one language's words.
    carried = _carry(votes.filter(~pl.col("functor").is_in(PHRASEMES)), steps)
    # Shifting waits for the end of the path, so that a pivot's quirks are not handed on.
    return pl.concat([shift(carried, arguments), paired_votes(steps, arguments, tables)])


def _carry(votes: pl.DataFrame, steps: pl.DataFrame) -> pl.DataFrame:
    """The votes as they arrive over all paths, each weakened by every step.

    The votes for one functor of one argument travel on together, so the work grows with the links
    and not with the paths. They enter no language that their strongest path has entered, so
    evidence is not its own echo. They may return to the language that they began in, which serves
    the verbs that its Vallex lacks.
    """
    frontier = votes.drop("source").with_columns(entered=pl.lit([], pl.List(pl.String)))
    arrived = frontier.clear()
    hops = 0
    while not frontier.is_empty():
        hops += 1
        if hops > _FULL_HOPS:
            steps = steps.join(arrived, on="argument", how="anti")
        # Pivots repeat one another, so many of them must not outvote a shorter path.
        excess = (pl.col("weight").sum().over("argument") * hops).clip(lower_bound=1)
        frontier = (
            _hop(frontier, steps)
            .with_columns((pl.col("weight") / excess).round(9))
            .filter(pl.col("weight") >= _NEGLIGIBLE)
        )
        arrived = pl.concat([arrived, frontier])
    return as_votes(pool(arrived), "projected")


def _hop(frontier: pl.DataFrame, steps: pl.DataFrame) -> pl.DataFrame:
    # Until the votes are pooled, a path is only the number of its row.
    paths = frontier.sort("argument", "functor").with_row_index("row")
    entered = paths.select(path="row", lang="entered").explode("lang", empty_as_null=False)
    moved = (
        paths.select("functor", "weight", origin="argument", path="row")
        .join(steps, on="origin")
        .join(entered, on=["path", "lang"], how="anti")
        .select("argument", "functor", "path", "lang", pl.col("weight") * pl.col("strength"))
    )
    return (
        pool(moved)
        .rename({"path": "row"})
        .join(paths.select("row", "path", "entered"), on="row")
        .select(
            *("argument", "functor", "weight"),
            path=pl.format("{} {}", "path", "argument"),
            entered=pl.concat_list("entered", "lang"),
        )
    )


def _steps(arguments: pl.DataFrame, tables: Tables) -> pl.DataFrame:
    """From `origin` to `argument`: its share of that argument's links to the origin's language."""
    origins = arguments.select(origin="argument", source="frame", origin_lang="lang")
    targets = arguments.select("argument", "lang", target="frame")
    translations = tables.translations.select(
        "source", "target", "kind", "confidence", "reverse_probability"
    )
    links = pl.col("confidence") * (
        pl.when(pl.col("kind") == "similar")
        .then(_SIMILAR * pl.col("reverse_probability") * pl.col("probability"))
        .otherwise("count")
    )
    return (
        tables.correspondences.rename({"source": "origin", "target": "argument"})
        .join(origins, on="origin")
        .join(targets, on="argument")
        .join(translations, on=["source", "target"])
        .select(
            "origin",
            "argument",
            "lang",
            strength=_HOP * links / (links.sum().over("argument", "origin_lang") + _DOUBT),
        )
    )
