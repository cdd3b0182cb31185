"""Apply the corrections of senses: merge, split, move, gloss and checked.

A correction names a sense by its id. A rebuild with more text or a Vallex may give that sense
another id, so the correction also keeps an anchor by which to find it again.
"""

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, NamedTuple

import polars as pl

from lexicon.corrections.records import Correction
from lexicon.corrections.stored import has_label, in_force, occurrence_at, uses_of, with_places
from lexicon.errors import LexiconError
from lexicon.storage.tables.sense_tables import sense_id
from lexicon.storage.tables.values import Tables

REGROUPING = ("merge", "split", "move")
_MANUAL = "manual:"
_MOST_GROWTH = 2
"""A sense with more than this times the anchor's share has swallowed it, and is another sense."""

MarkedSensesReads = Literal["sentences", "occurrences", "corrections", "senses", "sense_instances"]
CorrectedSensesReads = Literal["sentences", "occurrences", "dependents", "corrections"]
ByVerbReads = Literal["sentences", "occurrences", "corrections"]


class Anchor(NamedTuple):
    share: float
    """Of the verb's occurrences; 0 for a sense that a person made, which keeps its id."""
    places: list[str]


def sense_fields(correction: Correction) -> list[str]:
    """Which of `item` and `value` name a sense."""
    kind = correction.kind
    named = {
        "item": kind in ("merge", "split", "gloss", "checked") and correction.item != "",
        "value": kind == "merge" or (kind == "move" and correction.value != "new"),
    }
    return [field for field, is_sense in named.items() if is_sense]


def anchored(correction: Correction, tables: Tables, verb: str) -> Correction:
    """The correction with ids for the numbers and phrases that name senses of the verb."""
    senses = tables.senses.filter(lang=correction.lang, headword=verb).sort("number")
    ids, anchors = {}, _anchors(correction)
    for field in sense_fields(correction):
        name = getattr(correction, field)
        by_phrase = (pl.col("label") == name) & (pl.col("kind") != "plain")
        by_number = pl.col("number").cast(pl.String) == name
        found = senses.filter((pl.col("id") == name) | by_number | by_phrase)
        if found.is_empty() and name.isdigit():
            raise LexiconError(
                f"{correction.lang} {verb!r} has no sense {name}; it has {senses.height}."
                " Nothing was changed."
            )
        if not found.is_empty():
            sense = found.row(0, named=True)
            examples = tables.occurrences.filter(pl.col("id").is_in(sense["examples"]))
            share = sense["count"] / senses["count"].sum() * (not sense["key"].startswith(_MANUAL))
            anchor = Anchor(round(share, 4), sorted(with_places(examples, tables)["place"]))
            ids[field] = sense["id"]
            anchors.setdefault(sense["id"], anchor)
    text = json.dumps(anchors, ensure_ascii=False) if anchors else ""
    return replace(correction, anchors=text, **ids)


def _anchors(correction: Correction) -> dict[str, Anchor]:
    try:
        stored = json.loads(correction.anchors or "{}").items()
        return {name: Anchor(float(share), [*map(str, places)]) for name, (share, places) in stored}
    except (ValueError, TypeError, AttributeError) as error:
        raise LexiconError(
            f"The anchors of the {correction.kind} of {correction.verb!r} are damaged."
            " Empty that cell. Nothing was changed."
        ) from error


def find_sense(name: str, correction: Correction, uses: pl.DataFrame) -> str | None:
    """The id that a sense has now. `uses` are the verb's occurrences with `place` and `sense`."""
    if name in uses["sense"]:
        return name
    found = anchor_sense(name, correction, uses)
    if found is None:
        return None
    share = (uses["sense"] == found).sum() / uses.height
    return found if share <= _MOST_GROWTH * _anchors(correction)[name].share else None


def anchor_sense(name: str, correction: Correction, uses: pl.DataFrame) -> str | None:
    """The sense that has most of the examples of the named one, whatever else it has."""
    places = _anchors(correction).get(name, Anchor(0, [])).places
    senses = Counter(uses.filter(pl.col("place").is_in(places))["sense"].sort())
    return senses.most_common(1)[0][0] if senses else None


def made_key(correction: Correction) -> str:
    """The key of the sense that a split or a move makes."""
    return _MANUAL + correction.id


