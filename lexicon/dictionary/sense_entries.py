"""Entries by sense, put together from senses, their fillers, and the paths between them."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby, islice

from lexicon.dictionary.fetching import stored_senses
from lexicon.dictionary.fetching.cache import rows_by_id
from lexicon.dictionary.fetching.examples import fetch_examples
from lexicon.dictionary.fetching.families import fetch_families
from lexicon.dictionary.fetching.sense_links import Expression, SenseLink
from lexicon.dictionary.parameters import EQUIVALENTS, Limits
from lexicon.dictionary.scoring.routes import Plan
from lexicon.dictionary.scoring.sense_paths import ScoredPath, translate_senses
from lexicon.dictionary.values.by_sense import (
    Equivalent,
    Sense,
    SenseEntry,
    SenseTranslation,
    VerbEntry,
)
from lexicon.dictionary.values.common import Example, Link
from lexicon.storage.graph.store import Store


def verb_entries(store: Store, verbs: Sequence[str], plan: Plan, limits: Limits) -> list[VerbEntry]:
    """The entries of these verbs, in their order."""
    rows = rows_by_id(store, "senses-of-verbs", verbs)
    own = {row["id"]: row for verb in verbs for row in rows[verb]}
    least, examples = limits.least_by_sense, limits.examples
    passed: dict[str, list[ScoredPath]] = {key: [] for key in own}
    hidden = dict.fromkeys(own, 0)
    for tiers in plan:
        for key, found in translate_senses(store, verbs, tiers).items():
            good = [each for each in found if each.score >= least]
            passed[key] += good
            hidden[key] += len(found) - len(good)

    candidates = [each for found in passed.values() for each in found]
    ends = (link.target for each in candidates for link in each.path)
    senses = stored_senses.fetch_senses(store, ends)
    senses |= stored_senses.senses_with_fillers(store, own, limits.filler_examples)
    wanted = [
        *(row["examples"][:examples] for row in own.values()),
        *(ids for each in candidates for ids in each.examples[:examples]),
        *(ids for each in candidates for link in each.path for ids in _pairs(link, examples)),
    ]
    sentences = fetch_examples(store, (n for ids in wanted for n in ids), by_sense=True)
    frames = stored_senses.realisations_of(store, own)
    classes = stored_senses.synonyms_of(store, [senses[key] for key in own])
    aspects = rows_by_id(store, "aspect-pairs", verbs)
    names = ((senses[key].verb, senses[key].lemma) for key in own)
    families = fetch_families(store, senses[min(own)].lang, names) if own else {}

    def sense_entry(key: str) -> SenseEntry:
        class_id, synonyms = classes.get(key, ("", ()))
        return SenseEntry(
            senses[key],
            tuple(sentences[n] for n in own[key]["examples"][:examples]),
            tuple(_translation(each, senses, sentences, examples) for each in passed[key]),
            hidden[key],
            frames.get(key, ()),
            class_id,
            synonyms,
        )

    def verb_entry(verb: str) -> VerbEntry:
        listed = [senses[row["id"]] for row in rows[verb]]
        return VerbEntry(
            id=verb,
            lang=listed[0].lang,
            lemma=listed[0].lemma,
            verb=listed[0].verb,
            count=sum(sense.count for sense in listed),
            senses=tuple(sense_entry(sense.id) for sense in listed),
            equivalents=_equivalents(listed, passed, senses, least),
            aspect_pairs=tuple((row["headword"], row["aspect"]) for row in aspects[verb]),
            family=families[listed[0].verb],
        )

    return [verb_entry(verb) for verb in verbs if rows[verb]]


def _pairs(link: SenseLink, examples: int) -> Iterable[tuple[int, int]]:
    return islice(link.attestation.examples.values(), examples)


def _translation(
    candidate: ScoredPath,
    senses: Mapping[str, Sense],
    sentences: Mapping[int, Example],
    examples: int,
) -> SenseTranslation:
    def step(link: SenseLink) -> Link[Sense]:
        source, target = senses[link.source], senses[link.target]
        parallel = tuple((sentences[a], sentences[b]) for a, b in _pairs(link, examples))
        return Link(source, target, link.kind, link.sentence_pairs, link.mapping, parallel)

    path = tuple(map(step, candidate.path))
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
    found.sort(key=lambda c: (order.index(c.expression.lang), -c.verb_score, c.expression))
    for each in found:
        if each.verb_score >= min_score:
            best.setdefault(each.expression, each)

    def equivalent(each: ScoredPath) -> Equivalent:
        target = senses[each.path[-1].target]
        return Equivalent(target.lang, target.label, target.verb, each.verb_score, each.origin)

    by_language = groupby(best.values(), lambda each: each.expression.lang)
    return tuple(equivalent(c) for _, same in by_language for c in islice(same, EQUIVALENTS))
