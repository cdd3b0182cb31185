"""Two languages of a corpus, and the word links that scorers draw on."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

import polars as pl

from lexicon.errors import LexiconError
from lexicon.linking.aligner.schedule import align_words
from lexicon.linking.encoder import encoder_links
from lexicon.linking.external import Alignments, aligned_words
from lexicon.linking.keys import SIDES
from lexicon.linking.pairing.doubts import judge_pairs
from lexicon.linking.settings import LinkingSettings
from lexicon.linking.vocabulary import Vocabulary
from lexicon.model import KEYS_PER_SENTENCE
from lexicon.storage.tables.pieces import IN_MEMORY, Piece, Shelf, scan_pieces
from lexicon.storage.tables.treebank import Treebank
from lexicon.work import Workers, in_process

_SWAP = {"source": "target", "target": "source"}


@dataclass(frozen=True)
class Bitext:
    source: Treebank
    target: Treebank
    pairs: pl.DataFrame
    """The ids of paired sentences, `source` and `target`, and their `group`."""
    settings: LinkingSettings
    workers: Workers = in_process
    given_links: pl.DataFrame | None = None
    """The user's alignment, as word keys `source` and `target`."""
    shelf: Shelf = IN_MEMORY

    @property
    def sides(self) -> dict[str, Treebank]:
        return {"source": self.source, "target": self.target}

    def other_than(self, lang: str) -> Treebank:
        return self.target if self.source.lang == lang else self.source

    def turned(self) -> "Bitext":
        """The same pairs of sentences, seen from the other language."""
        return Bitext(self.target, self.source, self.pairs.rename(_SWAP), self.settings)

    def around(self, pairs: pl.DataFrame) -> "Bitext":
        """What scorers need for some of the pairs, in memory: every group that lies among them."""
        among = pl.col("source").is_between(pairs["source"].min(), pairs["source"].max())
        near = self.pairs.filter(pl.col("group").is_in(pl.col("group").filter(among).implode()))
        source, target = (each.excerpt(near[side]) for side, each in self.sides.items())
        return _Excerpt(
            source, target, near, self.settings, given_links=self.given_links, whole=self
        )

    @cached_property
    def vocabularies(self) -> tuple[Vocabulary, Vocabulary]:
        return Vocabulary.of(self.source), Vocabulary.of(self.target)

    @cached_property
    def aligned(self) -> list[Piece]:
        """The built-in aligner's links. It runs only if a scorer asks."""
        return align_words(*self.vocabularies, self.pairs, self.workers, shelf=self.shelf)

    @cached_property
    def word_links(self) -> pl.DataFrame:
        """The same links in memory."""
        return scan_pieces(self.aligned).collect()

    @cached_property
    def verdicts(self) -> pl.DataFrame:
        """For each `group`, its `resemblance` and whether it is `rejected` as no translation."""
        return judge_pairs(*self.vocabularies, self.pairs, self.aligned)

    @cached_property
    def rejected(self) -> pl.Series:
        """The groups that are to give no links. Only the model can tell them."""
        if not (self.settings.reject_pairs and self.settings.scorers.get("model")):
            return self.pairs["group"].clear()
        return self.verdicts.filter("rejected")["group"]

    @cached_property
    def encoder_links(self) -> pl.DataFrame:
        return encoder_links(self.settings.encoder, self.source, self.target, self.pairs)


@dataclass(frozen=True, kw_only=True)
class _Excerpt(Bitext):
    """Some groups of a bitext. What has to be learnt from all of them is taken from the whole."""

    whole: Bitext

    @cached_property
    def word_links(self) -> pl.DataFrame:
        first, last = self.pairs["source"].sort()[[0, -1]]
        links = scan_pieces(self.whole.aligned)
        return links.filter(pl.col("source").is_between(first, last + KEYS_PER_SENTENCE)).collect()

    @cached_property
    def rejected(self) -> pl.Series:
        return self.whole.rejected

    @cached_property
    def encoder_links(self) -> pl.DataFrame:
        return self.whole.encoder_links


def check_alignments(alignments: Alignments, linked: Collection[tuple[str, str]]) -> None:
    for left, right in alignments:
        if (left, right) not in linked and (right, left) not in linked:
            raise LexiconError(f"An alignment is given for {left}-{right}, which is not linked.")


def given_links(
    source: Treebank, target: Treebank, pairs: pl.DataFrame, alignments: Alignments
) -> pl.DataFrame | None:
    """The user's links of two languages. Several files share the `score` equally."""
    keys = [(pl.col(side) + pl.col(f"{side}_word")) for side in SIDES]
    found = []
    for path in alignments.get((source.lang, target.lang), ()):
        found.append(aligned_words(path, source, target, pairs).select(keys))
    for path in alignments.get((target.lang, source.lang), ()):
        backwards = aligned_words(path, target, source, pairs.rename(_SWAP))
        found.append(backwards.select(keys).rename(_SWAP).select(SIDES))
    return pl.concat(found).group_by(SIDES).agg(score=pl.len() / len(found)) if found else None
