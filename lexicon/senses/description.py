"""From any assignment of occurrences to senses, the tables that describe those senses."""

from typing import Literal

import polars as pl

from lexicon.senses import parameters as p
from lexicon.senses.citations import cite_phrases
from lexicon.senses.complements import complements_of
from lexicon.senses.evidence import commonest, dependents_of
from lexicon.senses.fillers import describe_fillers
from lexicon.senses.marks import with_marginal
from lexicon.senses.roles import find_roles, patterns
from lexicon.storage.tables.sense_tables import sense_id
from lexicon.storage.tables.values import Tables, Written

_DIGITS = 3


Writes = Literal[
    "senses",
    "roles",
    "sense_instances",
    "realisations",
    "role_arguments",
    "listings",
    "filler_words",
    "argument_fillers",
    "role_fillers",
]

Reads = Literal[
    "sentences",
    "occurrences",
    "dependents",
    "verbs",
    "arguments",
    "instances",
    "fillers",
    "vallex_frames",
    "slots",
    "lexemes",
    "assignment",
    "noise_rates",
    "translated",
    "translated_dependents",
    "verb_final",
    "word_frequencies",
]


def describe_senses(tables: Tables[Reads]) -> Written[Writes]:
    """The senses of the `assignment`, with their roles and their typical fillers."""
    members = _members(tables, tables["assignment"])
    senses = _senses(tables, members)
    dependents = (
        dependents_of(tables, members.rename({"occurrence": "id"}))
        .join(members.select("occurrence", "sense", "frame", "fixed"), on="occurrence")
        .join(senses.select("sense", "kind"), on="sense")
        .with_columns(fixed=(pl.col("slot") == pl.col("fixed")) & (pl.col("kind") != "plain"))
    )
    roles, complements = find_roles(tables, senses, complements_of(tables, senses, dependents))
    members = _ranked_as_examples(tables, members, complements)
    examples = (
        members.sort("rank").group_by("sense").agg(examples=pl.col("occurrence").head(p.EXAMPLES))
    )
    senses = (
        senses.join(examples, on="sense")
        .join(patterns(roles), on="sense", how="left")
        .join(cite_phrases(tables, senses, complements), on="sense", how="left")
        .with_columns(
            pl.col("pattern").fill_null(""), pl.col("label").fill_null(pl.col("headword"))
        )
    )
    ids = senses.select("sense", "id")
    roles = roles.join(ids, on="sense")
    filling = complements.filter(pl.col("role") > 0).join(
        members.select("occurrence", "rank"), on="occurrence"
    )
    fillers = describe_fillers(tables, complements, filling, ids)
    return {
        "senses": senses,
        "roles": roles.with_columns(sense="id", id=_numbered("id", "position")),
        "sense_instances": _named(_instances(members, roles, filling), ids),
        "realisations": _named(_realisations(tables, members, complements), ids),
        "role_arguments": _role_arguments(filling, ids),
        "listings": _named(senses.filter(pl.col("vallex_frame") != "").drop("id"), ids),
        "filler_words": fillers["filler_words"],
        "argument_fillers": fillers["argument_fillers"],
        "role_fillers": fillers["role_fillers"],
    }


def _numbered(owner: str, position: str) -> pl.Expr:
    return pl.format("{}.{}", owner, position)


def _named(rows: pl.DataFrame, ids: pl.DataFrame) -> pl.DataFrame:
    """The rows with the id of their `sense` in place of its number."""
    return rows.join(ids, on="sense").with_columns(sense="id")


def _members(tables: Tables[Reads], assignment: pl.DataFrame) -> pl.DataFrame:
    """The assigned occurrences, each with its frame, and its `sense` as a number."""
    keys = ["lang", "verb", "key"]
    entries = tables.vallex_frames.select(vallex_frame="id", vallex_entry="entry")
    members = (
        assignment.join(
            tables.occurrences.select("lang", "verb", "sentence", "word", "voice", occurrence="id"),
            on="occurrence",
        )
        .join(
            tables.instances.select("occurrence", pl.col("frame").cast(pl.Categorical)),
            on="occurrence",
        )
        .join(entries, on="vallex_frame", how="left")
        .with_columns(pl.col("vallex_entry").fill_null(""))
    )
    return members.join(members.select(keys).unique().with_row_index("sense"), on=keys)


