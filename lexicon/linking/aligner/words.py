"""The words that the aligner sees: those with content, in passages that translate each other."""

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np
import polars as pl

from lexicon.linking import parameters as p
from lexicon.linking.arrays import Flags, Hashes, Ints, Reals, spans, starts_of
from lexicon.linking.keys import sentence_of
from lexicon.linking.vocabulary import Vocabulary, numbered
from loaders.conllu.labels import TAGS

UPOS = {tag: number for number, tag in enumerate(sorted(TAGS))}
_CONTENT = ("ADJ", "ADV", "AUX", "INTJ", "NOUN", "NUM", "PRON", "PROPN", "SYM", "VERB", "X")
_ONE_SIGN_A_SYLLABLE = r"^[\p{Han}\p{Hangul}]"


@dataclass(frozen=True)
class Traits:
    """What words have that may recur in translations: a lemma, the pieces of one, or tags."""

    word: Ints
    """The word that has each trait, ascending."""
    code: Ints
    """Each trait, as an index of `names`."""
    share: Reals
    """One over the number of the word's traits."""
    names: Ints
    """The distinct traits, ascending, under numbers that all shards share."""

    @property
    def one_each(self) -> bool:
        return bool(len(self.word) == self.word[-1] + 1)

    def codes_of(self, names: Ints) -> Ints:
        """The code of each of these traits, or -1 if no word has it."""
        codes = np.full(self.names[-1] + 2, -1)
        codes[self.names] = np.arange(len(self.names))
        return codes.take(names, mode="clip")


@dataclass(frozen=True)
class Words:
    """One side of a shard. Passages are called sentences here, which is what nearly all are."""

    sizes: Ints
    """The number of words in each sentence; the other arrays have an item for each word."""
    key: Ints
    head: Ints
    """The place in its sentence of the nearest content word above it, or -1."""
    stretch: Ints
    """A number that grows at each punctuation mark."""
    upos: Ints
    lemma: Ints
    tag: Ints
    """Its part of speech together with its relation."""
    pieces: Ints
    """A row of two; the second is -1 in most scripts."""
    spelling: pl.Series
    """The lemma in Latin letters."""
    bigrams: Hashes

    @cached_property
    def sentence(self) -> Ints:
        return np.repeat(np.arange(len(self.sizes)), self.sizes)

    @property
    def place(self) -> Ints:
        """Each word's number among the content words of its sentence, from 0."""
        return spans(np.zeros_like(self.sizes), self.sizes)

    def reordered(self, order: Ints) -> "Words":
        """The same sentences in another order."""
        rows = spans(starts_of(self.sizes)[order], self.sizes[order])
        return Words(self.sizes[order], *(getattr(self, it.name)[rows] for it in fields(self)[1:]))

    def traits(self) -> dict[str, Traits]:
        each = np.arange(len(self.key))
        word, nth = np.nonzero(self.pieces >= 0)
        return {
            "lemmas": _traits(each, self.lemma),
            "pieces": _traits(word, self.pieces[word, nth]),
            "tags": _traits(each, self.tag),
        }


def _traits(word: Ints, names: Ints) -> Traits:
    present = np.bincount(names) > 0
    share = (1 / np.bincount(word)[word]).astype(np.float32)
    return Traits(word, (np.cumsum(present) - 1)[names], share, np.flatnonzero(present))


