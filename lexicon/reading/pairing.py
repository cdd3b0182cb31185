"""Find which sentences of two treebanks translate each other."""

from collections.abc import Callable

import polars as pl

from lexicon.errors import LexiconError
from lexicon.reading.sources import split_of
from lexicon.tables.treebank import Treebank

_SUFFIX = r"/(?:alt\d+|part\d+|alt\d+part\d+)$"
_MAX_VARIANTS = 20
"""More sentences than this under one parallel_id are no translation of a single sentence."""
_SEPARATE = "If they are not translations of each other, build them as separate corpora (--corpus)."

# The lengths of translations correlate at 0.8 or more; those of unrelated sentences at about 0.
_LEAST_CORRELATION = 0.3
_ENOUGH_TO_CORRELATE = 100


def pair_sentences(source: Treebank, target: Treebank, warn: Callable[[str], None]) -> pl.DataFrame:
    """Sentence ids `source` and `target`, in the source's order.

    Sentences pair by `parallel_id` where both have one, else by `sent_id`, and by position where
    ids are missing. Alternatives and parts of a translation put a sentence in several pairs.
    """
    left, right = _keys(source, target), _keys(target, source)
    parallel = _by_parallel_id(left, right)
    if parallel.is_empty() and _positions_agree(source, target):
        pairs = _join(left, right, "position")
    else:
        left = left.join(parallel, left_on="id", right_on="source", how="anti")
        right = right.join(parallel, left_on="id", right_on="target", how="anti")
        pairs = pl.concat([parallel, _by_sent_id(left, right)])
    if pairs.is_empty():
        raise LexiconError(_why_unpaired(source, target))
    pairs = pairs.sort("source", "target")
    _report(source, target, pairs, warn)
    return pairs


def _keys(treebank: Treebank, other: Treebank) -> pl.DataFrame:
    """What identifies each sentence. Files correspond as train, dev and test, or else in order."""
    by_split = _splits(treebank) and _splits(other)
    files = _splits(treebank) if by_split else [str(n) for n in range(len(treebank.files))]
    parallel_id = pl.col("parallel_id").replace("", None)
    base = parallel_id.str.replace(_SUFFIX, "")
    usable = parallel_id.is_unique() & (pl.len().over(base) <= _MAX_VARIANTS)
    return treebank.sentences.select(
        "id",
        "position",
        file=pl.lit(pl.Series(files)).gather("file"),
        sent_id=pl.when("named").then("sent_id"),
        parallel_id=pl.when(usable).then(parallel_id),
        base=pl.when(usable).then(base),
    )


def _splits(treebank: Treebank) -> list[str]:
    splits = [split for file in treebank.files if (split := split_of(file.name))]
    return splits if len(set(splits)) == len(treebank.files) else []


def _matches(left: pl.DataFrame, right: pl.DataFrame, *keys: str) -> pl.DataFrame:
    return left.rename({"id": "source"}).join(right.rename({"id": "target"}), on=keys)


def _join(left: pl.DataFrame, right: pl.DataFrame, *keys: str) -> pl.DataFrame:
    return _matches(left, right, *keys).select("source", "target")


def _by_parallel_id(left: pl.DataFrame, right: pl.DataFrame) -> pl.DataFrame:
    """Each variant of a sentence with each, but like with like if both sides divide it alike."""
    alike = pl.col("parallel_id") == pl.col("parallel_id_right")
    divided_alike = (alike.sum() ** 2 == pl.len()).over("base")
    return _matches(left, right, "base").filter(alike | ~divided_alike).select("source", "target")


def _by_sent_id(left: pl.DataFrame, right: pl.DataFrame) -> pl.DataFrame:
    """An id that repeats across the files of a language counts within its own file."""
    same_file = (pl.len().over("sent_id") == 1) | (pl.col("file") == pl.col("file_right"))
    contradicted = pl.col("base").is_not_null() & pl.col("base_right").is_not_null()
    return (
        _matches(left, right, "sent_id")
        .filter(same_file & ~contradicted)
        .select("source", "target")
    )


def _positions_agree(source: Treebank, target: Treebank) -> bool:
    """Whether ids are missing, the counts are equal, and no ids speak against the order."""
    counts = [[file.count for file in each.files] for each in (source, target)]
    if len(counts[0]) != len(counts[1]):
        counts = [[source.count], [target.count]]
    named = [
        each.sentences.filter("named").select("position", "sent_id") for each in (source, target)
    ]
    if counts[0] != counts[1] or (
        source.sentences["named"].all() and target.sentences["named"].all()
    ):
        return False
    both = named[0].join(named[1], on="position")
    return (both["sent_id"] == both["sent_id_right"]).all()


def _described(treebank: Treebank) -> str:
    return f"{treebank.lang} ({', '.join(file.name for file in treebank.files)})"


def _why_unpaired(source: Treebank, target: Treebank) -> str:
    both = f"{_described(source)} and {_described(target)}"
    ids = [each.sentences.filter("named") for each in (source, target)]
    if any(named.is_empty() for named in ids):
        counts = (" + ".join(f"{file.count:,}" for file in each.files) for each in (source, target))
        return (
            f"{both} cannot be paired: without sent_id on both sides they need equally many"
            f" sentences, but have {' and '.join(counts)}. Give translations the same"
            f" '# sent_id = ...'. {_SEPARATE}"
        )
    firsts = (repr(named["parallel_id"][0] or named["sent_id"][0]) for named in ids)
    return (
        f"{both} share no sentence ids: they begin with {' and '.join(firsts)}. Give translations"
        f" the same sent_id or parallel_id, or remove the ids to pair by position. {_SEPARATE}"
    )


def _report(
    source: Treebank, target: Treebank, pairs: pl.DataFrame, warn: Callable[[str], None]
) -> None:
    lengths = []
    for side, treebank, other in (("source", source, target), ("target", target, source)):
        sentences = treebank.sentences.select("id", "sent_id", "length")
        alone = sentences.filter(~pl.col("id").is_in(pairs[side].implode()))
        if alone.height:
            warn(
                f"{treebank.lang}: {alone.height:,} of {sentences.height:,} sentences have no"
                f" counterpart in {other.lang} (the first is {alone['sent_id'][0]!r})."
            )
        lengths.append(sentences["length"].gather(sentences["id"].search_sorted(pairs[side])))
    correlation = pl.select(pl.corr(*map(pl.lit, lengths), method="spearman")).item()
    if pairs.height >= _ENOUGH_TO_CORRELATE and correlation < _LEAST_CORRELATION:
        warn(
            f"{_described(source)} and {_described(target)} do not look parallel: the lengths of"
            f" paired sentences are unrelated (correlation {correlation:.2f}). {_SEPARATE}"
        )
