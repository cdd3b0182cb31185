"""Lemmas that are not the verb's own: participles, negated and causative forms, parsers' errors."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from os.path import commonprefix

import polars as pl

from lexicon.extraction import parameters as p
from lexicon.extraction.corpus.draft import (
    Draft,
    Row,
    commonest,
    count_of,
    one_of,
    rewritten,
    tally,
)
from lexicon.extraction.units.headwords import possible_infinitives

_WHOLE = pl.col("particles") == ""
"""A form whose particle stands apart may have a lemma that includes it."""


def _relemmatised(draft: Draft, keys: list[str], lemmas: Mapping[Row, str]) -> Draft:
    """Give a new lemma to the occurrences with these `keys`, of which the first is `lemma`."""
    if not lemmas:
        return draft
    rows = draft.occurrences.filter(one_of("lemma", {key[0] for key in lemmas}))
    changes = {}
    for row in tally(rows, "verb", *keys):
        if lemma := lemmas.get(row[1:]):
            before, found, after = row[0].rpartition(row[1])
            changes[row] = (lemma, draft.language.spelt(before + lemma + after) if found else lemma)
    renamed = rewritten(draft.occurrences, ["verb", *keys], ["lemma", "verb"], changes)
    return replace(draft, occurrences=renamed)


def spelling_variants(draft: Draft) -> Draft:
    """Of two spellings that the language allows, keep the commoner: `organize`, `organise`."""
    lemmas = {}
    counts = count_of(draft.occurrences, "lemma")
    for pattern, replacement in draft.language.variants.items():
        for lemma in filter(re.compile(pattern).search, counts):
            if (other := re.sub(pattern, replacement, lemma)) in counts:
                rarer, commoner = sorted((lemma, other), key=counts.__getitem__)
                lemmas[rarer,] = commoner
    return _relemmatised(draft, ["lemma"], lemmas)


def participles(draft: Draft) -> Draft:
    """Put each participial adjective under its verb, and leave out those that have none."""
    adjective = pl.col("upos") == "ADJ"
    tagged = count_of(draft.occurrences.filter(~adjective), "lemma")
    cited = draft.language.citation_endings or ""
    verbs = Counter({lemma: count for lemma, count in tagged.items() if lemma.endswith(cited)})
    unresolved = [
        lemma
        for lemma in count_of(draft.occurrences.filter(adjective), "lemma")
        if lemma not in verbs
    ]
    if not unresolved:
        return draft
    endings = _shared_endings(verbs)
    if draft.language.infinitives:
        found = _by_listed_endings(unresolved, verbs, endings, draft)
    elif len(verbs) >= p.ENOUGH_LEMMAS:
        unlike = [lemma for lemma in unresolved if endings[lemma[-2:]] < p.VERBS_OF_AN_ENDING]
        if len(unlike) < len(unresolved) / 2:
            return draft  # this treebank lists participles under their verbs
        found = _by_learnt_endings(unlike, verbs)
    else:
        return draft
    draft = draft.drop_occurrences(one_of("lemma", (old for old in found if not found[old])))
    return _relemmatised(draft, ["lemma"], {(old,): new for old, new in found.items() if new})


def _shared_endings(lemmas: Iterable[str]) -> Counter[str]:
    """How many of the lemmas end in each way."""
    return Counter(lemma[cut:] for lemma in lemmas for cut in range(len(lemma)))


def _by_listed_endings(
    adjectives: list[str], verbs: Counter[str], endings: Counter[str], draft: Draft
) -> dict[str, str]:
    """Of the verbs that an ending allows, the one that the corpus has, or else most resembles."""
    language = draft.language
    plain = {_unaccented(verb): verb for verb, _ in reversed(verbs.most_common())}

    def resemblance(verb: str) -> tuple[int, int]:
        own = (verb[cut:] for cut in range(len(verb) - p.SHORTEST_STEM))
        shared = next((ending for ending in own if ending in endings), "")
        return len(shared), endings[shared]

    found = {}
    for adjective in adjectives:
        if adjective.endswith(language.citation_endings):
            continue
        possible = [language.spelt(verb) for verb in possible_infinitives(adjective, language)]
        # A stem's vowel may be longer in the infinitive: `nalezený`, `nalézt`.
        attested = [verb for verb in possible if verb in verbs] or [
            plain[key] for key in map(_unaccented, possible) if key in plain
        ]
        if attested:
            found[adjective] = max(attested, key=verbs.__getitem__)
        else:
            found[adjective] = max(possible, key=resemblance, default="")
    return found


def _unaccented(verb: str) -> str:
    return unicodedata.normalize("NFD", verb).replace("\N{COMBINING ACUTE ACCENT}", "")


def _splits(word: str) -> Iterator[tuple[str, str]]:
    for cut in range(max(p.SHORTEST_STEM, len(word) - p.LONGEST_ENDING), len(word) + 1):
        yield word[:cut], word[cut:]


def _by_learnt_endings(adjectives: list[str], verbs: Counter[str]) -> dict[str, str]:
    """The verb with the same stem, if other pairs differ in the same two endings."""
    by_stem = defaultdict(list)
    for verb in verbs:
        for stem, ending in _splits(verb):
            by_stem[stem].append(ending)
    pairs = {
        adjective: [
            (stem, (own, ending))
            for stem, own in _splits(adjective)
            for ending in by_stem.get(stem, ())
            if own[:1] != ending[:1]
        ]
        for adjective in adjectives
    }
    support = Counter(change for found in pairs.values() for _, change in found)
    verbs_of = dict.fromkeys(adjectives, "")
    for adjective, found in pairs.items():
        if likely := [(len(stem), support[c], stem + c[1]) for stem, c in found if support[c] > 1]:
            verbs_of[adjective] = max(likely)[-1]
    return verbs_of


def negated_lemmas(draft: Draft) -> Draft:
    """Drop the prefix that negated verbs' lemmas have, where the verb occurs without it too."""
    negative = draft.marked("Polarity=Neg")
    negated = count_of(draft.occurrences.filter(negative), "lemma")
    if not negated:
        return draft
    plain = count_of(draft.occurrences.filter(~negative), "lemma")
    prefix = ""
    for length in range(1, p.LONGEST_NEGATION + 1):
        start = commonest(Counter(lemma[:length] for lemma in negated))
        own, others = (sum(lemma.startswith(start) for lemma in each) for each in (negated, plain))
        if own >= p.NEGATED_SHARE * len(negated) and others <= p.UNNEGATED_SHARE * len(plain):
            prefix = start
    lemmas = {}
    for lemma in negated:
        if prefix and lemma.startswith(prefix) and lemma not in plain:
            # The prefix may share its vowel with the stem: Lithuanian `neiti`, `eiti`.
            for stem in (lemma[len(prefix) - 1 :], lemma[len(prefix) :]):
                if stem in plain:
                    lemmas[lemma,] = stem
    return _relemmatised(draft, ["lemma"], lemmas)


