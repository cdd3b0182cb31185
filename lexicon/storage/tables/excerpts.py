"""Parts of a lexicon: the rows of some verbs, of a language, or of a pair of languages.

The schema alone tells whose a row is. A frame refers to its verb, an argument to its frame, and an
edge to both its ends. So a new table is cut and joined rightly with no code of its own.
"""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from functools import cache

import polars as pl

from lexicon.storage.tables.schema import DERIVED, SCHEMA
from lexicon.storage.tables.spec import Edges, Lists, Nodes
from lexicon.storage.tables.values import Tables, in_order

Ids = Callable[[str], pl.Series]
"""Gives the ids of the chosen nodes of a label."""


@cache
def references(name: str) -> Mapping[str, str]:
    """The columns of a table that name other nodes, each with the label of those."""
    table = SCHEMA[name]
    match table.shape:
        case Nodes(references=own):
            return {reference.column: reference.label for reference in own}
        case Edges(source=source, target=target):
            return dict(zip(table.columns, (source, target), strict=False))
        case Lists(owner=owner, keys=keys):
            shape = SCHEMA[owner].shape
            labels = {"id": shape.label} if isinstance(shape, Nodes) else references(owner)
            return {ours: labels[theirs] for ours, theirs in keys.items()}


@cache
def _node_tables(label: str) -> tuple[str, ...]:
    return tuple(
        name
        for name, table in SCHEMA.items()
        if isinstance(table.shape, Nodes) and table.shape.label == label
    )


@cache
def _toward_verb(name: str) -> Mapping[str, str]:
    """The columns by which a row leads to a verb, with their labels; none for a Vallex, say."""
    shape = SCHEMA[name].shape
    if isinstance(shape, Nodes) and shape.label in ("Verb", "Occurrence"):
        return {"id": shape.label}
    return {
        column: label
        for column, label in references(name).items()
        if _toward_verb(_node_tables(label)[0])
    }


def _chosen(tables: Tables, verbs: pl.Series, occurrences: pl.Series | None = None) -> Ids:
    """The nodes that belong to the verbs. Of their occurrences, only those given, if any are."""

    @cache
    def ids(label: str) -> pl.Series:
        if label == "Verb":
            return verbs
        if label == "Occurrence":
            return occurrences_of(tables, verbs)["id"] if occurrences is None else occurrences
        name = _node_tables(label)[0]
        return tables[name].select(pl.col("id").filter(_any_of(name, ids))).to_series()

    return ids


def _leads(name: str, ids: Ids) -> list[pl.Expr]:
    return [pl.col(c).is_in(ids(label).implode()) for c, label in _toward_verb(name).items()]


def _any_of(name: str, ids: Ids) -> pl.Expr:
    return pl.any_horizontal(_leads(name, ids))


def occurrences_of(tables: Tables, verbs: pl.Series | None) -> pl.DataFrame:
    """The occurrences of the verbs with these ids, in order; for None, all."""
    if verbs is None:
        return tables.occurrences
    named = tables.verbs.filter(pl.col("id").is_in(verbs.implode()))
    return occurrences_named(tables, named.select("lang", "headword"))


def occurrences_named(tables: Tables, headwords: pl.DataFrame) -> pl.DataFrame:
    """The occurrences of the verbs with each `lang` and `headword`, in order."""
    named = headwords.select("lang", verb="headword").cast(pl.Categorical)
    return tables.occurrences.join(named, on=named.columns, how="semi", maintain_order="left")


def of_verbs(
    tables: Tables, verbs: pl.Series | None, names: Collection[str] = tuple(SCHEMA)
) -> Tables:
    """The lexicon with only these verbs' rows, in all tables or in those named.

    An edge is a verb's if either end is. Sentences and other rows of no verb all stay.
    """
    if verbs is None:
        return tables
    ids = _chosen(tables, verbs)
    theirs = {n: tables[n].filter(_any_of(n, ids)) for n in names if _toward_verb(n)}
    return replace(tables, **theirs)


def of_languages(tables: Tables, langs: Collection[str]) -> Tables:
    """The lexicon with only these languages' verbs and sentences, and the links among them."""
    ours = pl.col("lang").is_in(list(langs))
    return _within(tables, tables.verbs.filter(ours), tables.occurrences.filter(ours))


