"""Passives and agents that no label marks, and passives that are none."""

from collections import Counter, defaultdict
from dataclasses import replace
from typing import NamedTuple

import polars as pl

from lexicon.extraction import parameters as p
from lexicon.extraction.corpus.draft import Draft, count_of, one_of, tally
from lexicon.model import split_form
from lexicon.storage.tables.values import cue

_SUBJECT = pl.col("deprel") == "nsubj"
_ELIDED_SUBJECT = _SUBJECT & (pl.col("word") == 0)
_PATIENT = pl.col("doubt") == "patient"
_PASSIVE = pl.col("voice") == "passive"
_ACTIVE = pl.col("voice") == "active"
_COMPLEMENT = one_of("deprel", ("obj", "ccomp")) & (pl.col("doubt") == "")
_PARTICIPLE = r"(?:Aspect|PartForm|Tense|VerbForm|Voice)=\w+"
_OF_THE_WORD = ("lemma", "upos", "relation", "form", "cues", "doubt")


def as_active(draft: Draft, where: pl.Expr) -> Draft:
    """Undo the unit `pass` in these occurrences, unless they have an agent."""
    ids = draft.occurrences.filter(where, ~draft.having(_SUBJECT & (pl.col("word") > 0)))["id"]
    if ids.is_empty():
        return draft
    chosen, own = pl.col("id").is_in(ids.implode()), pl.col("occurrence").is_in(ids.implode())
    # With no patient, a reflexive verb is impersonal, and a deponent has an elided subject.
    agent = _ELIDED_SUBJECT & draft.under(chosen & (~_PASSIVE | draft.having(_PATIENT)))
    clause = own & _PATIENT & (pl.col("deprel") == "ccomp")
    predicative = own & (pl.col("deprel") == "xcomp") & (pl.col("form") == "Acc")
    nominative = "Nom" if draft.language.cases else ""
    return (
        draft.drop_dependents(agent)
        .change_dependents(clause, deprel="csubj", doubt="")
        .change_dependents(own & _PATIENT, deprel="nsubj", form=nominative, doubt="understood")
        .change_dependents(predicative, form="Nom")
        .change_occurrences(chosen, voice="active")
    )


def unmarked_passives(draft: Draft) -> Draft:
    """Take as passive an auxiliary or a bare participle that leaves transitive verbs no object."""
    if not draft.language.undescribed:
        return draft
    active = draft.occurrences.filter(_ACTIVE).with_columns(
        transitive=draft.having(_COMPLEMENT),
        kind=pl.col("feats").cast(pl.String).str.extract_all(_PARTICIPLE).list.join("|"),
    )
    uses = tally(active, "function_words", "kind", "verb", "transitive")
    overall = _Transitivity(count_of(active, "verb"), count_of(active.filter("transitive"), "verb"))
    by_sign: dict[str, _Transitivity] = defaultdict(lambda: _Transitivity(Counter(), Counter()))
    for (words, kind, verb, has_object), count in uses.items():
        for sign in _signs(words, kind):
            by_sign[sign].uses[verb] += count
            by_sign[sign].objects[verb] += count if has_object else 0
    passive = {sign for sign, own in by_sign.items() if _loses_objects(own, overall)}
    if not passive:
        return draft
    clauses = {f"{words}\t{kind}" for words, kind, _, _ in uses if passive & _signs(words, kind)}
    marked = pl.concat_str("function_words", "kind", separator="\t").is_in(list(clauses))
    return _as_passive(draft, active.filter(marked, ~pl.col("transitive"))["id"])


class _Transitivity(NamedTuple):
    """Each verb's uses of some kind, and how many of them have an object."""

    uses: Counter[str]
    objects: Counter[str]


def _loses_objects(own: _Transitivity, overall: _Transitivity) -> bool:
    """Whether several transitive verbs have far fewer objects here than in their other uses."""
    elsewhere = {
        verb: (overall.objects[verb] - own.objects[verb]) / (overall.uses[verb] - count)
        for verb, count in own.uses.items()
        if overall.uses[verb] > count
    }
    expected = sum(own.uses[verb] * rate for verb, rate in elsewhere.items())
    return (
        sum(rate > p.TRANSITIVE_SHARE for rate in elsewhere.values()) >= p.PASSIVE_SIGN_VERBS
        and sum(own.objects[verb] for verb in elsewhere) < expected / p.PASSIVE_OBJECT_FALL
        and own.objects.total() <= p.PASSIVE_OBJECT_SHARE * own.uses.total()
    )


def _signs(function_words: str, participle: str) -> set[str]:
    """What may mark a clause as passive: its function words, or the kind of its bare participle."""
    form, *words = function_words.split(" ")
    bare_participle = form == "Part" and not words and "Voice=Act" not in participle
    return {participle} if bare_participle else set(words)


def _as_passive(draft: Draft, ids: pl.Series) -> Draft:
    subject = _SUBJECT & pl.col("occurrence").is_in(ids.implode())
    elided = draft.dependents.filter(subject).with_columns(
        pl.lit(0, pl.Int32).alias("word"),
        *(pl.lit("", pl.Categorical).alias(name) for name in _OF_THE_WORD),
    )
    if elided.is_empty():
        return draft
    draft = draft.change_dependents(subject, deprel="obj", form="", doubt="patient")
    dependents = pl.concat([elided, draft.dependents], how="vertical_relaxed")
    draft = replace(draft, dependents=dependents.sort("occurrence", "word", maintain_order=True))
    return draft.change_occurrences(
        pl.col("id").is_in(elided["occurrence"].implode()), voice="passive"
    )