class Side:
    """One language of a corpus, from which the passages of each shard are taken."""

    def __init__(self, vocabulary: Vocabulary, sentences: pl.Series, sizes: Ints) -> None:
        """`sentences` has the ids of all passages' sentences, and `sizes` how many each has."""
        treebank, self._vocabulary = vocabulary.treebank, vocabulary
        self._ids, self._rows = sentences.to_numpy(), vocabulary.rows_of(sentences)
        self._sizes, self._starts = sizes, starts_of(sizes)
        self.lengths: Ints = np.add.reduceat(vocabulary.lengths[self._rows], self._starts)
        """The number of all words in each passage."""
        self._heads = treebank.column("words", "head").to_numpy()
        tags, tag = numbered(treebank.column("words", "upos"))
        self._upos = np.array([UPOS.get(name, UPOS["X"]) for name in tags], np.int8)[tag]
        relations, relation = numbered(treebank.column("words", "deprel"))
        self._deprel = relation.astype(np.min_scalar_type(len(relations)))
        overt = treebank.scan("dependents").filter(pl.col("word") > 0)
        dependents = overt.select(sentence_of("occurrence") + pl.col("word")).collect().to_series()
        self._wanted: Flags = np.zeros(len(self._heads), bool)
        """Verbs and their dependents are aligned whatever their tags."""
        for keys in (treebank.column("occurrences", "id"), dependents):
            self._wanted[vocabulary.word_rows(keys)] = True
        self._pieces = _pieces(vocabulary.lemmas)
        self._bigrams = _bigram_bits(vocabulary.romanised.to_list())

    def words(self, passages: Ints) -> Words:
        """The content words of some passages."""
        rows, number, key = self._all_words(passages)
        head, upos, wanted = self._heads[rows], self._upos[rows], self._wanted[rows]
        lengths = self.lengths[passages]
        passage = np.repeat(np.arange(len(passages)), lengths)
        keep = wanted | np.isin(upos, [UPOS[tag] for tag in _CONTENT]) | (head == 0)
        if lengths.max() > p.MOST_WORDS:
            order = np.lexsort((~keep, ~wanted, passage))
            keep[order[spans(np.zeros_like(lengths), lengths) >= p.MOST_WORDS]] = False

        parent = np.where(head > 0, np.arange(len(rows)) - number + head, -1)
        above = parent[keep]
        while (climbing := (above >= 0) & ~keep[above]).any():
            above[climbing] = parent[above[climbing]]
        sizes = np.bincount(passage[keep])
        place = np.cumsum(keep) - 1 - starts_of(sizes)[passage]
        stretch = np.cumsum(upos == UPOS["PUNCT"])[keep]
        rows, upos = rows[keep], upos[keep]
        lemma = self._vocabulary.codes[rows]
        return Words(
            sizes=sizes,
            key=key[keep],
            head=np.where(above >= 0, place[above], -1),
            stretch=stretch,
            upos=upos,
            lemma=lemma,
            tag=(self._deprel[rows].astype(np.int32) * len(UPOS) + upos) % p.MOST_TAGS,
            pieces=self._pieces[lemma],
            spelling=self._vocabulary.romanised[lemma],
            bigrams=self._bigrams[lemma],
        )

    def shapes(self, passages: Ints) -> Hashes:
        """A hash of the tree of each long passage, and of the lemmas of each short one."""
        rows, number, _ = self._all_words(passages)
        lengths = self.lengths[passages]
        lemma = np.repeat(lengths < p.FORMULA_WORDS, lengths) * self._vocabulary.codes[rows]
        words = ((lemma.astype(np.int64) << 13 | number) << 13 | self._heads[rows]) << 5
        hashes = pl.Series(words | self._upos[rows]).hash().to_numpy()
        return np.add.reduceat(hashes, starts_of(lengths))

    def _all_words(self, passages: Ints) -> tuple[Ints, Ints, Ints]:
        """The rows of the words, their CoNLL-U ids, and their keys."""
        members = spans(self._starts[passages], self._sizes[passages])
        sentences = self._rows[members]
        lengths = self._vocabulary.lengths[sentences]
        number = spans(np.ones_like(lengths), lengths)
        rows = np.repeat(self._vocabulary.starts[sentences] - 1, lengths) + number
        return rows, number, np.repeat(self._ids[members], lengths) + number


def _pieces(lemmas: pl.Series) -> Ints:
    """Pieces join `decide` to `decision`, and Chinese words that share a character."""
    lemma = pl.lit(lemmas)
    signs = lemma.str.contains(_ONE_SIGN_A_SYLLABLE)
    first = pl.when(signs).then(lemma.str.head(1)).otherwise(lemma.str.head(p.PIECE_LETTERS))
    second = pl.when(signs & (lemma.str.len_chars() > 1)).then(lemma.str.slice(1, 1))
    numbers = first.append(second).rank("dense").cast(pl.Int32).fill_null(0) - 1
    return np.ascontiguousarray(pl.select(numbers).to_numpy().reshape(2, -1).T)


def _bigram_bits(texts: list[str]) -> Hashes:
    """For each text, one of 64 bits for each of its pairs of letters, with a space at each end."""
    letters = np.frombuffer(f" {' '.join(texts)} ".encode("utf-32-le"), np.uint32).astype(np.uint64)
    a, b = letters[:-1], letters[1:]
    bits = np.uint64(1) << (a * 11 + b * 37 + a * b // 7) % 64
    return np.bitwise_or.reduceat(bits, starts_of(np.fromiter(map(len, texts), np.int64) + 1))
