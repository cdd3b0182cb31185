"""Entries by sense, put together from senses, their fillers, and the paths between them."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import groupby, islice

from lexicon.dictionary.cache import cached, grouped, rows_by_id
from lexicon.dictionary.entries import Example
from lexicon.dictionary.examples import fetch_examples
from lexicon.dictionary.families import fetch_families
from lexicon.dictionary.routes import Plan
from lexicon.dictionary.sense_links import Expression, SenseLink
from lexicon.dictionary.sense_paths import ScoredPath, translate_senses
from lexicon.dictionary.senses import (
    ClassMember,
    Equivalent,
    FillerTranslation,
    Realisation,
    Role,
    RoleForm,
    Sense,
    SenseEntry,
    SenseStep,
    SenseTranslation,
    SynonymClass,
    TypicalFiller,
    VerbEntry,
)
from lexicon.model import lexeme_of
from lexicon.storage.graph.store import Row, Store

_EQUIVALENTS = 5
"""How many translations into each language head an entry."""
_SYNONYMS = 8
_FIRM_MEMBER = 0.5
"""Senses are given as synonyms only if each has a link of this score within their class."""


def verb_entries(
    store: Store,
    verbs: Sequence[str],
    plan: Plan,
    *,
    min_score: float,
    translations: int | None,
    examples: int,
    filler_examples: int = 0,
) -> list[VerbEntry]:
    """The entries of these verbs, in their order.

    The limits are on translations for each sense and language, and on examples for each sense,
    link and filler.
    """
    rows = rows_by_id(store, "senses-of-verbs", verbs)
    own = {row["id"]: row for verb in verbs for row in rows[verb]}
    shown: dict[str, list[ScoredPath]] = {key: [] for key in own}
    passed: dict[str, list[ScoredPath]] = {key: [] for key in own}
    hidden = dict.fromkeys(own, 0)
    for tiers in plan:
        for key, found in translate_senses(store, verbs, tiers).items():
            good = [each for each in found if each.score >= min_score]
            passed[key] += good
            shown[key] += good[:translations]
            hidden[key] += len(found) - len(good)

    def with_fillers(ids: list[str]) -> dict[str, Sense]:
        return _with_fillers(store, fetch_senses(store, ids).values(), filler_examples)

    candidates = [each for found in shown.values() for each in found]
    ends = (link.target for found in passed.values() for each in found for link in each.path)
    senses = fetch_senses(store, ends)
    senses |= cached(store, ("with fillers", filler_examples), own, with_fillers)
    wanted = [
        *(row["examples"][:examples] for row in own.values()),
        *(ids for each in candidates for ids in each.examples[:examples]),
        *(ids for each in candidates for link in each.path for ids in _pairs(link, examples)),
    ]
    sentences = fetch_examples(store, (n for ids in wanted for n in ids), by_sense=True)
    frames = rows_by_id(store, "frames-of-senses", own)
    classes = _classes(store, [senses[key] for key in own])
    entries = {
        key: SenseEntry(
            senses[key],
            tuple(sentences[n] for n in row["examples"][:examples]),
            tuple(_translation(each, senses, sentences, examples) for each in shown[key]),
            hidden[key],
            tuple(_realisation(frame) for frame in frames[key]),
            *classes.get(key, ("", ())),
        )
        for key, row in own.items()
    }

    aspects = rows_by_id(store, "aspect-pairs", verbs)
    lexemes = {r["verb"]: lexeme_of(senses[k].verb, senses[k].lemma) for k, r in own.items()}
    families = fetch_families(store, senses[min(own)].lang, lexemes.values()) if own else {}

    def entry(verb: str) -> VerbEntry:
        listed = tuple(entries[row["id"]] for row in rows[verb])
        first = listed[0].sense
        return VerbEntry(
            *(verb, first.lang, first.lemma, first.verb),
            count=sum(each.sense.count for each in listed),
            senses=listed,
            equivalents=_equivalents([each.sense for each in listed], passed, senses, min_score),
            aspect_pairs=tuple((row["headword"], row["aspect"]) for row in aspects[verb]),
            family=families.get(lexemes[verb], ()),
        )

    return [entry(verb) for verb in verbs if rows[verb]]


def fetch_senses(store: Store, ids: Iterable[str]) -> dict[str, Sense]:
    """The senses with these ids. Their roles have no fillers."""

    def fetch(missing: list[str]) -> dict[str, Sense]:
        roles = grouped(store.ask("internal/roles", ids=missing))
        rows = store.ask("internal/senses", ids=missing)
        return {row["id"]: _sense(row, roles[row["id"]]) for row in rows}

    return cached(store, "senses", ids, fetch)


def fetch_class(store: Store, class_id: str) -> SynonymClass | None:
    """The synonym class with this id, if there is one."""

    def read() -> SynonymClass | None:
        rows = rows_by_id(store, "class-members", [class_id])[class_id]
        if not rows:
            return None
        senses = fetch_senses(store, (row["sense"] for row in rows))
        members = tuple(ClassMember(senses[row["sense"]], tuple(row["roles"])) for row in rows)
        return SynonymClass(class_id, rows[0]["name"], tuple(rows[0]["functors"]), members)

    return store.consistently(read)


def _sense(row: Row, roles: Iterable[Row]) -> Sense:
    return Sense(**row, roles=tuple(map(_role, roles)))


def _role(row: Row) -> Role:
    return Role(
        *(row["id"], row["position"], row["functor"]),
        *(row["functor_source"], row["functor_confidence"], row["omissible"], row["count"]),
        forms=tuple(map(RoleForm, row["forms"], row["form_shares"])),
        word=row["word"],
    )


def _realisation(row: Row) -> Realisation:
    return Realisation(row["frame"], row["label"], row["count"], row["marginal"])


def _with_fillers(store: Store, senses: Collection[Sense], examples: int) -> dict[str, Sense]:
    rows = rows_by_id(store, "typical-fillers", (role.id for each in senses for role in each.roles))
    wanted = (n for own in rows.values() for row in own for n in row["examples"][:examples])
    sentences = fetch_examples(store, wanted, by_sense=True)

    def filler(row: Row) -> TypicalFiller:
        columns = (row[f"translation_{name}"] for name in ("langs", "verbs", "fillers", "counts"))
        return TypicalFiller(
            *(row["lemma"], row["count"], row["association"]),
            translations=tuple(map(FillerTranslation, *columns)),
            examples=tuple(sentences[n] for n in row["examples"][:examples]),
        )

    def filled(role: Role) -> Role:
        return replace(role, fillers=tuple(map(filler, rows[role.id]))) if rows[role.id] else role

    return {sense.id: replace(sense, roles=tuple(map(filled, sense.roles))) for sense in senses}


def _classes(store: Store, senses: Collection[Sense]) -> dict[str, tuple[str, tuple[str, ...]]]:
    """For each sense that has a class, its id and the sense's synonyms."""
    rows = rows_by_id(store, "classes-of-senses", (sense.id for sense in senses))
    ids = {key: own[0]["id"] for key, own in rows.items()}
    members = rows_by_id(store, "class-members", ids.values())

    def synonyms(sense: Sense) -> tuple[str, ...]:
        firm = [row for row in members[ids[sense.id]] if row["score"] >= _FIRM_MEMBER]
        if all(row["sense"] != sense.id for row in firm):
            return ()
        labels = (row["label"] for row in firm if row["lang"] == sense.lang and not row["marginal"])
        return tuple(dict.fromkeys(label for label in labels if label != sense.label))[:_SYNONYMS]

    return {sense.id: (ids[sense.id], synonyms(sense)) for sense in senses if sense.id in ids}


