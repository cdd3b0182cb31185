"""The verb as a dictionary cites it."""

import re
from functools import lru_cache
from unicodedata import category

from lexicon.syntax.clause import Clause, add_reflexive
from lexicon.syntax.grammar import Grammar
from lexicon.syntax.trees import is_reflexive, marker_of
from lexicon.syntax.unit import Stage, unit
from loaders.trees import Word

_NOTATION = re.compile(r"[()]|[-_ ]\(\w+\)$|#\d+$")
"""Brackets round an optional letter or pronoun, and a homonym's number."""
_NO_PARTICLES = frozenset({"AUX", "CCONJ", "SCONJ", "PUNCT"})
_INFLECTION = re.compile("Tense=|Mood=|Aspect=|Polarity=")


@unit("lemm", Stage.HEADWORD, "fel+szólít, plaats_vinden, дам-(се) → felszólít, plaatsvinden, дам")
def plain_lemma(clause: Clause) -> None:
    """A lemma loses the treebank's notation, and its variants take one spelling."""
    language, lemma = clause.language, clause.lemma
    if language.stem:
        lemma = language.stem(clause.verb).lower()
    if not lemma.isalpha():
        lemma = _without_reflexive(lemma, clause.verb)
        lemma = _without_notation(lemma, clause.verb.form.lower()) or lemma
    clause.headword = clause.lemma = _spelt(lemma, language)


@lru_cache(maxsize=1 << 16)
def _spelt(lemma: str, language: Grammar) -> str:
    return language.spelt(lemma)


def _without_reflexive(lemma: str, verb: Word) -> str:
    """`надявам-се` has the pronoun that the unit `refl` will add."""
    for word in verb.children:
        if word.udeprel == "expl" and word.upos == "PRON":
            lemma = re.sub(f"(?<=.)[-_ ]{re.escape(word.form.lower())}$", "", lemma)
    return lemma


def _without_notation(lemma: str, form: str) -> str:
    lemma = lemma.replace("\N{ZERO WIDTH SPACE}", "")
    bare = _NOTATION.sub("", lemma)
    if lemma == form or not all(map(_is_word, re.split("[+_#=|]", bare))):
        return lemma  # its signs are text, as in `C++`
    lemma = bare
    first, boundary, _ = lemma.partition("#")
    if "|" in lemma or (boundary and not form.startswith(first)):
        return re.split("[|#]", lemma)[0]  # alternatives, or a Persian verb's two stems
    if " " in form or "_" in form or lemma.count("_") > 1:
        return lemma.replace("_", " ").strip()
    return re.sub("[+_#=]", "", lemma)


def _is_word(text: str) -> bool:
    return bool(text) and all(category(sign)[0] in "LM" or sign in "-'’ \u200c" for sign in text)


def possible_infinitives(adjective: str, language: Grammar) -> list[str]:
    """The verbs that a participial adjective may come from, by its longest known ending."""
    for cut in range(len(adjective)):
        if (endings := language.infinitives.get(adjective[cut:])) is not None:
            return [adjective[:cut] + ending for ending in endings.split()]
    return []


@unit("lder", Stage.HEADWORD, "Dům byl postaven. → postavit", needs="ADJ")
def base_verb(clause: Clause) -> None:
    """A participial adjective goes under its verb, if LDeriv, its ending or the corpus gives it."""
    if clause.verb.upos == "ADJ":
        infinitives = possible_infinitives(clause.headword, clause.language)
        certain = infinitives[0] if len(infinitives) == 1 else clause.headword
        verb = _spelt(_annotated_verb(clause.verb), clause.language) or certain
        clause.headword = clause.lemma = verb


def _annotated_verb(adjective: Word) -> str:
    """LDeriv without its homonym number. Some values are garbled, as `át-4` for `stojící`."""
    verb, lemma = adjective.misc.get("LDeriv", "").partition("-")[0], adjective.lemma.lower()
    return verb if verb[:1] == lemma[:1] and not verb.startswith(lemma) else ""