def _senses(tables: Tables[Reads], members: pl.DataFrame) -> pl.DataFrame:
    senses = members.group_by("sense").agg(
        pl.col("lang", "key").first(), headword=pl.col("verb").first(), count=pl.len()
    )
    # A phrase that the Vallex lacks is none of its entries, whichever comes nearest.
    is_unlisted = pl.col("key").str.starts_with("phrase:")
    listed = pl.when(~is_unlisted).then(pl.col("vallex_frame", "vallex_entry")).fill_null("")
    entries = commonest(members, ["sense", "key"], "vallex_frame", "vallex_entry")
    entries = entries.select("sense", listed)
    named = senses.select("lang", "headword", "key").rows()
    return (
        senses.with_columns(
            pl.col("headword").cast(pl.String),
            id=pl.Series([sense_id(*row) for row in named], dtype=pl.String),
        )
        .join(tables.verbs.select("lang", "headword", verb="id"), on=["lang", "headword"])
        .join(commonest(members, ["sense"], "kind").drop("count"), on="sense")
        .join(entries, on="sense")
        .pipe(with_marginal)
        .sort("marginal", maintain_order=True)
        .with_columns(
            number=pl.int_range(1, pl.len() + 1).over("verb"),
            gloss=pl.lit(""),
            manual=False,
            checked=False,
        )
    )


def _ranked_as_examples(
    tables: Tables[Reads], members: pl.DataFrame, complements: pl.DataFrame
) -> pl.DataFrame:
    """Add each occurrence's `rank`. A good example is active and short, and shows the sense's
    roles and nothing else."""
    length = pl.col("tokens").str.count_matches("\t", literal=True).clip(p.SHORT_EXAMPLE)
    # Ties are broken by names, not by ids, so that the order of sentences in a file is immaterial.
    sentences = (
        tables.sentences.join(members, left_on="id", right_on="sentence", how="semi")
        .select("corpus", "sent_id", sentence="id", length=length)
        .sort("corpus", "sent_id")
        .with_row_index("place")
    )
    is_shown = pl.col("listed") & (pl.col("word") > 0)
    shown = complements.group_by("occurrence").agg(
        shown=is_shown.sum().cast(pl.Int32), odd=(~pl.col("listed")).any()
    )
    cost = pl.col("length").cast(pl.Int32) - p.WORDS_PER_ROLE * pl.col("shown").fill_null(0)
    return (
        members.join(sentences, on="sentence")
        .join(shown, on="occurrence", how="left")
        .sort(pl.col("odd").fill_null(False), pl.col("voice") != "active", cost, "place", "word")
        .with_row_index("rank")
    )


def _instances(members: pl.DataFrame, roles: pl.DataFrame, filling: pl.DataFrame) -> pl.DataFrame:
    slots = (
        members.select("occurrence", "sense")
        .join(roles.select("sense", role="position"), on="sense")
        .join(filling.select("occurrence", "role", "slot"), on=["occurrence", "role"], how="left")
        .sort("role")
        .group_by("occurrence")
        .agg(slots=pl.col("slot").fill_null(0))
    )
    return members.join(slots, on="occurrence", how="left").with_columns(
        pl.col("slots").fill_null([])
    )


def _realisations(
    tables: Tables[Reads], members: pl.DataFrame, complements: pl.DataFrame
) -> pl.DataFrame:
    keys = ["sense", "frame"]
    counts = members.group_by(keys).len("count")
    usual = commonest(complements, [*keys, "position"], "role", "listed")
    arguments = (
        counts.select(keys)
        .join(tables.arguments.select(pl.col("frame").cast(pl.Categorical), "position"), on="frame")
        .join(usual, on=[*keys, "position"], how="left")
        .sort("position")
        .group_by(keys)
        .agg(roles=pl.col("role").fill_null(0), marginal=(~pl.col("listed")).any())
    )
    return counts.join(arguments, on=keys, how="left").with_columns(
        pl.col("roles").fill_null([]),
        pl.col("marginal").fill_null(False),
        share=(pl.col("count") / pl.col("count").sum().over("sense")).round(_DIGITS),
    )


def _role_arguments(filling: pl.DataFrame, ids: pl.DataFrame) -> pl.DataFrame:
    counts = filling.filter(pl.col("position") > 0).group_by("sense", "role", "frame", "position")
    return _named(counts.len("count"), ids).with_columns(
        role=_numbered("sense", "role"), argument=_numbered("frame", "position")
    )
