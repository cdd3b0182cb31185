"""Vidra and Žabokrtský's measures of a derivation network, and their two baselines."""

from collections.abc import Collection, Iterable, Set

from lexicon.apps.evaluation.measures import Measures
from lexicon.frames.families.extension import extend
from lexicon.frames.families.spelling import common_substring, neighbours
from lexicon.frames.families.transfer import transfer
from lexicon.linking.bitext import Bitext
from lexicon.pipeline.families import aligned_lexemes
from lexicon.wording import percent
from loaders.derivations import Derivation, Lexeme, Network


def compare_methods(
    bitext: Bitext, source: str, network: Network, gold: Network
) -> list[dict[str, object]]:
    """Rows for each method, on the lexemes that were aligned and on all of the gold's."""
    aligned = aligned_lexemes(bitext, source)
    transferred = transfer(network.derivations, aligned)
    rows: list[dict[str, object]] = []
    for scope, lexemes in (("aligned", {ours for _, ours in aligned}), ("gold", set(gold.lexemes))):
        methods: dict[str, Collection[Derivation]] = {
            "empty": (),
            "closest-shorter": closest_shorter(lexemes),
            "transfer": transferred,
            "extension": extend(transferred, lexemes),
        }
        rows += [
            {"scope": scope, "method": name, **score_network(found, gold, lexemes)}
            for name, found in methods.items()
        ]
    return rows


def closest_shorter(lexemes: Iterable[Lexeme]) -> set[Derivation]:
    """The base is the most similar of a lexeme's shorter alphabetical neighbours."""

    def likeness(edge: Derivation) -> float:
        base, derived = (lexeme.lemma.lower() for lexeme in edge)
        return len(common_substring(base, derived)) / (len(base) + len(derived))

    options = (
        [Derivation(base, derived) for base in near if len(base.lemma) < len(derived.lemma)]
        for derived, near in neighbours(lexemes, 1)
    )
    return {max(edges, key=likeness) for edges in options if edges}


def score_network(
    found: Collection[Derivation], gold: Network, within: Set[Lexeme]
) -> dict[str, float]:
    """The measures on those of the gold's lexemes that are `within` a lexicon.

    A derivation is judged if the gold has both its lexemes. Of several gold bases, any is right.
    """
    lexemes = gold.lexemes & within
    judged = {edge for edge in found if lexemes.issuperset(edge)}
    motivated = {edge.derived for edge in gold.derivations if lexemes.issuperset(edge)}
    right = judged & gold.derivations
    left_alone = lexemes - motivated - {edge.derived for edge in judged}
    measures = Measures(percent(len(right), len(judged)), percent(len(right), len(motivated)))
    return {
        "lexemes": len(lexemes),
        "derivations": len(judged),
        **measures.rounded(),
        "accuracy": round(percent(len(right) + len(left_alone), len(lexemes)), 1),
    }
