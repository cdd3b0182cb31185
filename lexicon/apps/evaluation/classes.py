"""How far synonym classes agree with a lexicon of classes, such as SynSemClass."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import combinations
from pathlib import Path
from typing import NamedTuple

import polars as pl

from lexicon.apps.evaluation.measures import measure
from lexicon.errors import LexiconError
from lexicon.storage.graph.store import Row
from lexicon.storage.tables.values import Tables
from lexicon.wording import percent
from loaders.table import read_table

TABLES = ("senses", "roles", "meanings", "class_members")
"""The tables that `score_classes` reads."""

_Verb = tuple[str, str]
"""A language and a headword."""


class Member(NamedTuple):
    """A verb of a known class."""

    synonym_class: str
    verb: _Verb
    entry: str
    """The id of its Vallex entry, if it has one."""
    roles: Mapping[str, str]
    """The class's role for each functor."""


def read_members(path: Path) -> list[Member]:
    """A table of `class`, `lang` and `lemma`, and perhaps `frame_id` and `roles` (`ACT->Buyer`)."""
    rows = read_table(path, "class", "lang", "lemma", optional=("frame_id", "roles"))
    return [
        # SynSemClass writes `leihen, (sich)` for a verb that may be reflexive.
        Member(name, (lang, lemma.partition(",")[0]), entry, _roles(roles))
        for _, (name, lang, lemma, entry, roles) in rows
    ]


def _roles(text: str) -> dict[str, str]:
    return {functor: role for functor, _, role in (pair.partition("->") for pair in text.split())}


def score_classes(tables: Tables, members: Sequence[Member]) -> list[Row]:
    """Precision and recall of the pairs of verbs that share a class, among verbs that both have.

    The baseline groups the verbs that have the same commonest translation.
    """
    senses = tables.senses.select("id", "lang", "headword", "vallex_entry").cast(pl.String)
    verb_of = {key: (lang, headword) for key, lang, headword, _ in senses.iter_rows()}
    judged = {member.verb for member in members} & {*verb_of.values()}
    if not judged:
        raise LexiconError("The lexicon has none of the table's verbs.")
    known = _pairs(((member.synonym_class, member.verb) for member in members), judged)
    ours = tables.class_members.select("synonym_class", "sense").iter_rows()
    groupings = {
        "classes": _pairs(((name, verb_of[sense]) for name, sense in ours), judged),
        "commonest translation": _pairs(_by_translation(tables), judged),
    }
    aligned = _role_agreement(tables, members)
    return [
        {"grouping": name, "verbs": len(judged), "pairs": len(found)}
        | measure(found, known).rounded()
        | {"roles": roles}
        for (name, found), roles in zip(groupings.items(), aligned, strict=True)
    ]


def _pairs(members: Iterable[tuple[str, _Verb]], judged: Collection[_Verb]) -> set[object]:
    groups = defaultdict(set)
    for name, verb in members:
        if verb in judged:
            groups[name].add(verb)
    return {pair for verbs in groups.values() for pair in combinations(sorted(verbs), 2)}


def _by_translation(tables: Tables) -> Iterator[tuple[str, _Verb]]:
    """Each verb under its commonest translation into the language that has most links."""
    senses = tables.senses.select("id", "lang", "headword").cast(pl.String)
    links = tables.meanings.join(senses, left_on="source", right_on="id").join(
        senses.select(target="id", to="lang", translation="headword"), on="target"
    )
    for pivot in links["to"].mode().sort().head(1):
        counts = (
            links.filter(to=pivot)
            .group_by("lang", "headword", "translation")
            .agg(pl.sum("weight").round(4))
        )
        best = counts.sort(-pl.col("weight"), "translation").unique(
            ["lang", "headword"], keep="first"
        )
        for lang, headword, name in best.select("lang", "headword", "translation").iter_rows():
            yield from ((name, (lang, headword)), (name, (pivot, name)))


def _role_agreement(tables: Tables, members: Sequence[Member]) -> tuple[float | None, ...]:
    """The percentage of aligned roles that have one known role, and the same for equal functors.

    Only senses with a Vallex entry can be judged, in pairs that share a class on both sides.
    """
    known = {member.entry: member for member in members if member.entry and member.roles}
    functors = tables.roles.sort("position").group_by("sense").agg("functor")
    rows = tables.class_members.join(functors, on="sense").join(
        tables.senses.select("vallex_entry", sense="id"), on="sense"
    )
    by_role: dict[object, list[str]] = defaultdict(list)
    by_functor: dict[object, list[str]] = defaultdict(list)
    for row in rows.iter_rows(named=True):
        if member := known.get(row["vallex_entry"]):
            both = row["synonym_class"], member.synonym_class
            for position, functor in zip(row["roles"], row["functor"], strict=True):
                if role := member.roles.get(functor):
                    by_functor[both, functor].append(role)
                    if position:
                        by_role[both, position].append(role)
    return _agreement(by_role.values()), _agreement(by_functor.values())


def _agreement(groups: Iterable[Sequence[str]]) -> float | None:
    same = [one == other for roles in groups for one, other in combinations(roles, 2)]
    return round(percent(sum(same), len(same)), 1) if same else None
