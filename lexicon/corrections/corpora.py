"""Apply the corrections of what corpora show: headwords, links, and which words are arguments.

Headwords and links are changed in the observed tables, so that every query and export agrees.
What they replace is kept beside them, and is put back before the corrections are applied again.
"""

from collections import Counter
from typing import Literal

import polars as pl

from lexicon.corrections.records import Correction, in_language, new_headwords
from lexicon.corrections.stored import has_label, in_force, occurrence_at, uses_of, written
from lexicon.storage.tables.values import Tables, Written, conform, from_rows

_PAIR = ["source", "target"]
_SLOTS = {"source_slot": "source_slots", "target_slot": "target_slots", "score": "slot_scores"}

Reads = Literal["occurrences", "dependents", "corrections", "decisions"]


def corrected_corpora(tables: Tables) -> Tables:
    """The lexicon with exactly its present corrections applied to its occurrences and links."""
    tables = _with_headwords(_as_observed(tables))
    tables = _without_links(tables, _rejected_links(tables))
    for correction in in_force(tables, "link"):
        tables = _with_link(tables, correction)
    return tables


def _as_observed(tables: Tables) -> Tables:
    if not tables.renamings.is_empty():
        names = tables.renamings.select("verb", "lemma", id="occurrence")
        tables = tables.having(
            occurrences=tables.occurrences.update(names, on="id"),
            renamings=tables.renamings.clear(),
        )
    withdrawn, manual = tables.withdrawn_links, tables.manual_links
    if withdrawn.is_empty() and manual.is_empty():
        return tables
    slots = withdrawn.select(*_PAIR, **_SLOTS).filter(pl.col("score").list.len() > 0)
    put_back = {"verb_links": withdrawn, "dependent_links": slots.explode(*_SLOTS)}
    return tables.having(
        withdrawn_links=withdrawn.clear(),
        manual_links=manual.clear(),
        **{
            name: pl.concat([_except(tables[name], manual), conform(name, rows)]).sort(_PAIR)
            for name, rows in put_back.items()
        },
    )


def _except(links: pl.DataFrame, pairs: pl.DataFrame) -> pl.DataFrame:
    return links.join(pairs, on=_PAIR, how="anti", maintain_order="left")


def _with_headwords(tables: Tables) -> Tables:
    corrections = [each for each in written(tables) if each.kind == "headword"]
    ids = {(each.lang, each.verb): each.id for each in corrections}
    rows = [(*old, new, ids[old]) for old, new in new_headwords(corrections).items()]
    if not rows:
        return tables
    schema = {"lang": pl.Categorical, "verb": pl.Categorical, "new": str, "correction": str}
    theirs = tables.occurrences.join(pl.DataFrame(rows, schema, orient="row"), on=["lang", "verb"])
    # A lemma that the new headword does not hold was the mistake: `prodaný` for `prodat`.
    lemmas = [
        lemma if lemma in new else max(new.split(), key=len)
        for lemma, new in theirs.select("lemma", "new").iter_rows()
    ]
    names = theirs.select("id", verb="new", lemma=pl.Series(lemmas, dtype=pl.String))
    return tables.having(
        occurrences=tables.occurrences.update(names.cast({pl.String: pl.Categorical}), on="id"),
        renamings=theirs.rename({"id": "occurrence"}),
    )


def links_between(tables: Tables, one: pl.Series, other: pl.Series) -> pl.DataFrame:
    """The links that join any of these occurrences with any of those."""
    source, target = pl.col("source").is_in, pl.col("target").is_in
    ours, theirs = one.implode(), other.implode()
    return tables.verb_links.filter(source(ours) & target(theirs) | source(theirs) & target(ours))


def _rejected_links(tables: Tables) -> pl.DataFrame:
    found = [
        links_between(
            tables,
            uses_of(tables, each.lang, each.verb)["id"],
            uses_of(tables, *in_language(each.item))["id"],
        )
        for each in in_force(tables, "translation")
        if each.value == "reject"
    ]
    return pl.concat([tables.verb_links.clear(), *found]).unique(_PAIR, maintain_order=True)


