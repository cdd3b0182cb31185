"""Passives that are none, and agents that no label marks."""

from collections import Counter, defaultdict

import polars as pl

from lexicon.extraction.corpus.draft import Draft, count_of, one_of, tally
from lexicon.model import split_form
from lexicon.tables.values import cue

_SUBJECT = pl.col("deprel") == "nsubj"
_ELIDED_SUBJECT = _SUBJECT & (pl.col("word") == 0)
_PATIENT = pl.col("doubt") == "patient"
_PASSIVE = pl.col("voice") == "passive"
_ACTIVE = pl.col("voice") == "active"


def as_active(draft: Draft, where: pl.Expr) -> Draft:
    """Undo the unit `pass` in these occurrences, unless they have an agent."""
    where &= ~draft.having(_SUBJECT & (pl.col("word") > 0))
    ids = draft.occurrences.filter(where)["id"]
    if ids.is_empty():
        return draft
    chosen, own = pl.col("id").is_in(ids.implode()), pl.col("occurrence").is_in(ids.implode())
    clausal = pl.col("deprel") == "ccomp"
    return (
        draft.drop_dependents(
            _ELIDED_SUBJECT & draft.under(chosen & (~_PASSIVE | draft.having(_PATIENT)))
        )
        .change_dependents(own & _PATIENT & clausal, deprel="csubj", doubt="")
        .change_dependents(
            own & _PATIENT, deprel="nsubj", form=_nominative(draft), doubt="understood"
        )
        .change_dependents(
            own & (pl.col("deprel") == "xcomp") & (pl.col("form") == "Acc"), form="Nom"
        )
        .change_occurrences(chosen, voice="active")
    )


def _nominative(draft: Draft) -> str:
    return "Nom" if draft.language.cases else ""


def deponents(draft: Draft) -> Draft:
    """Take as active the passives of verbs whose lemma is passive, or that have no object."""
    if not draft.occurrences.select(_PASSIVE.any()).item():
        return draft
    unlabelled = draft.having(_PATIENT & ~pl.col("relation").cat.ends_with(":pass"))
    return as_active(
        draft,
        _PASSIVE
        & (
            one_of("lemma", _passive_lemmas(draft))
            | (one_of("verb", _intransitives(draft)) & unlabelled)
        ),
    )


def _passive_lemmas(draft: Draft) -> set[str]:
    """Those that are a passive form, or end as only verbs without an active do: `finnas`."""
    if draft.language.cases is not None:
        return set()
    feats = pl.col("feats").cast(pl.String)
    # A participle may be passive whatever its lemma is.
    finite = draft.occurrences.filter(~feats.str.contains("VerbForm=(Part|Gdv)"))
    inflected = feats.str.contains("Voice=(Cau)?(Pass|Mid)")
    passives, totals = count_of(finite.filter(inflected), "lemma"), count_of(finite, "lemma")
    always = {lemma for lemma, count in passives.items() if count >= 0.9 * totals[lemma]}
    cited = {
        lemma for lemma, form in tally(finite.filter(inflected), "lemma", "form") if lemma == form
    }
    endings: dict[str, list[bool]] = defaultdict(list)
    for lemma in totals:
        for size in range(1, 5):
            endings[lemma[-size:]].append(lemma in always)
    typical = tuple(end for end, seen in endings.items() if sum(seen) >= max(4, 0.85 * len(seen)))
    return {lemma for lemma in always if lemma in cited or lemma.endswith(typical)}


def _intransitives(draft: Draft) -> list[str]:
    """Verbs that are often active, and hardly ever with an object: `i soldati arrivati`."""
    active = draft.occurrences.filter(_ACTIVE)
    complement = one_of("deprel", ("obj", "ccomp")) & (pl.col("doubt") == "")
    transitive = count_of(active.filter(draft.having(complement)), "verb")
    transitive += count_of(
        draft.occurrences.filter(draft.having(pl.col("relation").cat.ends_with(":pass"))), "verb"
    )
    return [v for v, n in count_of(active, "verb").items() if n >= 3 and transitive[v] <= n / 30]


def agents(draft: Draft) -> Draft:
    """Make a subject of the oblique whose form is far commoner in passives than in actives."""
    occurrences = draft.occurrences
    labelled = draft.dependents["relation"].cat.ends_with(":agent").any()
    if draft.language.cases is not None or draft.language.agent_markers or labelled:
        return draft
    possible = (pl.col("deprel") == "obl") & ~cue("time") & ~cue("number")
    uses = tally(draft.dependents_with("verb", "voice").filter(possible), "form", "voice", "verb")
    verbs: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for (form, voice, verb), count in uses.items():
        verbs[_marking(form), voice][verb] += count
    voices = count_of(occurrences, "voice")
    excess = {}
    for marking, voice in list(verbs):
        if marking and voice == "passive" and len(verbs[marking, voice]) >= 3:
            found = verbs[marking, "passive"].total()
            expected = verbs[marking, "active"].total() / max(1, voices["active"]) * voices[voice]
            if found >= max(3 * expected, 0.05 * voices[voice]):
                excess[marking] = found - expected
    if not excess:
        return draft
    marking = max(excess, key=excess.__getitem__)
    actives = count_of(occurrences.filter(_ACTIVE), "verb")
    governing = [v for v, n in verbs[marking, "active"].items() if n >= max(2, actives[v] / 3)]
    agent = (
        possible
        & one_of("form", {form for form, _, _ in uses if _marking(form) == marking})
        & draft.under(_PASSIVE & ~one_of("verb", governing) & draft.having(_ELIDED_SUBJECT))
    )
    agent &= agent.cum_sum().over("occurrence") == 1
    return draft.drop_dependents(
        _ELIDED_SUBJECT & draft.under(draft.having(agent))
    ).change_dependents(agent, deprel="nsubj", form="", standing="core", doubt="understood")


def _marking(form: str) -> str:
    """The adposition, whatever case follows it; or else the case."""
    marker, case = split_form(form)
    return marker or case
