"""A dictionary as it is exported: one language's entries, and where they came from.

It holds no date, so one lexicon always gives the same file.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from lexicon.dictionary.entries import Entry
from lexicon.dictionary.lookup import all_entries
from lexicon.dictionary.summary import sources
from lexicon.graph.store import Store
from lexicon.version import __version__

GENERATOR = f"valency-lexicon {__version__}"

_KINDS = {"corpora": "corpus", "vallexes": "vallex", "networks": "network"}


@dataclass(frozen=True)
class Source:
    kind: str
    name: str
    licence: str
    citation: str

    @property
    def short(self) -> str:
        return f"{self.kind} {self.name} (licence: {self.licence or 'not stated'})"

    def __str__(self) -> str:
        return f"{self.short}. {self.citation}".rstrip(" ")


def provenance(store: Store) -> tuple[Source, ...]:
    """Every source of the lexicon, since a pivot or a projected functor may draw on any."""
    found = sources(store)
    return tuple(
        Source(kind, row["name"], row["licence"], row["citation"])
        for table, kind in _KINDS.items()
        for row in found[table]
    )


@dataclass(frozen=True)
class Edition:
    lang: str
    targets: tuple[str, ...]
    via: tuple[str, ...]
    entries: Sequence[Entry]
    sources: Sequence[Source]

    @property
    def title(self) -> str:
        targets = f" → {', '.join(self.targets)}" if self.targets else ""
        via = f" via {', '.join(self.via)}" if self.targets and self.via else ""
        return f"Valency dictionary: {self.lang}{targets}{via}"


def read_edition(
    store: Store, lang: str, targets: Sequence[str] = (), via: Sequence[str] = (), examples: int = 0
) -> Edition:
    def read() -> Edition:
        entries = all_entries(store, lang, targets, via, examples=examples)
        return Edition(lang, tuple(dict.fromkeys(targets)), tuple(via), entries, provenance(store))

    return store.consistently(read)
