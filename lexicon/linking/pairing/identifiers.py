"""Pair the sentences of two treebanks by what names them: ids, verses or positions.

Pairs are rows of two sentence ids, `source` and `target`. Where several sentences translate each
other only together, each has a row with each that it overlaps, and the rows share a `group`.
"""

import re
from collections.abc import Iterator
from pathlib import Path

import polars as pl

from lexicon.linking import parameters as p
from lexicon.storage.tables.treebank import Treebank

_SUFFIX = r"/(?:alt\d+|part\d+|alt\d+part\d+)$"
_PIECE = r"\p{L}+|[0-9]+"
_COUNTER = r"^(?<series>.*?)(?<number>[0-9]{1,15})(?<ending>[^0-9]*)$"


def singly(pairs: pl.DataFrame) -> pl.DataFrame:
    """The pairs in order, each a group by itself."""
    return (
        pairs.select("source", "target").sort(pl.all()).with_columns(group=pl.int_range(pl.len()))
    )


def _grouped(pairs: pl.DataFrame, *keys: str) -> pl.DataFrame:
    """The pairs in order, in a group wherever their keys are equal."""
    rows = pairs.sort("source", "target").with_row_index("row")
    group = pl.col("row").min().over(keys).cast(pl.Int64)
    return rows.select("source", "target", group=group)


def together(first: pl.DataFrame, second: pl.DataFrame) -> pl.DataFrame:
    """The pairs of both tables, which keep their groups."""
    return _grouped(pl.concat([first, second.with_columns(group=-1 - pl.col("group"))]), "group")


def _matches(left: pl.DataFrame, right: pl.DataFrame, *keys: str) -> pl.DataFrame:
    return left.rename({"id": "source"}).join(right.rename({"id": "target"}), on=keys)


def by_position(source: Treebank, target: Treebank) -> pl.DataFrame:
    """The first with the first. Invalid sentences keep their places."""
    left, right = (each.sentences.select("id", "position") for each in (source, target))
    return singly(_matches(left, right, "position"))


def parallel_ids(treebank: Treebank) -> pl.DataFrame:
    """The sentences that have a usable `parallel_id`, with its `base` and `alternative`."""
    parallel_id = pl.col("parallel_id")
    rows = treebank.sentences.filter(parallel_id != "").select(
        "id",
        parallel_id,
        base=parallel_id.str.replace(_SUFFIX, ""),
        alternative=parallel_id.str.replace(r"/?part\d+$", ""),
    )
    return rows.filter(parallel_id.is_unique(), pl.len().over("base") <= p.MOST_VARIANTS)


def by_parallel_id(source: Treebank, target: Treebank) -> pl.DataFrame:
    """Each alternative translation is a group of its parts. Where both sides divide a sentence
    alike, like pairs with like."""
    alike = pl.col("parallel_id") == pl.col("parallel_id_right")
    pairs = _matches(parallel_ids(source), parallel_ids(target), "base").with_columns(
        divided_alike=(alike.sum() ** 2 == pl.len()).over("base")
    )
    pairs = pairs.filter(alike | ~pl.col("divided_alike"))
    pairs = pairs.with_columns(part=pl.when("divided_alike").then("parallel_id"))
    return _grouped(pairs, "alternative", "alternative_right", "part")


def by_verse(source: Treebank, target: Treebank) -> pl.DataFrame:
    """Sentences that have words in one verse. A group is all that such overlaps connect."""
    left, right = (
        each.sentences.filter(pl.col("verses") != "")
        .select("id", verse=pl.col("verses").str.split("\t"))
        .explode("verse", empty_as_null=False)
        .filter(pl.len().over("verse") <= p.MOST_VARIANTS)
        for each in (source, target)
    )
    pairs = _matches(left, right, "verse")
    # Beside MATT_6.1, a bare 1.20.1 is a section of some other work, and perhaps not the same one.
    in_book = pairs.filter(pl.col("verse").str.contains(r"\p{L}"))
    pairs = (in_book if in_book.height else pairs).sort("source", "target", "verse")
    pairs = pairs.with_columns(chain=pl.int_range(pl.len()))
    while True:
        spread = pairs.with_columns(chain=pl.min("chain").over("source"))
        spread = spread.with_columns(chain=pl.min("chain").over("target"))
        spread = spread.with_columns(chain=pl.col("chain").gather("chain"))
        if spread["chain"].equals(pairs["chain"]):
            break
        pairs = spread
    stretch = (pl.col("verse").is_first_distinct().cum_sum().over("chain") - 1) // p.MOST_VERSES
    pairs = pairs.with_columns(stretch=stretch)
    whole = (pl.col("stretch") == pl.min("stretch").over(side) for side in ("source", "target"))
    return _grouped(pairs.filter(*whole).unique(["source", "target"]), "chain", "stretch")


