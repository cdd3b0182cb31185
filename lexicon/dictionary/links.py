"""The `MEANS` edges around some senses, as read from a store."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple, Protocol

from lexicon.dictionary.cache import cached, grouped
from lexicon.dictionary.senses import LinkKind
from lexicon.graph.store import Row, Store


class Word(NamedTuple):
    """A verb, or one of its phrases."""

    verb: str
    """The verb's id."""
    label: str
    lang: str


class Sample(NamedTuple):
    """What a link keeps of the sentences that attest it."""

    fillers: frozenset[str]
    """The source's commonest nouns."""
    examples: Mapping[int, tuple[int, int]]
    """Pairs of occurrences, best first, by a key of the source's sentence and word."""


class Link(NamedTuple):
    """A `MEANS` edge; see the table `meanings`."""

    source: str
    target: str
    word: Word
    """The target's."""
    kind: LinkKind
    manual: bool
    sentence_pairs: int
    weight: float
    score: float
    probability: float
    reverse_probability: float
    verb_probability: float
    verb_reverse_probability: float
    mapping: tuple[int, ...]
    sample: Sample


class Links(Protocol):
    def onward(self, senses: Collection[str], lang: str) -> Mapping[str, Sequence[Link]]:
        """Each sense's links into a language, strongest first."""

    def back(self, senses: Collection[str], lang: str) -> Mapping[str, Mapping[str, Sample]]:
        """For each sense, the samples of the links to it from a language, by their source."""


class StoredLinks(NamedTuple):
    store: Store

    def onward(self, senses: Collection[str], lang: str) -> dict[str, list[Link]]:
        def fetch(ids: list[str]) -> dict[str, list[Link]]:
            rows = grouped(self.store.ask("internal/links-from-senses", ids=ids, lang=lang))
            return {sense: links_of(own) for sense, own in rows.items()}

        return cached(self.store, ("onward", lang), senses, fetch)

    def back(self, senses: Collection[str], lang: str) -> dict[str, dict[str, Sample]]:
        def fetch(ids: list[str]) -> dict[str, dict[str, Sample]]:
            rows = grouped(self.store.ask("internal/links-to-senses", ids=ids, lang=lang))
            return {key: {row["source"]: _sample(row) for row in own} for key, own in rows.items()}

        return cached(self.store, ("back", lang), senses, fetch)


def word_of(row: Row) -> Word:
    return Word(row["verb"], row["label"], row["lang"])


def links_of(rows: Iterable[Row]) -> list[Link]:
    """The strongest first, in an order that is the same on both stores."""
    links = (
        Link(
            *(row["source"], row["target"], word_of(row)),
            *(row["kind"], row["manual"], row["count"], row["weight"], row["score"]),
            *(row["probability"], row["reverse_probability"]),
            *(row["verb_probability"], row["verb_reverse_probability"]),
            mapping=tuple(row["mapping"]),
            sample=_sample(row),
        )
        for row in rows
    )
    return sorted(links, key=lambda a: (-a.probability * a.verb_reverse_probability, a.target))


def _sample(row: Row) -> Sample:
    pairs = zip(row["source_examples"], row["target_examples"], strict=True)
    return Sample(frozenset(row["fillers"]), dict(zip(row["example_keys"], pairs, strict=True)))
