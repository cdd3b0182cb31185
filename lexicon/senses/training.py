"""Carry a user's sense tags over to the untagged occurrences of the same verbs.

It is naive Bayes: each clue moves the odds of a tag by how much commoner the tag is among the
tagged occurrences with that clue than among all those of the verb.
"""

from typing import Literal

import polars as pl

from lexicon.senses import parameters as p
from lexicon.senses.evidence import with_tokens
from lexicon.storage.tables.values import Tables
from lexicon.syntax.trees import SUBJECTS

_VERB = ["lang", "verb"]

Reads = Literal["sentences", "occurrences", "instances", "vallex_frames"]


def follow_tags(
    tables: Tables[Reads],
    assignment: pl.DataFrame,
    tagged: pl.DataFrame,
    dependents: pl.DataFrame,
    translations: pl.DataFrame,
) -> pl.DataFrame:
    """The assignment with the `tagged` occurrences' senses in place of the program's.

    A tag that is the id of one of the verb's Vallex entries stands for that entry. A sense in which
    no occurrence is tagged stays, unless the tags are so many that they would have met it.
    """
    verbs = tables.occurrences.select(*_VERB, occurrence="id").join(tagged, _VERB, "semi")
    members = assignment.join(verbs, on="occurrence").join(
        tagged.select("occurrence", "tag"), on="occurrence", how="left"
    )
    is_tagged = pl.col("tag").is_not_null()
    members = members.filter(
        is_tagged.any().over(*_VERB, "key") | (is_tagged.mean().over(_VERB) > p.TAGGED_SHARE)
    )
    clues = _clues(tables, members, dependents, translations)
    guessed = _guess(members.filter(is_tagged), members.filter(~is_tagged), clues)
    members = members.update(guessed, on="occurrence")
    entries = tables.vallex_frames.select("lang", "headword", tag="entry", listed="id")
    is_listed = pl.col("listed").is_not_null()
    retagged = (
        members.join(entries, on=["lang", "tag"], how="left")
        .sort(pl.col("headword") != pl.col("verb").cast(pl.String), "listed")
        .unique("occurrence", keep="first")
        .select(
            "occurrence",
            key=pl.when(is_listed).then(pl.lit("entry:")).otherwise(pl.lit("tag:")) + pl.col("tag"),
            vallex_frame=pl.coalesce("listed", "vallex_frame"),
        )
    )
    return assignment.update(retagged, on="occurrence")


def _clues(
    tables: Tables[Reads],
    members: pl.DataFrame,
    dependents: pl.DataFrame,
    translations: pl.DataFrame,
) -> pl.DataFrame:
    """Each `clue` of each `occurrence`, as a number, with its `weight`."""
    own = members.select("occurrence")
    overt = dependents.filter(pl.col("word") > 0).join(own, on="occurrence")
    around = (
        with_tokens(tables, own).with_columns(side=[-2, 0, 1]).explode("side", empty_as_null=False)
    )
    index = pl.col("verb_word") + pl.col("side")
    word = pl.col("tokens").list.get(index, null_on_oob=True).str.to_lowercase()
    kinds = {
        "sense": (members, ["key"]),
        "frame": (tables.instances.join(own, on="occurrence"), ["frame"]),
        "form": (overt.filter(~pl.col("deprel").is_in(SUBJECTS)), ["label"]),
        "filler": (overt, ["deprel", "lemma"]),
        "cues": (overt, ["label", "upos", "cues"]),
        "translation": (translations.join(own, on="occurrence"), ["into", "translation"]),
        "neighbour": (around.filter(index >= 0).with_columns(word=word), ["side", "word"]),
    }
    return pl.concat(
        rows.select(
            "occurrence",
            clue=pl.struct(*columns, kind=pl.lit(name)).hash(),
            weight=p.CLUE_WEIGHTS[name],
        )
        for name, (rows, columns) in kinds.items()
    ).unique()


def _guess(tagged: pl.DataFrame, untagged: pl.DataFrame, clues: pl.DataFrame) -> pl.DataFrame:
    """The likeliest `tag` of each untagged `occurrence`."""
    count = pl.col("len")
    priors = (
        tagged.group_by(*_VERB, "tag").len().with_columns(prior=count / count.sum().over(_VERB))
    )
    seen = tagged.join(clues, on="occurrence").group_by(*_VERB, "clue", "tag").len("both")
    prior = pl.col("prior")
    # The smoothed shares of all tags have one denominator, so an unseen pair adds nothing.
    gain = (1 + pl.col("both") / (p.CLUE_SMOOTHING * prior)).log()
    gains = seen.join(priors, on=[*_VERB, "tag"])
    scores = (
        untagged.select("occurrence", *_VERB)
        .join(clues, on="occurrence")
        .join(gains.with_columns(gain=gain), on=[*_VERB, "clue"])
        .group_by("occurrence", "tag")
        .agg(score=(pl.col("weight") * pl.col("gain")).sum())
    )
    return (
        untagged.select("occurrence", *_VERB)
        .join(priors, on=_VERB)
        .join(scores, on=["occurrence", "tag"], how="left")
        .sort(-(pl.col("score").fill_null(0) + prior.log()).round(6), "tag")
        .unique("occurrence", keep="first")
        .select("occurrence", "tag")
    )
