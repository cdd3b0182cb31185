"""What a lexicon holds, and where it came from."""

from typing import Any

from lexicon.dictionary.fetching.cache import consistent
from lexicon.storage.graph.store import Row, Store
from lexicon.storage.tables.schema import FORMAT_VERSION

_COUNTS = ("sentences", "verbs", "frames", "occurrences")


def sources(store: Store) -> dict[str, list[Row]]:
    """The corpora, Vallexes, networks and kinships, with their licences and citations."""
    kinds = ("corpora", "vallexes", "networks", "kinships")
    return {kind: store.ask(f"internal/{kind}") for kind in kinds}


@consistent
def summary(store: Store) -> dict[str, Any]:
    """The sources, and counts for each language and each pair of languages."""
    languages: dict[str, Row] = {}
    for counted in ("sentences", "verbs", "frames", "senses"):
        for row in store.ask(f"internal/count-{counted}"):
            blank = {**dict.fromkeys(_COUNTS, 0), "functors": {}, "senses": 0}
            languages.setdefault(row.pop("lang"), blank).update(row)
    for row in store.ask("internal/count-functors"):
        languages[row["lang"]]["functors"][row["source"]] = row["arguments"]
    return {
        "format_version": FORMAT_VERSION,
        **{name: sum(counts[name] for counts in languages.values()) for name in _COUNTS},
        "languages": dict(sorted(languages.items())),
        "links": store.ask("internal/count-links"),
        **sources(store),
        "senses": sum(counts["senses"] for counts in languages.values()),
        "classes": store.ask("internal/count-classes")[0]["classes"],
        "unsettled": store.ask("internal/unsettled"),
    }
