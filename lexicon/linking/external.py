"""Work with a word aligner of the user's own: write its input, and read its links."""

import re
from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from pathlib import Path

import numpy as np
import polars as pl

from lexicon.errors import LexiconError
from lexicon.languages.codes import language_code
from lexicon.linking.arrays import spans
from lexicon.linking.keys import SIDES, tokens_of
from lexicon.storage.tables.treebank import Treebank, words_at
from loaders.alignments import read_alignments
from loaders.text import count_lines

Alignments = Mapping[tuple[str, str], Sequence[Path]]
"""Pharaoh files, under the languages before and after their hyphens."""

_PAIRS_AT_ONCE = 10_000


def alignment_files(specs: Iterable[str] | None) -> Alignments:
    """The files given as `LANG-LANG=FILE`, by their languages."""
    files = defaultdict(list)
    for spec in specs or ():
        match = re.fullmatch(r"(\w+)-(\w+)=(.+)", spec)
        if not match:
            raise LexiconError(
                f"--alignment takes LANG-LANG=FILE, such as cs-en=a.txt, not {spec!r}."
            )
        files[language_code(match[1]), language_code(match[2])].append(Path(match[3]).expanduser())
    return dict(files)


def token_lines(
    source: Treebank, target: Treebank, pairs: pl.DataFrame, *, lemmas: bool = False
) -> Iterator[str]:
    """`source words ||| target words` for each pair, in the order that an alignment must have."""
    for some in pairs.sort(SIDES).iter_slices(_PAIRS_AT_ONCE):
        sides = _words(source, some["source"], lemmas), _words(target, some["target"], lemmas)
        yield from (f"{left} ||| {right}\n" for left, right in zip(*sides, strict=True))


def _words(treebank: Treebank, ids: pl.Series, lemmas: bool) -> Iterator[str]:
    sentences = tokens_of(treebank, ids).to_list()
    if lemmas:
        lengths = np.fromiter(map(len, sentences), np.int64)
        words = iter(words_at(treebank, pl.Series(spans(ids.to_numpy() + 1, lengths)))["lemma"])
        sentences = [list(islice(words, length)) for length in lengths]
    return (" ".join(map(_one_token, sentence)) for sentence in sentences)


def _one_token(word: str) -> str:
    """A space inside a word, or the separator, would shift all later indices."""
    return "_".join(word.split()).replace("|||", "¦¦¦") or "_"


def aligned_words(path: Path, left: Treebank, right: Treebank, pairs: pl.DataFrame) -> pl.DataFrame:
    """The file's links: sentence ids `source` and `target`, and CoNLL-U ids `source_word` and
    `target_word`. `left` is the language before the hyphens, and the `source` of `pairs`.

    The file has a line for each pair, in the order of the left treebank; or else one for each
    sentence of that treebank, so that unpaired and invalid sentences shift nothing.
    """
    lines = pairs.select("source", "target")
    for side, treebank in (("source", left), ("target", right)):
        sizes = treebank.sentences.select(pl.col("id").alias(side), pl.col("length").alias(side[0]))
        lines = lines.join(sizes, on=side)
    lines = lines.sort("source", "target")
    if left.count > lines.height and left.count in count_lines(path):
        positions = left.sentences.select("position", source="id")
        paired = lines.unique("source", keep="first", maintain_order=True).join(positions, "source")
        every = pl.select(position=pl.int_range(left.count))
        lines = every.join(paired, on="position", how="left", maintain_order="left")
    lengths = [sizes if sizes[0] else None for sizes in lines.select("s", "t").iter_rows()]
    counts, indices = array("q"), array("h")
    for links in read_alignments(path, lengths):
        counts.append(len(links))
        indices.extend(index for link in links for index in link)
    words = np.asarray(indices).reshape(-1, 2) + 1
    linked = lines.select("source", "target")[np.arange(lines.height).repeat(counts)]
    return linked.with_columns(source_word=words[:, 0], target_word=words[:, 1])
