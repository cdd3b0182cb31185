"""Choose at most one base for each lexeme."""

from collections import defaultdict
from collections.abc import Mapping
from math import log

import networkx as nx

from loaders.derivations import Derivation, Lexeme

Scored = Mapping[Derivation, float]
"""Possible derivations, each with a score from 0 to 1."""

_OUTSIDE = Lexeme("", "")


def best_forest(scored: Scored, threshold: float) -> dict[Derivation, float]:
    """The trees with the greatest product of scores, where having no base scores `threshold`."""
    bases: dict[Lexeme, list[Lexeme]] = defaultdict(list)
    kept = sorted(each for each, score in scored.items() if score > threshold)
    for base, derived in kept:
        bases[derived].append(base)
    chosen = []
    # Only a cycle makes one lexeme's choice bear on another's. Edmonds's algorithm is quadratic,
    # so it runs on each knot of cycles apart, with all bases outside the knot as one node.
    for knot in nx.strongly_connected_components(nx.DiGraph(kept)):
        graph: nx.DiGraph[Lexeme] = nx.DiGraph()
        for derived in sorted(knot):
            for base in sorted(bases[derived], key=lambda base: scored[Derivation(base, derived)]):
                edge = Derivation(base, derived)
                weight = log(scored[edge] / threshold)
                graph.add_edge(base if base in knot else _OUTSIDE, derived, weight=weight, of=edge)
        tree = graph if len(knot) == 1 else nx.maximum_branching(graph)
        chosen += [graph.edges[edge]["of"] for edge in tree.edges]
    return {edge: scored[edge] for edge in sorted(chosen)}