def causatives(draft: Draft) -> Draft:
    """Give a causative what stands between its lemma and an ending that other verbs have."""
    causative = draft.marked("Voice=Cau")
    derived = tally(draft.occurrences.filter(causative), "lemma", "form")
    if not derived:
        return draft
    plain = tally(draft.occurrences.filter(~causative), "lemma", "form")
    bases = {lemma for lemma, _ in plain}
    endings = {_ending(lemma, form) for lemma, form in plain} - {None}
    rests = {key: rest for key in derived if (rest := _ending(*key)) and rest not in endings}
    sizes = range(1, p.LONGEST_CAUSATIVE + 1)
    users = defaultdict(set)
    for (lemma, _), rest in rests.items():
        for size in sizes:
            if rest[size:] in endings and len(rest) > size + 1:
                users[rest[:size]].add(lemma)
    lemmas = {}
    for key, rest in rests.items():
        possible = [
            key[0] + rest[:size]
            for size in sizes
            if len(users[rest[:size]]) > 1 or (key[0] in bases and key[0] in users[rest[:size]])
        ]
        if possible:
            lemmas[key] = possible[-1]
    return _relemmatised(draft, ["lemma", "form"], lemmas)


def _ending(lemma: str, form: str) -> str | None:
    return form[len(lemma) :] if form.startswith(lemma) else None


def false_lemmas(draft: Draft) -> Draft:
    """Mend or leave out the lemmas that no verb could have."""
    language = draft.language
    counts = count_of(draft.occurrences, "lemma")
    if len(counts) < p.ENOUGH_LEMMAS:
        return draft
    exempt = language.impersonal | language.modals
    false = {
        lemma
        for lemma in counts
        if not (lemma.endswith(language.citation_endings or "") or lemma in exempt)
        or not any(map(str.isalpha, lemma))
    }
    if sum(counts[lemma] for lemma in false) > p.MOST_FALSE_LEMMAS * counts.total():
        return draft  # the treebank cites its verbs in a way of its own
    forms = tally(draft.occurrences.filter(_WHOLE), "lemma", "form")
    true = Counter({key: count for key, count in forms.items() if key[0] not in false})
    changes = _changes_of_ending(true) if false else {}
    lemmas = _slips(true, counts) | _stripped(draft, counts)
    for lemma, form in forms:
        if lemma in false:
            guesses = (stem + new for stem, old in _splits(form) for new in changes.get(old, ()))
            if known := [guess for guess in guesses if guess in counts and guess not in false]:
                lemmas[lemma, form] = max(known, key=counts.__getitem__)
    return _relemmatised(draft, ["lemma", "form"], lemmas).drop_occurrences(one_of("lemma", false))


