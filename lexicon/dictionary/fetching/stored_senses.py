"""Senses with their roles, fillers and synonym classes, as read from a store."""

from collections.abc import Collection
from dataclasses import replace

from lexicon.dictionary.fetching.cache import consistent, grouped, kept_by_key, rows_by_id
from lexicon.dictionary.fetching.examples import fetch_examples
from lexicon.dictionary.parameters import FIRM_MEMBER, SYNONYMS
from lexicon.dictionary.values.by_sense import (
    ClassMember,
    FillerTranslation,
    Realisation,
    Role,
    RoleForm,
    Sense,
    SynonymClass,
    TypicalFiller,
)
from lexicon.storage.graph.store import Row, Store


@kept_by_key
def fetch_senses(store: Store, ids: list[str]) -> dict[str, Sense]:
    """The senses with these ids. Their roles have no fillers."""
    roles = grouped(store.ask("internal/roles", ids=ids))
    rows = store.ask("internal/senses", ids=ids)
    return {row["id"]: Sense(**row, roles=tuple(map(_role, roles[row["id"]]))) for row in rows}


def _role(row: Row) -> Role:
    del row["sense"]
    forms = tuple(map(RoleForm, row.pop("forms"), row.pop("form_shares")))
    optional = row.pop("omissible")  # `optional` is a keyword of Cypher
    return Role(**row, optional=optional, forms=forms)


@kept_by_key
def senses_with_fillers(store: Store, ids: list[str], examples: int) -> dict[str, Sense]:
    """The senses with the typical fillers of their roles, and this many examples of each."""
    senses = fetch_senses(store, ids).values()
    rows = rows_by_id(store, "typical-fillers", (role.id for each in senses for role in each.roles))
    wanted = (n for own in rows.values() for row in own for n in row["examples"][:examples])
    sentences = fetch_examples(store, wanted, by_sense=True)

    def filler(row: Row) -> TypicalFiller:
        columns = (row[f"translation_{name}"] for name in ("langs", "verbs", "fillers", "counts"))
        translations = tuple(map(FillerTranslation, *columns))
        shown = tuple(sentences[n] for n in row["examples"][:examples])
        return TypicalFiller(row["lemma"], row["count"], row["association"], translations, shown)

    def filled(role: Role) -> Role:
        return replace(role, fillers=tuple(map(filler, rows[role.id]))) if rows[role.id] else role

    return {sense.id: replace(sense, roles=tuple(map(filled, sense.roles))) for sense in senses}


@kept_by_key
def realisations_of(store: Store, ids: list[str]) -> dict[str, tuple[Realisation, ...]]:
    """The frames in which each sense was seen, commonest first."""
    rows = grouped(store.ask("internal/frames-of-senses", ids=ids))
    return {
        key: tuple(Realisation(r["frame"], r["label"], r["count"], r["marginal"]) for r in own)
        for key, own in rows.items()
    }


@consistent
def fetch_class(store: Store, class_id: str) -> SynonymClass | None:
    """The synonym class with this id, if there is one."""
    rows = rows_by_id(store, "class-members", [class_id])[class_id]
    if not rows:
        return None
    senses = fetch_senses(store, (row["sense"] for row in rows))
    members = tuple(ClassMember(senses[row["sense"]], tuple(row["roles"])) for row in rows)
    return SynonymClass(class_id, rows[0]["name"], tuple(rows[0]["functors"]), members)


def synonyms_of(store: Store, senses: Collection[Sense]) -> dict[str, tuple[str, tuple[str, ...]]]:
    """For each sense that has a class, its id and the sense's synonyms."""
    rows = rows_by_id(store, "classes-of-senses", (sense.id for sense in senses))
    ids = {key: own[0]["id"] for key, own in rows.items()}
    members = rows_by_id(store, "class-members", ids.values())

    def synonyms(sense: Sense) -> tuple[str, ...]:
        firm = [row for row in members[ids[sense.id]] if row["score"] >= FIRM_MEMBER]
        if all(row["sense"] != sense.id for row in firm):
            return ()
        labels = (row["label"] for row in firm if row["lang"] == sense.lang and not row["marginal"])
        return tuple(dict.fromkeys(label for label in labels if label != sense.label))[:SYNONYMS]

    return {sense.id: (ids[sense.id], synonyms(sense)) for sense in senses if sense.id in ids}