def _by_verb(
    tables: Tables[ByVerbReads], *kinds: str
) -> Iterator[tuple[pl.DataFrame, list[Correction]]]:
    """Each corrected verb's occurrences with their places, and its corrections."""
    verbs: dict[tuple[str, str], list[Correction]] = {}
    for correction in in_force(tables, *kinds):
        verbs.setdefault((correction.lang, correction.verb), []).append(correction)
    for verb, corrections in verbs.items():
        if not (uses := uses_of(tables, *verb)).is_empty():
            yield with_places(uses, tables), corrections


def corrected_senses(
    tables: Tables[CorrectedSensesReads], assignment: pl.DataFrame
) -> pl.DataFrame:
    """The assignment of occurrences to senses, after each merge, split and move in turn."""
    for uses, corrections in _by_verb(tables, *REGROUPING):
        uses = uses.join(assignment, left_on="id", right_on="occurrence")
        for correction in corrections:
            uses = _regrouped(uses, correction, tables)
        changed = uses.rename({"id": "occurrence"}).select(assignment.columns)
        assignment = assignment.update(changed.cast(assignment.schema), on="occurrence")
    return assignment


def _regrouped(
    uses: pl.DataFrame, correction: Correction, tables: Tables[CorrectedSensesReads]
) -> pl.DataFrame:
    keys = {sense_id(correction.lang, correction.verb, key): key for key in uses["key"].unique()}
    ids = {key: name for name, key in keys.items()}
    named = uses.with_columns(sense=pl.col("key").cast(pl.String).replace(ids))
    senses = {
        field: find_sense(getattr(correction, field), correction, named)
        for field in sense_fields(correction)
    }
    if None in senses.values():
        return uses
    if correction.kind == "move":
        chosen = named["id"].eq_missing(occurrence_at(correction.item, uses, tables))
    else:
        chosen = named["sense"] == senses["item"]
    if correction.kind == "split":
        chosen &= named["id"].is_in(_having(correction.value, tables).implode())
    new = {"key": made_key(correction), "kind": "plain", "vallex_frame": "", "fixed": 0}
    if target := senses.get("value"):
        # The occurrences take the kind and the entry of the sense that they join.
        usual = named.filter(sense=target).select(pl.col(*new).mode().sort().first())
        new = usual.row(0, named=True) | {"fixed": 0}
        chosen &= named["sense"] != target
    return uses.with_columns(
        pl.when(chosen).then(pl.lit(value, uses.schema[name])).otherwise(name).alias(name)
        for name, value in new.items()
    )


def _having(argument: str, tables: Tables[CorrectedSensesReads]) -> pl.Series:
    """The occurrences that express an argument such as `obl:for` or `obj=place`."""
    label, _, filler = argument.partition("=")
    kind = has_label(label) if ":" in label else pl.col("deprel") == label
    found = tables.dependents.filter(kind, pl.col("word") > 0)
    return (found.filter(lemma=filler) if filler else found)["occurrence"]


def with_senses(uses: pl.DataFrame, tables: Tables[Literal["sense_instances"]]) -> pl.DataFrame:
    """Occurrences, each with the `sense` that it is in."""
    return uses.join(tables.sense_instances.select("sense", id="occurrence"), on="id")


def marked_senses(tables: Tables[MarkedSensesReads]) -> pl.DataFrame:
    """The senses with their glosses, and marked where a person has changed or checked them."""
    marks: dict[str, dict[str, object]] = {}
    for uses, corrections in _by_verb(tables, *REGROUPING, "gloss", "checked"):
        uses = with_senses(uses, tables)
        # What names a sense itself comes last, and so beats what reaches it by an anchor.
        for each in sorted(corrections, key=lambda each: each.item in uses["sense"]):
            mark: dict[str, object] = {"manual": True, "marginal": False}
            if each.kind == "gloss":
                mark["gloss"] = each.value
            for sense in _marked_by(each, uses):
                marks.setdefault(sense, {}).update(
                    {"checked": True} if each.kind == "checked" else mark
                )
    if not marks:
        return tables.senses
    columns = tables.senses.select("id", "manual", "marginal", "gloss", "checked").schema
    changes = pl.DataFrame([{"id": sense, **mark} for sense, mark in marks.items()], columns)
    return tables.senses.update(changes, on="id")


def _marked_by(correction: Correction, uses: pl.DataFrame) -> list[str]:
    fields = sense_fields(correction)
    if correction.kind == "checked" and not fields:
        return uses["sense"].unique().to_list()
    if correction.kind == "split" or not fields:
        return [sense_id(correction.lang, correction.verb, made_key(correction))]
    found = find_sense(getattr(correction, fields[-1]), correction, uses)
    return [found] if found else []