def _changes_of_ending(forms: Iterable[Row]) -> dict[str, list[str]]:
    """For an ending of forms, those that the lemmas of several verbs have in its place."""
    changes: Counter[tuple[str, str]] = Counter()
    for lemma, form in forms:
        stem = len(commonprefix((lemma, form))) - 1  # noqa: RUF071 - letters are meant
        if stem > 0:
            changes[form[stem:], lemma[stem:]] += 1
    common = defaultdict(list)
    for (old, new), verbs in changes.items():
        if verbs >= p.VERBS_OF_A_CHANGE:
            common[old].append(new)
    return common


def _slips(forms: Counter[Row], counts: Counter[str]) -> dict[Row, str]:
    """A lemma is a slip if each of its forms has one other lemma several times as often."""
    readings: dict[str, Counter[str]] = defaultdict(Counter)
    own = defaultdict(list)
    for (lemma, form), count in forms.items():
        readings[form][lemma] = count
        own[lemma].append(form)
    slips: dict[Row, str] = {}
    for lemma, its in own.items():
        rival = commonest(readings[its[0]])
        alike = its == [lemma] or lemma[: p.SHORTEST_STEM] == rival[: p.SHORTEST_STEM]
        if (
            alike
            and counts[lemma] < p.SLIP_COUNT
            and all(readings[f][rival] >= p.SLIP_ODDS * readings[f][lemma] for f in its)
        ):
            slips |= {(lemma, form): rival for form in its}
    return slips


def _half_stripped(lemmas: Collection[str]) -> dict[str, list[str]]:
    """For each lemma that begins with others, those, from the shortest."""
    starts = {
        lemma: [lemma[:cut] for cut in range(p.SHORTEST_STEM, len(lemma)) if lemma[:cut] in lemmas]
        for lemma in lemmas
    }
    return {lemma: found for lemma, found in starts.items() if found}


def _stripped(draft: Draft, counts: Counter[str]) -> dict[Row, str]:
    """Where a stemmer has left endings on, the stem after which other verbs have that ending."""
    starts = _half_stripped(counts)
    if len(starts) <= p.HALF_STRIPPED_SHARE * len(counts):
        return {}
    forms = tally(draft.occurrences.filter(~draft.marked("Voice=Cau")), "lemma", "form")
    endings = {_ending(lemma, form) for lemma, form in forms if lemma not in starts} - {None}
    lemmas = {}
    for lemma, form in forms:
        if counts[lemma] < p.HALF_STRIPPED_COUNT:
            known = [stem for stem in starts.get(lemma, ()) if _ending(stem, form) in endings]
            if known:
                lemmas[lemma, form] = known[-1]
    return lemmas


def lemma_fault(occurrences: pl.DataFrame) -> str | None:
    """Why the treebank's lemmas cannot group its verbs, if that is so."""
    occurrences = occurrences.filter(_WHOLE)
    forms = tally(occurrences, "lemma", "form")
    lemmas, spellings = {lemma for lemma, _ in forms}, Counter(form for _, form in forms)
    if len(spellings) < p.ENOUGH_LEMMAS:
        return None
    copies = sum(count for (lemma, form), count in forms.items() if lemma == form)
    varied = occurrences["feats"].n_unique() >= p.INFLECTED_FEATURES
    inflected = varied or copies < p.UNINFLECTED_SHARE * occurrences.height
    if inflected and len(lemmas) > p.MOST_LEMMAS_PER_FORM * len(spellings):
        return f"{len(spellings):,} verb forms have {len(lemmas):,} lemmas"
    if (half_stripped := len(_half_stripped(lemmas))) > p.HALF_STRIPPED_SHARE * len(lemmas):
        return f"{half_stripped:,} of {len(lemmas):,} are another lemma with an ending left on"
    repeated = [form for form, count in count_of(occurrences, "form").items() if count > 1]
    mixed = [form for form in repeated if spellings[form] > 1]
    if len(mixed) > max(p.MIXED_FORMS, p.MIXED_FORMS_SHARE * len(repeated)):
        example = " and ".join([lemma for lemma, form in forms if form == mixed[0]][:2])
        return (
            f"{len(mixed):,} of {len(repeated):,} repeated verb forms have several lemmas"
            f" ({mixed[0]} has {example})"
        )
    return None
