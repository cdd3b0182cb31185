"""The senses of some verbs and the `MEANS` edges around them, as read from a store."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from lexicon.dictionary.fetching.cache import grouped, kept_by_key, rows_by_id
from lexicon.dictionary.values.common import StepKind
from lexicon.storage.graph.store import Row, Store


class Expression(NamedTuple):
    """A verb in its plain senses, or one of its phrases: *take*, or *take place*."""

    verb: str
    """The verb's id."""
    label: str
    lang: str


class Attestation(NamedTuple):
    """What a link keeps of the sentences that attest it."""

    fillers: frozenset[str]
    """The source's commonest nouns."""
    examples: Mapping[int, tuple[int, int]]
    """Pairs of occurrences, best first, by a key of the source's sentence and word."""


class SenseLink(NamedTuple):
    """A `MEANS` edge; see the table `meanings`."""

    source: str
    target: str
    expression: Expression
    """The target's."""
    kind: StepKind
    sentence_pairs: int
    weight: float
    score: float
    probability: float
    reverse_probability: float
    verb_probability: float
    verb_reverse_probability: float
    mapping: tuple[int, ...]
    source_filler: str
    target_filler: str
    attestation: Attestation


def expressions_of(store: Store, verbs: Iterable[str]) -> dict[str, Expression]:
    """The expression of each sense of these verbs."""
    rows = rows_by_id(store, "senses-of-verbs", verbs)
    return {row["id"]: _expression(row) for own in rows.values() for row in own}


@kept_by_key
def links_from(store: Store, senses: list[str], lang: str) -> dict[str, list[SenseLink]]:
    """Each sense's links into a language, strongest first."""
    rows = grouped(store.ask("internal/links-from-senses", ids=senses, lang=lang))
    return {sense: sorted(map(_link, own), key=_order) for sense, own in rows.items()}


@kept_by_key
def links_to(store: Store, senses: list[str], lang: str) -> dict[str, dict[str, Attestation]]:
    """For each sense, what attests the links to it from a language, by their source."""
    rows = grouped(store.ask("internal/links-to-senses", ids=senses, lang=lang))
    return {key: {row["source"]: _attestation(row) for row in own} for key, own in rows.items()}


def _expression(row: Row) -> Expression:
    return Expression(row["verb"], row["label"], row["lang"])


def _link(row: Row) -> SenseLink:
    return SenseLink(
        source=row["source"],
        target=row["target"],
        expression=_expression(row),
        kind=row["kind"],
        sentence_pairs=row["count"],
        weight=row["weight"],
        score=row["score"],
        probability=row["probability"],
        reverse_probability=row["reverse_probability"],
        verb_probability=row["verb_probability"],
        verb_reverse_probability=row["verb_reverse_probability"],
        mapping=tuple(row["mapping"]),
        source_filler=row["source_filler"],
        target_filler=row["target_filler"],
        attestation=_attestation(row),
    )


def _order(link: SenseLink) -> tuple[float, str]:
    return -link.probability * link.verb_reverse_probability, link.target


def _attestation(row: Row) -> Attestation:
    pairs = zip(row["source_examples"], row["target_examples"], strict=True)
    examples = dict(zip(row["example_keys"], pairs, strict=True))
    return Attestation(frozenset(row["fillers"]), examples)