def _pairs(link: SenseLink, examples: int) -> Iterable[tuple[int, int]]:
    return islice(link.attestation.examples.values(), examples)


def _translation(
    candidate: ScoredPath,
    senses: Mapping[str, Sense],
    sentences: Mapping[int, Example],
    examples: int,
) -> SenseTranslation:
    path = tuple(
        SenseStep(
            *(
                senses[link.source],
                senses[link.target],
                link.kind,
                link.sentence_pairs,
                link.mapping,
            ),
            examples=tuple((sentences[a], sentences[b]) for a, b in _pairs(link, examples)),
        )
        for link in candidate.path
    )
    shared = tuple(tuple(sentences[n] for n in ids) for ids in candidate.examples[:examples])
    return SenseTranslation(
        candidate.score,
        path,
        tuple((pivot.lang, pivot.label) for pivot in candidate.pivots),
        candidate.evidence.shared,
        examples=path[0].examples if len(path) == 1 else shared,
        manual=candidate.manual,
        filler=candidate.path[-1].target_filler,
    )


def _equivalents(
    own: Sequence[Sense],
    passed: Mapping[str, Sequence[ScoredPath]],
    senses: Mapping[str, Sense],
    min_score: float,
) -> tuple[Equivalent, ...]:
    """A phrase's translations are left out, if the verb has other senses: they are not its own."""
    plain = {sense.id for sense in own if sense.kind == "plain"} or {sense.id for sense in own}
    found = [c for sense in own for c in passed[sense.id] if sense.id in plain or c.manual]
    order = list(dict.fromkeys(each.expression.lang for each in found))
    best: dict[Expression, ScoredPath] = {}
    for each in sorted(
        found, key=lambda c: (order.index(c.expression.lang), -c.verb_score, c.expression)
    ):
        if each.verb_score >= min_score:
            best.setdefault(each.expression, each)

    def equivalent(each: ScoredPath) -> Equivalent:
        target = senses[each.path[-1].target]
        return Equivalent(target.lang, target.label, target.verb, each.verb_score, each.origin)

    by_language = groupby(best.values(), lambda each: each.expression.lang)
    return tuple(equivalent(c) for _, same in by_language for c in islice(same, _EQUIVALENTS))
