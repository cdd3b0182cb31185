"""Hints of what a dependent means, for telling arguments from adjuncts."""

import re
from functools import lru_cache

from lexicon.syntax.clause import Candidate, Clause
from lexicon.syntax.grammar import Grammar
from lexicon.syntax.trees import antecedent, child, first_id, last_id, opening_word
from loaders.trees import Word, parse_attributes

_DATE = re.compile(r"(1\d|20)\d\d(s|er|年|[-–/]\d+)?|\d\d?:\d\d|\d\d?[./]\d\d?[./]\d{2,4}")
_REMOTE = 4
"""A phrase with this many words between it and its verb is remote."""
_PERSONAL_NAMES = frozenset({"Giv", "Sur", "Prs", "Nat", "Pat"})


def cues_of(candidate: Candidate, word: Word, clause: Clause) -> str:
    language = clause.language
    if candidate.clausal:
        return "question" if is_question(candidate, language) else ""
    if candidate.standing == "adverb":
        return "place"
    noun = antecedent(word) if "Rel" in word.raw_feats else word
    timed = candidate.deprel == "obl" and (
        candidate.marker in language.time_markers or _is_dated(word)
    )
    cues = _cues(language, noun.lemma, noun.upos, noun.raw_feats, word.deprel, timed)
    return (cues + _phrase_cues(word, clause.verb)).lstrip() if candidate.deprel == "obl" else cues


def is_question(candidate: Candidate, language: Grammar) -> bool:
    """Whether a clausal argument is an indirect question."""
    if candidate.marker:
        return candidate.marker.partition("_")[0] in language.interrogatives
    return bool(candidate.word and opening_word(candidate.word, "Int", language.interrogatives))


def _phrase_cues(word: Word, verb: Word) -> str:
    """The number of an oblique and its place in the sentence, each cue after a space."""
    cues = " plural" if "Number=Plur" in word.raw_feats else ""
    if child(word, "nummod"):
        cues += " counted"
    start = first_id(word)
    gap = start - verb.id - 1 if word.id > verb.id else verb.id - last_id(word) - 1
    if gap >= _REMOTE:
        cues += " remote"
    return f"{cues} opening" if start == 1 else cues


def _is_dated(word: Word) -> bool:
    """`v roce 1990`, `in March 2016`: a year shows a time, whatever the language."""
    for found in word.children:
        if found.upos == "NUM" and found.id > word.id and _DATE.fullmatch(found.form):
            return True
    return False


@lru_cache(maxsize=1 << 16)
def _cues(
    language: Grammar, lemma: str, upos: str, raw_feats: str, relation: str, timed: bool
) -> str:
    feats, lemma = parse_attributes(raw_feats), lemma.lower()
    name_types = feats.get("NameType", "").split(",")
    time = bool(timed or ":tmod" in relation or lemma in language.times or _DATE.fullmatch(lemma))
    holds = {
        "time": time,
        "place": ":lmod" in relation or "Geo" in name_types or lemma in language.places,
        "animate": feats.get("Animacy") in ("Anim", "Hum", "Nhum")
        or feats.get("Person") in ("1", "2")
        or not _PERSONAL_NAMES.isdisjoint(name_types)
        or lemma in language.people,
        "name": upos == "PROPN" and not time,
        "number": upos in ("NUM", "SYM"),
        "pronoun": upos in ("PRON", "DET"),
    }
    return " ".join(cue for cue, held in holds.items() if held)