@unit(
    "cprt",
    Stage.HEADWORD,
    "The plane took off. → take off; Er holt sie ab. → abholen",
    needs="compound",
)
def particles(clause: Clause) -> None:
    """A particle or a separated prefix is a part of the headword."""
    for word in clause.verb.children:
        if word.deprel in ("compound:prt", "compound:preverb") and _is_particle(word):
            verb, part = clause.headword, word.form.lower()
            if verb.startswith(part) and not clause.verb.form.lower().startswith(part):
                pattern = "{verb}"  # the lemma has it already
            elif word.deprel == "compound:preverb":
                pattern = "{part}{verb}"
            else:
                pattern = clause.language.particle or "{verb} {part}"
            clause.absorb(word, pattern.format(verb=verb, part=part))
            clause.particles += (word,)


def _is_particle(word: Word) -> bool:
    """Some treebanks give the relation to conjunctions, tense markers and reflexives as well."""
    if word.upos == "PRON":
        return "Reflex" not in word.feats and "Person" not in word.feats
    inflects = word.upos == "PART" and _INFLECTION.search(word.raw_feats)
    return word.upos not in _NO_PARTICLES and not inflects


@unit("lvcp", Stage.HEADWORD, "Vzal to v úvahu. → vzít v úvahu", needs="compound")
def light_verbs(clause: Clause) -> None:
    """The nominal part of a light-verb compound is a part of the headword."""
    language = clause.language
    for word in clause.verb.children:
        if word.deprel == "compound" and clause.verb.udeprel == "amod":
            continue  # award-winning
        if word.deprel in language.compound_relations and word.upos not in ("SCONJ", "PUNCT"):
            part = f"{marker_of(word, 'case')} {word.form.lower()}".strip()
            spoken = "{part} {verb}" if word.id < clause.verb.id else "{verb} {part}"
            pattern = language.compound or spoken
            clause.absorb(word, pattern.format(verb=clause.headword, part=part))


@unit("refl", Stage.HEADWORD, "Otec se bojí. → bát se", needs="expl compound")
def reflexives(clause: Clause) -> None:
    """The pronoun of an inherently reflexive verb is a part of the headword."""
    verb, undescribed = clause.verb, clause.language.undescribed
    for word in verb.children:
        if word.deprel == "expl:pv" or (
            word.deprel == "compound:prt" and word.upos == "PRON" and not _is_particle(word)
        ):
            add_reflexive(clause, word)
        elif word.deprel == "expl" and not is_passive_marker(word, verb):
            if "Reflex" in word.feats or (undescribed and is_reflexive(word, verb)):
                add_reflexive(clause, word)
            elif undescribed and not clause.pronoun and _may_be_reflexive(word):
                clause.pronoun, clause.pronoun_role = word, "expletive"


def is_passive_marker(pronoun: Word, verb: Word) -> bool:
    """A reflexive is labelled plain `expl` in some treebanks' passives: `издирва се информация`."""
    if pronoun.deprel != "expl" or not ("Reflex" in pronoun.feats or _may_be_reflexive(pronoun)):
        return pronoun.deprel == "expl:pass"
    relations = {word.deprel for word in verb.children}
    return "aux:pass" not in relations and not relations.isdisjoint(("nsubj:pass", "csubj:pass"))


def _may_be_reflexive(word: Word) -> bool:
    """A reflexive is a third person with no gender, and has no nominative to be listed under."""
    feats = word.feats
    return (
        word.upos == "PRON"
        and "Gender" not in feats
        and feats.get("PronType", "Prs") == "Prs"
        and feats.get("Person", "3" if feats.get("Case") == "Acc" else "") == "3"
        and word.form.lower() == word.lemma.lower()
    )


@unit(
    "robj",
    Stage.FRAME,
    "Hon ägnar sig åt musik. (obj) → ägna sig",
    needs="obj iobj obl",
)
def reflexive_objects(clause: Clause) -> None:
    """A reflexive object joins the headword, if the corpus shows that the verb is reflexive."""
    language, verb = clause.language, clause.verb
    if clause.pronoun or not (language.reflexives or language.undescribed):
        return
    for word in verb.children:
        if word.upos == "PRON" and word.udeprel in ("obj", "iobj", "obl") and not word.children:
            if is_reflexive(word, verb) and (word.udeprel != "obl" or "Reflex" in word.feats):
                clause.pronoun, clause.pronoun_role = word, "object"
            elif language.undescribed and word.udeprel != "obl" and _may_be_reflexive(word):
                clause.pronoun, clause.pronoun_role = word, "possible object"
