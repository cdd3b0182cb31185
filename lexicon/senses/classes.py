"""Synonym classes: communities of senses that translate each other, with their roles aligned."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Literal, NamedTuple

import polars as pl

from lexicon.model import content_id
from lexicon.senses import parameters as p
from lexicon.storage.tables.values import Tables, Written, from_rows

if TYPE_CHECKING:
    import networkx

Reads = Literal["unsettled", "senses", "roles", "meanings", "classes", "class_members"]


class _Sense(NamedTuple):
    id: str
    lang: str
    label: str
    functors: Sequence[str]


_Mappings = Mapping[tuple[int, int], Sequence[int]]
"""For each link, by the numbers of its two senses, the counterpart of each role of the first."""


def group_senses(tables: Tables[Reads]) -> Written[Literal["classes", "class_members"]]:
    """Any link may move any class, so an `unsettled` lexicon keeps its classes as they are."""
    if not tables.unsettled.is_empty():
        return {"classes": tables.classes, "class_members": _remaining_members(tables)}
    senses, graph, mappings = _graph(tables)
    classes, members = [], []
    for community in _communities(graph):
        central = sorted(community, key=lambda n: (-_strength(graph, n, community), n))
        key = content_id("class", senses[central[0]].id)
        roles = _aligned(central[0], community, graph, senses, mappings)
        labels = {senses[n].lang: senses[n].label for n in reversed(central)}
        langs = list(dict.fromkeys(senses[n].lang for n in central))
        label = ", ".join(labels[lang] for lang in sorted(langs[: p.NAMED_LANGUAGES]))
        classes.append((key, label, len(community), sorted(langs), _role_names(roles, senses)))
        for n in community:
            best = max(edge["score"] for other, edge in graph[n].items() if other in community)
            members.append((senses[n].id, key, roles[n], best))
    return {
        "classes": from_rows("classes", classes),
        "class_members": from_rows("class_members", members),
    }


def _remaining_members(tables: Tables[Reads]) -> pl.DataFrame:
    """Without the senses that are gone, and those that gained or lost a role since aligning."""
    counts = tables.roles.group_by("sense").len()
    return (
        tables.class_members.filter(pl.col("sense").is_in(tables.senses["id"].implode()))
        .join(counts, on="sense", how="left", maintain_order="left")
        .filter(pl.col("roles").list.len() == pl.col("len").fill_null(0))
        .drop("len")
    )


def _graph(tables: Tables[Reads]) -> tuple[list[_Sense], "networkx.Graph[int]", _Mappings]:
    """The senses that have a good link, numbered in the order of their ids, and those links."""
    import networkx  # slow to import, and a small change keeps the classes

    ends = pl.min_horizontal("source", "target"), pl.max_horizontal("source", "target")
    links = tables.meanings.select(
        "source", "target", "mapping", score=pl.col("score").min().over(*ends)
    ).filter(pl.col("score") >= p.CLASS_LINK_SCORE)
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
    for source, target, mapping, score in links.sort("source", "target").iter_rows():
        mappings[number[source], number[target]] = mapping
        if source < target:
            graph.add_edge(number[source], number[target], score=score, weight=score**2)
    return senses, graph, mappings


def _communities(graph: "networkx.Graph[int]") -> Iterator[set[int]]:
    """Each is connected, and has at least two senses."""
    import networkx

    # At a fixed resolution, classes would grow with the lexicon.
    resolution = 2 * graph.size("weight") / p.CLASS_SCALE
    for community in networkx.community.louvain_communities(graph, resolution=resolution, seed=0):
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

    The class has the roles of its centre. The other members join along the strongest links.
    """
    roles = {centre: list(range(1, len(senses[centre].functors) + 1))}
    frontier = [(0.0, centre)]
    done = set()
    while frontier:
        _, sense = heapq.heappop(frontier)
        if sense in done:
            continue
        done.add(sense)
        if sense != centre:
            votes = _votes(sense, roles, graph, senses, mappings)
            roles[sense] = _elected(votes, len(senses[sense].functors))
        for other, edge in graph[sense].items():
            if other in community and other not in done:
                heapq.heappush(frontier, (-edge["weight"], other))
    return roles


def _votes(
    sense: int,
    roles: Mapping[int, Sequence[int]],
    graph: "networkx.Graph[int]",
    senses: Sequence[_Sense],
    mappings: _Mappings,
) -> dict[tuple[int, int], float]:
    """How strongly the members so far tie each role of a new one to each role of the class.

    Links speak across languages, where functors may swap, as in *like* and *líbit se*.
    """
    votes: dict[tuple[int, int], float] = defaultdict(float)
    own = senses[sense]
    for other, placed in roles.items():
        if other in graph[sense]:
            for position, counterpart in enumerate(mappings[sense, other], 1):
                if counterpart:
                    votes[position, placed[counterpart - 1]] += graph[sense][other]["score"]
        vote = p.SAME_LANGUAGE_VOTE if senses[other].lang == own.lang else p.OTHER_LANGUAGE_VOTE
        for functor, role in zip(senses[other].functors, placed, strict=True):
            if functor and functor in own.functors:
                votes[own.functors.index(functor) + 1, role] += vote
    return votes


def _elected(votes: Mapping[tuple[int, int], float], count: int) -> list[int]:
    roles = [0] * count
    for position, role in sorted(votes, key=lambda pair: (-votes[pair], pair)):
        if not roles[position - 1] and role not in roles:
            roles[position - 1] = role
    return roles


def _role_names(roles: Mapping[int, Sequence[int]], senses: Sequence[_Sense]) -> list[str]:
    """The commonest functor of each role; the centre's, in a tie."""
    votes: dict[int, Counter[str]] = defaultdict(Counter)
    for sense, positions in roles.items():
        for position, functor in zip(positions, senses[sense].functors, strict=True):
            if position:
                votes[position][functor] += 1
    return [votes[position].most_common(1)[0][0] for position in sorted(votes)]