def by_sent_id(source: Treebank, target: Treebank) -> Iterator[tuple[str, pl.DataFrame]]:
    """The pairs under each reading of the ids, the most literal first, with words to name it."""
    left, right = (
        each.sentences.filter("named").select(
            "id",
            "sent_id",
            "own_id",
            "whole_id",
            pl.col("document") - pl.min("document").over("file"),
            "file",
            counterpart=pl.lit(pl.Series(files)).gather("file"),
        )
        for each, files in zip((source, target), _file_keys(source, target), strict=True)
    )
    restarting = [not each["sent_id"].equals(each["own_id"]) for each in (left, right)]
    by = "document and sent_id" if any(restarting) else "sent_id"
    literal = _by_key(left, right, pl.col("sent_id"))
    yield by, literal
    if left.is_empty() or right.is_empty() or literal.height == left.height == right.height:
        return
    left, right = _without_names(left, right), _without_names(right, left)
    key = pl.col("bare")
    yield f"{by}, without the treebanks' names", _by_key(left, right, key)
    if any(restarting):
        yield by, _by_key(left, right, pl.col("whole_id"))
    if all(restarting):
        key = pl.format("{}/{}", "document", "own_id")
        yield "the order of documents, and sent_id", _by_key(left, right, key)
    left, right = (
        each.with_columns(key.str.extract_groups(_COUNTER).alias("c")).unnest("c")
        for each in (left, right)
    )
    number = pl.col("number").cast(pl.Int64)
    from_zero = [each.select((number == 0).any()).item() for each in (left, right)]
    if from_zero[0] != from_zero[1]:
        left, right = (
            each.with_columns(number + zero)
            for each, zero in zip((left, right), from_zero, strict=True)
        )
        key = pl.concat_str("series", "number", "ending")
        yield (
            f"{by}, which counts from 0 in {(source if from_zero[0] else target).lang}",
            _by_key(left, right, key),
        )


def _by_key(left: pl.DataFrame, right: pl.DataFrame, key: pl.Expr) -> pl.DataFrame:
    """A key that repeats across the files of a language counts within its own file."""
    left, right = (
        each.select("id", "counterpart", key=key)
        .filter(pl.len().over("key", "counterpart") == 1)
        .with_columns(once=pl.col("key").is_unique())
        for each in (left, right)
    )
    anywhere = _matches(left.filter("once"), right.filter("once"), "key")
    within = _matches(left, right, "key", "counterpart").filter(
        ~pl.all_horizontal("once", "once_right")
    )
    return singly(pl.concat(each.select("source", "target") for each in (anywhere, within)))


def _without_names(own: pl.DataFrame, other: pl.DataFrame) -> pl.DataFrame:
    """Add `bare`: the words and numbers of each id, less the words that are in all ids of its
    file and in none of the other language. `en_partut-ud-3` is then `partut ud 3`."""
    rows, piece = _pieces(own), pl.col("piece")
    everywhere = pl.len().over("file", "piece", "nth") == pl.col("ids")
    numbered = piece.str.contains("^[0-9]")
    theirs = _pieces(other).select("piece", "nth", shared=True).unique()
    rows = rows.join(theirs, on=["piece", "nth"], how="left", maintain_order="left")
    name = everywhere & ~numbered & pl.col("shared").is_null() & numbered.any().over("id")
    bare = rows.filter(~name).group_by("id").agg(bare=piece.str.replace(r"^0+\B", "").str.join(" "))
    return own.join(bare, on="id", how="left", maintain_order="left")


def _pieces(sentences: pl.DataFrame) -> pl.DataFrame:
    """The words and numbers of the ids. In `de-en.de-3`, only the `nth` tells the name apart."""
    pieces = pl.col("sent_id").str.to_lowercase().str.extract_all(_PIECE)
    rows = sentences.select("id", "file", piece=pieces, ids=pl.len().over("file"))
    rows = rows.explode("piece", empty_as_null=False)
    return rows.with_columns(nth=pl.int_range(pl.len()).over("id", "piece"))


def _file_keys(source: Treebank, target: Treebank) -> list[list[str]]:
    """What makes files correspond: being train, dev or test; their names; or else their order."""
    both = (source, target)
    splits = [[file.split or "" for file in each.files] for each in both]
    names = [[_name_without(each.lang, file.name) for file in each.files] for each in both]
    mostly_shared = 2 * len(set(names[0]) & set(names[1])) > min(map(len, names))
    for keys in (splits, names) if mostly_shared else (splits,):
        if all(len(set(own)) == len(own) and all(own) for own in keys):
            return keys
    return [[str(number) for number in range(len(each.files))] for each in both]


def _name_without(lang: str, name: str) -> str:
    stem = Path(name).name.lower().partition(".conllu")[0]
    return " ".join(piece for piece in re.findall(r"[^\W_]+", stem) if piece != lang)


def merely_counts(treebank: Treebank) -> bool:
    """Whether the ids say no more than the order of the sentences: they are absent, or each is
    one more than the last, unless it begins a new series. A lost sentence then leaves no trace."""
    parts = pl.col("sent_id").str.extract_groups(_COUNTER)
    rows = (
        treebank.sentences.filter("named").select("position", "file", parts.alias("c")).unnest("c")
    )
    number = pl.col("number").cast(pl.Int64)
    opens = (pl.struct("file", "series", "ending").rle_id().diff() != 0).fill_null(True)
    steps = rows.select(opens=opens, follows=number.diff() == pl.col("position").diff())
    if rows["number"].has_nulls() or 2 * (steps["opens"].sum() - 1) > steps.height:
        return False
    return bool(steps.select((pl.col("opens") | pl.col("follows")).all()).item())
