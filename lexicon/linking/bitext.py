"""Two languages of a corpus, and the word links that scorers draw on."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import polars as pl

from lexicon.errors import LexiconError
from lexicon.linking.aligner.schedule import align_words
from lexicon.linking.encoder import encoder_links
from lexicon.linking.external import aligned_words
from lexicon.linking.keys import SIDES
from lexicon.linking.settings import LinkingSettings
from lexicon.tables.treebank import Treebank
from lexicon.work import Workers, in_process

Alignments = Mapping[tuple[str, str], Path]
"""Pharaoh files, each under the languages before and after its hyphens."""

_SWAP = {"source": "target", "target": "source"}


@dataclass(frozen=True)
class Bitext:
    source: Treebank
    target: Treebank
    pairs: pl.DataFrame
    """The ids of paired sentences, `source` and `target`."""
    settings: LinkingSettings
    workers: Workers = in_process
    given_links: pl.DataFrame | None = None
    """The user's alignment, as word keys `source` and `target`."""

    @property
    def sides(self) -> dict[str, Treebank]:
        return {"source": self.source, "target": self.target}

    def other_than(self, lang: str) -> Treebank:
        return self.target if self.source.lang == lang else self.source

    def turned(self) -> "Bitext":
        """The same pairs of sentences, seen from the other language."""
        return Bitext(self.target, self.source, self.pairs.rename(_SWAP), self.settings)

    @cached_property
    def word_links(self) -> pl.DataFrame:
        """The built-in aligner's. It runs only if a scorer asks."""
        return align_words(self.source, self.target, self.pairs, self.workers)

    @cached_property
    def encoder_links(self) -> pl.DataFrame:
        return encoder_links(self.settings.encoder, self.source, self.target, self.pairs)


def check_alignments(alignments: Alignments, linked: Collection[tuple[str, str]]) -> None:
    for left, right in alignments:
        if (left, right) not in linked and (right, left) not in linked:
            raise LexiconError(f"An alignment is given for {left}-{right}, which is not linked.")


def given_links(
    source: Treebank, target: Treebank, pairs: pl.DataFrame, alignments: Alignments
) -> pl.DataFrame | None:
    """The user's links of two languages. Files for both directions each have half the `score`."""
    keys = [(pl.col(side) + pl.col(f"{side}_word")) for side in SIDES]
    found = []
    if path := alignments.get((source.lang, target.lang)):
        found.append(aligned_words(path, source, target, pairs).select(keys))
    if path := alignments.get((target.lang, source.lang)):
        backwards = aligned_words(path, target, source, pairs.rename(_SWAP))
        found.append(backwards.select(keys).rename(_SWAP).select(SIDES))
    return pl.concat(found).group_by(SIDES).agg(score=pl.len() / len(found)) if found else None
