"""Put the lines of a user's word alignment on the sentence pairs of a corpus."""

from array import array
from pathlib import Path

import numpy as np
import polars as pl

from lexicon.tables.treebank import Treebank
from loaders.alignments import read_alignments
from loaders.text import count_lines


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