def with_counterparts(tables: Tables, lang: str) -> Tables:
    """One language of the lexicon, with its links and whatever stands at their other ends.

    If that is most of the lexicon, as for a pivot, it is the whole, which needs no copy.
    """
    own = tables.occurrences.filter(lang=lang)["id"]
    source, target = (pl.col(end).is_in(own.implode()) for end in ("source", "target"))
    links = tables.verb_links.filter(source | target)
    ids = pl.concat([own, links["source"], links["target"]])
    if 2 * (len(own) + links.height) > tables.occurrences.height:
        return tables
    dependent_links = tables.dependent_links.filter(source | target)
    linked = tables.having(verb_links=links, dependent_links=dependent_links)
    return of_occurrences(linked, tables.occurrences.filter(pl.col("id").is_in(ids.implode())))


def of_occurrences(tables: Tables, occurrences: pl.DataFrame) -> Tables:
    """The lexicon with only these occurrences, their verbs, and the links among them."""
    named = occurrences.select("lang", headword="verb").unique().cast({"headword": pl.String})
    verbs = tables.verbs.join(named, on=named.columns, how="semi", maintain_order="left")
    return _within(tables, verbs, occurrences)


def _within(tables: Tables, verbs: pl.DataFrame, occurrences: pl.DataFrame) -> Tables:
    ids = _chosen(tables, verbs["id"], occurrences["id"])
    rows = {
        name: _where(tables[name], pl.all_horizontal(_leads(name, ids)))
        for name in SCHEMA
        if _toward_verb(name) and not tables[name].is_empty()
    }
    used = pl.col("id").is_in(occurrences["sentence"].implode())
    return replace(tables, **rows).having(sentences=tables.sentences.filter(used))


def _where(rows: pl.DataFrame, condition: pl.Expr) -> pl.DataFrame:
    """Like `filter`, but a treebank's rows stand together, and are then shared and not copied."""
    kept = rows.select(condition).to_series()
    start, count = kept.arg_max() or 0, int(kept.sum())
    return rows.slice(start, count) if kept.slice(start, count).all() else rows.filter(kept)


def spliced(old: Tables, new: Tables, verbs: pl.Series) -> Tables:
    """`old`, with these verbs' rows from `new` in each derived table in which the two differ."""
    changed = [name for name in DERIVED if new[name] is not old[name]]
    stale, fresh = _chosen(old, verbs), of_verbs(new, verbs, changed)
    rows = {}
    for name in changed:
        if _toward_verb(name):
            kept = old[name].filter(~_any_of(name, stale))
        elif "id" in old[name]:
            kept = old[name].join(fresh[name], on="id", how="anti", maintain_order="left")
        else:
            kept = old[name].clear()
        rows[name] = in_order(name, pl.concat([kept, fresh[name]]))
    return without_dangling(replace(old, **rows), changed)


def without_dangling(tables: Tables, names: Collection[str]) -> Tables:
    """The lexicon less the rows of the named tables that refer to a node that it lacks."""
    # The schema lists a table after those it refers to, so one pass carries a removal through.
    for name in (name for name in SCHEMA if name in names and not tables[name].is_empty()):
        rows = tables[name]
        found = [_exists(tables, name, *reference) for reference in references(name).items()]
        if found and not (sound := rows.select(pl.all_horizontal(found)).to_series()).all():
            tables = replace(tables, **{name: rows.filter(sound)})
    return tables


def _exists(tables: Tables, name: str, column: str, label: str) -> pl.Expr:
    ids = pl.concat(tables[table]["id"] for table in _node_tables(label))
    if ids.dtype == pl.Int64:
        return pl.col(column).is_in(ids.implode())
    return pl.col(column).is_in(ids.cast(tables[name][column].dtype).implode()) | (
        pl.col(column) == ""
    )


def without_isolated(tables: Tables) -> Tables:
    """The lexicon less the derived nodes of no verb, such as fillers, that no edge touches now."""
    for name in DERIVED:
        shape = SCHEMA[name].shape
        if isinstance(shape, Nodes) and not _toward_verb(name):
            used = [
                tables[other][column]
                for other in DERIVED
                for column, label in references(other).items()
                if label == shape.label
            ]
            if used:
                kept = tables[name].filter(pl.col("id").is_in(pl.concat(used).implode()))
                tables = replace(tables, **{name: kept})
    return tables
