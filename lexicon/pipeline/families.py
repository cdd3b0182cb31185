"""Infer a derivation network for a language that has none, from a parallel corpus."""

from collections import Counter

import polars as pl

from lexicon.errors import LexiconError
from lexicon.frames.families.extension import extend
from lexicon.frames.families.networks import listed_derivations, network_tables
from lexicon.frames.families.transfer import Aligned, transfer
from lexicon.linking.bitext import Bitext
from lexicon.model import lexeme_of
from lexicon.storage.tables.treebank import Treebank, words_at
from lexicon.storage.tables.values import Tables
from loaders.derivations import OTHER, Lexeme, lexeme

_LIKELY = 0.5


def lexemes_of(treebank: Treebank) -> set[Lexeme]:
    found = (lexeme(*row) for row in treebank.words.select("lemma", "upos").unique().iter_rows())
    return set(filter(_can_derive, found))


def aligned_lexemes(bitext: Bitext, source: str) -> Aligned:
    """The lexeme in the language `source` stands first in each pair."""
    links = bitext.word_links.filter(pl.col("score") > _LIKELY)
    sides = sorted(bitext.sides.items(), key=lambda side: side[1].lang != source)
    theirs, ours = (
        words_at(treebank, links[side]).select(pl.col("lemma", "upos").name.prefix(side))
        for side, treebank in sides
    )
    counts: Counter[tuple[Lexeme, Lexeme]] = Counter()
    for *words, count in theirs.hstack(ours).group_by(pl.all()).len().iter_rows():
        pair = lexeme(*words[:2]), lexeme(*words[2:])
        if all(map(_can_derive, pair)):
            counts[pair] += count
    return counts


def _can_derive(each: Lexeme) -> bool:
    return each.upos != OTHER and each.lemma[:1].isalpha()


def inferred_network(known: Tables, bitext: Bitext, source: str, *, extended: bool) -> Tables:
    """The network of the bitext's other language, from those that `known` has for `source`.

    The extension covers the treebank's words and the lexicon's verbs. It replaces the transferred
    network, whose rare patterns are mostly errors. The result keeps its sources' licences.
    """
    listed = listed_derivations(known, source)
    if not listed:
        raise LexiconError(
            f"The lexicon has no network of {source} from a file. "
            f"Add one with: valency families add {source}=FILE"
        )
    target = bitext.other_than(source)
    found = seed = transfer(listed, aligned_lexemes(bitext, source))
    if extended:
        verbs = known.verbs.filter(lang=target.lang).select("headword", "lemma").iter_rows()
        found = extend(seed, lexemes_of(target) | {Lexeme(lexeme_of(*v), "VERB") for v in verbs})
    origins = {
        edge: ("transferred" if edge in seed else "extended", round(score, 4))
        for edge, score in found.items()
    }
    sources = known.networks.filter(lang=source)
    credit = ("; ".join(sorted(set(sources[name]) - {""})) for name in ("licence", "citation"))
    return network_tables(f"{target.lang}-from-{source}", target.lang, "inferred", origins, *credit)
