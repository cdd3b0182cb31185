"""Synonym classes: communities of senses that translate each other, with their roles aligned."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import networkx
import polars as pl

from lexicon.model import content_id
from lexicon.tables.values import Tables, from_rows

_LEAST_SCORE = 0.25
"""A weaker link joins no senses."""
_RESOLUTION = 40.0
_NAMED_LANGUAGES = 4


class _Sense(NamedTuple):
    id: str
    lang: str
    label: str
    functors: Sequence[str]


_Mappings = Mapping[tuple[int, int], Sequence[int]]
"""For each link, by the numbers of its two senses, the counterpart of each role of the first."""


def group_senses(tables: Tables, verbs: pl.Series | None = None) -> Tables:
    """Fill `classes` and `class_members`.

    Any link may move any class, so a change to only some `verbs` keeps the classes as they are.
    """
    if verbs is not None:
        remaining = pl.col("sense").is_in(tables.senses["id"].implode())
        return tables.having(class_members=tables.class_members.filter(remaining))
    senses, graph, mappings = _graph(tables)
    classes, members = [], []
    for community in _communities(graph):
        central = sorted(community, key=lambda n: (-_strength(graph, n, community), n))
        key = content_id("class", senses[central[0]].id)
        roles = _aligned(central[0], community, graph, senses, mappings)
        labels = {senses[n].lang: senses[n].label for n in reversed(central)}
        langs = list(dict.fromkeys(senses[n].lang for n in central))
        label = ", ".join(labels[lang] for lang in sorted(langs[:_NAMED_LANGUAGES]))
        classes.append((key, label, len(community), sorted(langs), _role_names(roles, senses)))
        members += [
            (
                senses[n].id,
                key,
                roles[n],
                max(e["score"] for m, e in graph[n].items() if m in community),
            )
            for n in community
        ]
    return tables.having(
        classes=from_rows("classes", sorted(classes)),
        class_members=from_rows("class_members", sorted(members)),
    )


def _graph(tables: Tables) -> tuple[list[_Sense], "networkx.Graph[int]", _Mappings]:
    """The senses that have a good link, numbered in the order of their ids, and those links."""
    ends = pl.min_horizontal("source", "target"), pl.max_horizontal("source", "target")
    links = tables.meanings.select(
        "source", "target", "mapping", "weight", score=pl.col("score").max().over(*ends)
    ).filter(pl.col("score") >= _LEAST_SCORE)
    functors = (
        tables.roles.sort("position").group_by("sense").agg(pl.col("functor").cast(pl.String))
    )
    rows = (
        tables.senses.filter(pl.col("id").is_in(links["source"].implode()))
        .join(functors, left_on="id", right_on="sense", how="left")
        .select("id", "lang", "label", pl.col("functor").fill_null([]))
    )
    senses = list(map(_Sense._make, rows.sort("id").iter_rows()))
    number = {sense.id: n for n, sense in enumerate(senses)}
    graph: networkx.Graph[int] = networkx.Graph()
    mappings = {}
    for source, target, mapping, weight, score in links.sort("source", "target").iter_rows():
        mappings[number[source], number[target]] = mapping
        if source < target:
            graph.add_edge(number[source], number[target], score=score, weight=score * weight**0.5)
    return senses, graph, mappings


def _communities(graph: "networkx.Graph[int]") -> Iterator[set[int]]:
    """Each is connected, and has at least two senses."""
    for community in networkx.community.louvain_communities(graph, resolution=_RESOLUTION, seed=0):
        parts = networkx.connected_components(graph.subgraph(community))
        yield from (part for part in parts if len(part) > 1)


def _strength(graph: "networkx.Graph[int]", sense: int, community: set[int]) -> float:
    return float(sum(edge["weight"] for other, edge in graph[sense].items() if other in community))


def _aligned(
    centre: int,
    community: set[int],
    graph: "networkx.Graph[int]",
    senses: Sequence[_Sense],
    mappings: _Mappings,
) -> dict[int, list[int]]:
    """For each member, the class's role that each of its roles is, or 0.

    The class has the roles of its centre. They spread to the other members along the strongest
    links. A role that no link reaches takes a free one with the same functor.
    """
    named = senses[centre].functors
    roles = {centre: list(range(1, len(named) + 1))}
    frontier = [(-e["weight"], n, centre) for n, e in graph[centre].items() if n in community]
    heapq.heapify(frontier)
    while frontier:
        _, sense, known = heapq.heappop(frontier)
        if sense in roles:
            continue
        own = [position and roles[known][position - 1] for position in mappings[sense, known]]
        for n, functor in enumerate(senses[sense].functors):
            if not own[n] and functor and functor in named and named.index(functor) + 1 not in own:
                own[n] = named.index(functor) + 1
        roles[sense] = own
        for other, edge in graph[sense].items():
            if other in community and other not in roles:
                heapq.heappush(frontier, (-edge["weight"], other, sense))
    return roles


def _role_names(roles: Mapping[int, Sequence[int]], senses: Sequence[_Sense]) -> list[str]:
    """The commonest functor of each role; the centre's, in a tie."""
    votes: dict[int, Counter[str]] = defaultdict(Counter)
    for sense, positions in roles.items():
        for position, functor in zip(positions, senses[sense].functors, strict=True):
            if position:
                votes[position][functor] += 1
    return [votes[position].most_common(1)[0][0] for position in sorted(votes)]