def deponents(draft: Draft) -> Draft:
    """Take as active the passives of verbs whose lemma is passive, or that have no object."""
    if not draft.language.undescribed or not draft.occurrences.select(_PASSIVE.any()).item():
        return draft
    unlabelled = draft.having(_PATIENT & ~pl.col("relation").cat.ends_with(":pass"))
    intransitive = one_of("verb", _intransitives(draft)) & unlabelled
    return as_active(draft, _PASSIVE & (one_of("lemma", _passive_lemmas(draft)) | intransitive))


def _passive_lemmas(draft: Draft) -> set[str]:
    """Those that are a passive form, or end as only verbs without an active do: `finnas`."""
    # A participle may be passive whatever its lemma is.
    finite = draft.occurrences.filter(~draft.marked("VerbForm=(Part|Gdv)"))
    inflected = draft.marked("Voice=(Cau)?(Pass|Mid)")
    passives, totals = count_of(finite.filter(inflected), "lemma"), count_of(finite, "lemma")
    always = {
        lemma for lemma, count in passives.items() if count >= p.DEPONENT_SHARE * totals[lemma]
    }
    cited = {
        lemma for lemma, form in tally(finite.filter(inflected), "lemma", "form") if lemma == form
    }
    direct = draft.having((pl.col("deprel") == "obj") & ~_PATIENT)
    transitive = count_of(finite.filter(direct), "lemma")
    classes = defaultdict(list)
    for lemma in totals:
        for size in range(1, p.LONGEST_DEPONENT_ENDING + 1):
            classes[lemma[-size:]].append(lemma)

    def is_passive_class(lemmas: list[str]) -> bool:
        passive, objectless = len(always.intersection(lemmas)), len({*lemmas} - transitive.keys())
        # Passives may share their ending with intransitive verbs, as in Georgian.
        large = passive >= max(p.MIXED_CLASS_VERBS, p.MIXED_CLASS_SHARE * len(lemmas))
        mixed = large and objectless >= p.OBJECTLESS_SHARE * len(lemmas)
        return mixed or passive >= max(p.DEPONENT_CLASS_VERBS, p.DEPONENT_CLASS_SHARE * len(lemmas))

    typical = tuple(ending for ending, lemmas in classes.items() if is_passive_class(lemmas))
    return {lemma for lemma in always if lemma in cited or lemma.endswith(typical)}


def _intransitives(draft: Draft) -> list[str]:
    """Verbs that are often active, and hardly ever with an object: `i soldati arrivati`."""
    active = draft.occurrences.filter(_ACTIVE)
    transitive = count_of(active.filter(draft.having(_COMPLEMENT)), "verb")
    transitive += count_of(
        draft.occurrences.filter(draft.having(pl.col("relation").cat.ends_with(":pass"))), "verb"
    )
    common = {v: n for v, n in count_of(active, "verb").items() if n >= p.INTRANSITIVE_COUNT}
    return [verb for verb, n in common.items() if transitive[verb] <= p.INTRANSITIVE_SHARE * n]


def agents(draft: Draft) -> Draft:
    """Make a subject of the oblique whose form is far commoner in passives than in actives."""
    occurrences = draft.occurrences
    labelled = draft.dependents["relation"].cat.ends_with(":agent").any()
    if not draft.language.undescribed or draft.language.agent_markers or labelled:
        return draft
    possible = (pl.col("deprel") == "obl") & ~cue("time") & ~cue("number")
    uses = tally(draft.dependents_with("verb", "voice").filter(possible), "form", "voice", "verb")
    verbs: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for (form, voice, verb), count in uses.items():
        verbs[_marking(form), voice][verb] += count
    voices = count_of(occurrences, "voice")
    excess = {}
    for marking, voice in list(verbs):
        if marking and voice == "passive" and len(verbs[marking, voice]) >= p.AGENT_VERBS:
            found = verbs[marking, "passive"].total()
            expected = verbs[marking, "active"].total() / max(1, voices["active"]) * voices[voice]
            if found >= max(p.AGENT_ODDS * expected, p.AGENT_SHARE * voices[voice]):
                excess[marking] = found - expected
    if not excess:
        return draft
    marking = max(excess, key=excess.__getitem__)
    actives = count_of(occurrences.filter(_ACTIVE), "verb")
    own = verbs[marking, "active"]
    governing = [v for v in own if own[v] >= max(p.NOT_AGENT_COUNT, p.NOT_AGENT_SHARE * actives[v])]
    agent = (
        possible
        & one_of("form", {form for form, _, _ in uses if _marking(form) == marking})
        & draft.under(_PASSIVE & ~one_of("verb", governing) & draft.having(_ELIDED_SUBJECT))
    )
    agent &= agent.cum_sum().over("occurrence") == 1
    draft = draft.drop_dependents(_ELIDED_SUBJECT & draft.under(draft.having(agent)))
    return draft.change_dependents(
        agent, deprel="nsubj", form="", standing="core", doubt="understood"
    )


def _marking(form: str) -> str:
    """The adposition, whatever case follows it; or else the case."""
    marker, case = split_form(form)
    return marker or case
