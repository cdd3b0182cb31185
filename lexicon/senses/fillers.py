"""Word sketches: the words that typically fill each role, and the translation that each brings."""

from typing import Literal

import polars as pl

from lexicon.model import content_id
from lexicon.senses import parameters as p
from lexicon.senses.evidence import commonest
from lexicon.storage.tables.values import Scans, Tables, Written, conform

_CONTENT_WORDS = ("NOUN", "PROPN", "ADJ", "VERB", "ADV")


_WORD = ["lang", "lemma", "upos"]

Reads = Literal["lexemes", "translated", "translated_dependents", "word_frequencies"]


def log_dice(together: pl.Expr, first: pl.Expr, second: pl.Expr) -> pl.Expr:
    """Rychlý's logDice: 14 if two things always occur together, and 1 less for each halving."""
    return (14 + (2 * together / (first + second)).log(2)).round(2)


def count_fillers(
    tables: Scans[Literal["occurrences", "dependents"]],
) -> Written[Literal["word_frequencies"]]:
    """The `frequency` of each content word as a dependent of any verb."""
    langs = tables["occurrences"].select("lang", occurrence="id")
    words = tables["dependents"].filter(_is_content_word()).join(langs, on="occurrence")
    return {"word_frequencies": words.group_by(_WORD).len("frequency").collect(engine="streaming")}


def gather_lexemes(
    tables: Scans[Literal["filler_words", "filler_lexemes", "argument_fillers", "role_fillers"]],
) -> Written[Literal["filler_lexemes"]]:
    """Each filler that no network has, once, whichever verbs it goes with."""
    used = pl.concat(
        [tables["argument_fillers"].select(id="lexeme"), tables["role_fillers"].select(id="lexeme")]
    )
    words = pl.concat([tables["filler_lexemes"], tables["filler_words"]]).unique("id")
    return {
        "filler_lexemes": words.join(used.unique(), on="id", how="semi").collect(engine="streaming")
    }


def describe_fillers(
    tables: Tables[Reads], complements: pl.DataFrame, filling: pl.DataFrame, senses: pl.DataFrame
) -> Written[Literal["filler_words", "argument_fillers", "role_fillers"]]:
    """The fillers of the arguments, and the typical ones of the roles.

    `filling` are the complements that have a `role`; `senses` has the `id` of each `sense`.
    """
    in_frames = _content_words(complements.filter(pl.col("position") > 0))
    in_roles = _content_words(filling)
    words = _lexemes(tables, pl.concat([in_frames.select(_WORD), in_roles.select(_WORD)]).unique())
    arguments = _associated(in_frames, ["frame", "position"], words)
    typical = _typical(in_roles, words)
    typical = typical.join(_translated(tables, in_roles, typical), on="filler", how="left")
    unlisted = words.filter(network="").rename({"lexeme": "id"})
    return {
        "filler_words": conform("filler_lexemes", unlisted),
        "argument_fillers": arguments.with_columns(
            argument=pl.format("{}.{}", "frame", "position")
        ),
        "role_fillers": typical.join(senses, on="sense").with_columns(
            pl.selectors.starts_with("translation_").fill_null([]),
            role=pl.format("{}.{}", "id", "role"),
        ),
    }


def _is_content_word() -> pl.Expr:
    # The head of a finite clause says little about the verb that governs the clause.
    return (
        (pl.col("word") > 0)
        & pl.col("upos").is_in(_CONTENT_WORDS)
        & ~pl.col("deprel").is_in(["ccomp", "csubj"])
        # German `darauf` stands for a noun, as a pronoun does.
        & ((pl.col("upos") != "ADV") | (pl.col("deprel") == "advmod"))
        & ~pl.col("lemma").is_in(["", "_"])
    )


def _content_words(dependents: pl.DataFrame) -> pl.DataFrame:
    return dependents.filter(_is_content_word())


def _lexemes(tables: Tables[Reads], words: pl.DataFrame) -> pl.DataFrame:
    """The words, each with its `frequency` as a dependent of any verb, and its node (`lexeme`).

    A word that a derivation network has is that network's node.
    """
    known = (
        tables.lexemes.with_columns(pl.col("lemma").cast(pl.Categorical))
        .join(words, on=_WORD, how="semi")
        .sort("id")
        .unique(_WORD, keep="first")
    )
    words = words.join(tables["word_frequencies"], on=_WORD).join(known, on=_WORD, how="left")
    own = [content_id("filler", *word) for word in words.select(_WORD).iter_rows()]
    return words.select(
        *_WORD,
        "frequency",
        pl.col("network").fill_null(""),
        lexeme=pl.coalesce("id", pl.Series(own, dtype=pl.String)),
    )


def _associated(fillers: pl.DataFrame, place: list[str], words: pl.DataFrame) -> pl.DataFrame:
    """The `count` and `association` of each word in each place."""
    count = pl.col("count")
    return (
        fillers.group_by(*place, *_WORD)
        .len("count")
        .join(words, on=_WORD)
        .with_columns(total=count.sum().over(place))
        .with_columns(association=log_dice(count, pl.col("total"), pl.col("frequency")))
    )


def _typical(fillers: pl.DataFrame, words: pl.DataFrame) -> pl.DataFrame:
    """Each role's best fillers, numbered as `filler`, with their `rank` and `examples`."""
    place = ["sense", "role"]
    typical = (
        _associated(fillers, place, words)
        .filter((pl.col("count") > 1) | (pl.col("total") <= p.FEW_FILLERS))
        .sort("association", "count", "lemma", "upos", descending=[True, True, False, False])
        .unique([*place, "lemma"], keep="first", maintain_order=True)
        .with_columns(rank=pl.int_range(1, pl.len() + 1).over(place))
        .filter(pl.col("rank") <= p.MOST_FILLERS)
        .with_row_index("filler")
    )
    examples = (
        _occurrences_of(typical, fillers)
        .sort("rank")
        .group_by("filler")
        .agg(examples=pl.col("occurrence").head(p.EXAMPLES))
    )
    return typical.join(examples, on="filler")


def _occurrences_of(typical: pl.DataFrame, fillers: pl.DataFrame) -> pl.DataFrame:
    keys = ["sense", "role", "lemma", "upos"]
    return fillers.select(*keys, "occurrence", "slot", "rank").join(
        typical.select(*keys, "filler"), on=keys
    )


def _translated(
    tables: Tables[Reads], fillers: pl.DataFrame, typical: pl.DataFrame
) -> pl.DataFrame:
    """For each `filler` and language, the commonest verb that translates it with its own verb,
    and the word that it becomes beside that verb."""
    seen = _occurrences_of(typical, fillers).select("filler", "occurrence", "slot")
    counterparts = tables["translated_dependents"].filter(_is_content_word())
    becomes = counterparts.select("occurrence", "slot", "counterpart", word="lemma")
    links = seen.join(tables["translated"], on="occurrence")
    keys = ["filler", "into"]
    verbs = commonest(links, keys, "translation")
    links = (
        links.join(verbs, on=[*keys, "translation"], how="semi")
        .join(becomes, on=["occurrence", "slot", "counterpart"], how="left")
        .with_columns(pl.col("word").fill_null(""))
    )
    return (
        verbs.join(commonest(links, keys, "word").drop("count"), on=keys)
        .sort("into")
        .group_by("filler")
        .agg(
            translation_langs="into",
            translation_verbs="translation",
            translation_fillers="word",
            translation_counts="count",
        )
    )
