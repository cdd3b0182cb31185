"""Which particles belong to a headword, and whether the language writes them apart."""

from collections import Counter, defaultdict
from dataclasses import replace

import polars as pl

from lexicon.extraction import parameters as p
from lexicon.extraction.corpus.draft import Draft, count_of, one_of, rewritten, tally
from lexicon.model import split_form


def headwords(draft: Draft) -> Draft:
    """Release the particles that are grammar, and join the others if the treebank's lemmas do."""
    uses = tally(draft.occurrences.filter(pl.col("particles") != ""), "verb", "lemma", "particles")
    if not uses or draft.language.particle:
        return draft
    users: dict[str, Counter[str]] = defaultdict(Counter)
    for (_, lemma, listed), count in uses.items():
        for particle in listed.split("\t"):
            users[particle][lemma] += count
    grammatical = _grammatical(users, draft.occurrences.height)
    lemmas = count_of(draft.occurrences, "lemma")
    joined = [
        split_form(particle)[0] + lemma in lemmas
        for particle in users.keys() - grammatical
        for lemma in users[particle]
    ]
    prefixed = sum(joined) > p.PREFIXED_SHARE * len(joined)
    changes, released = {}, set()
    for verb, lemma, listed in uses:
        words = verb.split(" ")
        for particle in listed.split("\t"):
            part = split_form(particle)[0]
            if part in words[1:] and (prefixed or particle in grammatical):
                del words[words.index(part, 1)]
                words[0] = words[0] if particle in grammatical else part + words[0]
        changes[verb, lemma, listed] = (" ".join(words),)
        if grammatical.issuperset(listed.split("\t")):
            released.add(listed)
    occurrences = rewritten(draft.occurrences, ["verb", "lemma", "particles"], ["verb"], changes)
    pronoun = pl.when(pl.col("pronoun_role") == "inherent").then("pronoun_word").otherwise(0)
    return replace(draft, occurrences=occurrences).change_occurrences(
        one_of("particles", released), particle=pronoun
    )


def _grammatical(users: dict[str, Counter[str]], occurrences: int) -> set[str]:
    """A particle of tense or conjunction goes with far more verbs than any that makes new ones."""
    tagged = {particle for particle in users if particle.endswith("+PART")}
    found = set()
    for particle, verbs in users.items():
        share = p.GRAMMATICAL_PART_SHARE if particle in tagged else p.GRAMMATICAL_SHARE
        if len(verbs) >= p.GRAMMATICAL_VERBS and verbs.total() > share * occurrences:
            found.add(particle)
    # Where most of a treebank's PART are grammar, its rarer ones are too.
    uses = {particle: users[particle].total() for particle in tagged}
    if sum(uses[particle] for particle in found & tagged) > sum(uses.values()) / 2:
        found |= tagged
    return found
