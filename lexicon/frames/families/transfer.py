"""Carry a network to another language through word alignments (Vidra and Žabokrtský, 3.1.1)."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

import networkx as nx
from rapidfuzz.distance import Levenshtein

from lexicon.frames import parameters as p
from lexicon.frames.families.forest import Scored, best_forest
from loaders.derivations import Derivation, Lexeme

Aligned = Mapping[tuple[Lexeme, Lexeme], int]
"""How often each lexeme of the source language was aligned with one of the target language."""


def transfer(source: Iterable[Derivation], aligned: Aligned) -> dict[Derivation, float]:
    """A network of the target language.

    The equations hardly tell a base from its derivative, so a base must be the shorter word.
    """
    scored = {
        edge: relation_score(edge, score)
        for edge, score in translation_scores(source, aligned).items()
        if len(edge.base.lemma) < len(edge.derived.lemma)
    }
    return best_forest(scored, p.TRANSFER_THRESHOLD)


def relation_score(edge: Derivation, translation_score: float) -> float:
    """Equation 1."""
    likeness = Levenshtein.normalized_similarity(*(lexeme.lemma.lower() for lexeme in edge))
    return (translation_score + p.SPELLING_WEIGHT * likeness) / (p.SPELLING_WEIGHT + 1)


def translation_scores(source: Iterable[Derivation], aligned: Aligned) -> Scored:
    """Equation 2: translate a lexeme, step through its translation's family, and translate back."""
    families: nx.Graph[Lexeme] = nx.Graph(sorted(source))
    counterparts: dict[Lexeme, Counter[Lexeme]] = defaultdict(Counter)
    totals: Counter[Lexeme] = Counter()
    for (theirs, ours), count in sorted(aligned.items()):
        totals[ours] += count
        if theirs in families:
            counterparts[theirs][ours] = count
    scores: dict[Derivation, float] = defaultdict(float)
    for theirs, children in counterparts.items():
        distances = nx.single_source_shortest_path_length(families, theirs, p.FARTHEST_RELATIVE)
        for relative, distance in distances.items():
            bases = counterparts.get(relative, Counter())
            step = p.RELATIVE_DECAY**distance / max(bases.total(), 1)
            for base, base_count in bases.items():
                for child, count in children.items():
                    if base != child:
                        scores[Derivation(base, child)] += count / totals[child] * step * base_count
    return scores