def _without_links(tables: Tables, links: pl.DataFrame) -> Tables:
    if links.is_empty():
        return tables
    slots = tables.dependent_links.join(links, on=_PAIR, how="semi").sort("source_slot")
    withdrawn = (
        _except(links, tables.manual_links)
        .join(slots.rename(_SLOTS).group_by(_PAIR).agg(*_SLOTS.values()), on=_PAIR, how="left")
        .with_columns(pl.col(*_SLOTS.values()).fill_null([]))
    )
    return tables.having(
        verb_links=_except(tables.verb_links, links),
        dependent_links=_except(tables.dependent_links, links),
        manual_links=_except(tables.manual_links, links),
        withdrawn_links=pl.concat([tables.withdrawn_links, conform("withdrawn_links", withdrawn)]),
    )


def link_ends(tables: Tables, correction: Correction) -> tuple[int, int | None] | None:
    """The occurrence that a `link` names and its counterpart, or None if one is not there."""
    own = occurrence_at(correction.item, uses_of(tables, correction.lang, correction.verb), tables)
    lang, place = in_language(correction.value)
    if own is None or place == "none":
        return None if own is None else (own, None)
    corpus = tables.occurrences.filter(id=own)["corpus"].item()
    other = occurrence_at(place, tables.occurrences.filter(corpus=corpus, lang=lang), tables)
    return None if other is None else (own, other)


def _with_link(tables: Tables, correction: Correction) -> Tables:
    if not (ends := link_ends(tables, correction)):
        return tables
    (own, other), lang = ends, in_language(correction.value)[0]
    ours, theirs = (tables.occurrences.filter(lang=each)["id"] for each in (correction.lang, lang))
    rivals = links_between(tables, pl.Series([own]), theirs)
    if other is None:
        return _without_links(tables, rivals)
    rivals = pl.concat([rivals, links_between(tables, pl.Series([other]), ours)]).unique(_PAIR)
    pair = (own, other) if correction.lang < lang else (other, own)
    slots = tables.dependent_links.filter(source=pair[0], target=pair[1])
    if slots.is_empty():
        slots = _paired_dependents(tables, *pair)
    tables = _without_links(tables, rivals)
    added = {
        "verb_links": from_rows("verb_links", [(*pair, 1.0)]),
        "dependent_links": slots,
        "manual_links": from_rows("manual_links", [(*pair, correction.id)]),
    }
    return tables.having(
        **{name: pl.concat([tables[name], rows]).sort(_PAIR) for name, rows in added.items()}
    )


def _paired_dependents(tables: Tables, source: int, target: int) -> pl.DataFrame:
    """Pair the dependents of a manual link: as the two verbs do elsewhere, or else by relation."""
    verbs = (tables.occurrences.filter(id=end).row(0, named=True) for end in (source, target))
    others = links_between(tables, *(uses_of(tables, v["lang"], v["verb"])["id"] for v in verbs))
    seen = tables.dependent_links.join(others, on=_PAIR, how="semi")
    for side in _PAIR:
        kinds = tables.dependents.select(
            pl.col("occurrence").alias(side),
            pl.col("slot", "deprel", "form").name.prefix(f"{side}_"),
        )
        seen = seen.join(kinds, on=[side, f"{side}_slot"])
    usual = Counter(seen.select(f"{s}_{c}" for s in _PAIR for c in ("deprel", "form")).iter_rows())
    left, right = (
        tables.dependents.filter(occurrence=end).select("slot", "deprel", "form").rows()
        for end in (source, target)
    )
    ranked = sorted(
        (-usual[(*a, *b)], ours, theirs)
        for ours, *a in left
        for theirs, *b in right
        if usual[(*a, *b)] or a[0] == b[0] not in ("obl", "advmod")
    )
    partners: dict[int, int] = {}
    for _, ours, theirs in ranked:
        if ours not in partners and theirs not in partners.values():
            partners[ours] = theirs
    rows = [(source, target, *slots, 1.0) for slots in sorted(partners.items())]
    return from_rows("dependent_links", rows)


def correct_statuses(tables: Tables[Reads]) -> Written[Literal["decisions"]]:
    """The decisions on dependents, a person's in place of the program's."""
    key = ["occurrence", "slot"]
    decided = tables["decisions"].join(tables.dependents.select(*key, "deprel", "form"), on=key)
    for correction in in_force(tables, "status"):
        uses = uses_of(tables, correction.lang, correction.verb)["id"].implode()
        named = has_label(correction.item) & pl.col("occurrence").is_in(uses)
        argument = correction.value == "argument"
        verdict = {"argument": argument, "confidence": float(argument), "reason": "manual"}
        decided = decided.with_columns(
            pl.when(named).then(pl.lit(value, decided.schema[name])).otherwise(name).alias(name)
            for name, value in verdict.items()
        )
    return {"decisions": decided.drop("deprel", "form")}
