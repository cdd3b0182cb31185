"""The verb as a dictionary cites it."""

from lexicon.syntax.clause import Clause, add_reflexive
from lexicon.syntax.language import Language
from lexicon.syntax.trees import marker_of
from lexicon.syntax.unit import Stage, unit
from loaders.trees import Word


def possible_infinitives(adjective: str, language: Language) -> list[str]:
    """The verbs that a participial adjective may come from, by its longest known ending."""
    for cut in range(1, len(adjective)):
        if endings := language.infinitives.get(adjective[cut:]):
            return [adjective[:cut] + ending for ending in endings.split()]
    return []


@unit("lder", Stage.HEADWORD, "Dům byl postaven. → postavit")
def base_verb(clause: Clause) -> None:
    """A participial adjective goes under its verb, if LDeriv, its ending or the corpus gives it."""
    if clause.verb.upos == "ADJ":
        infinitives = possible_infinitives(clause.headword, clause.language)
        certain = infinitives[0] if len(infinitives) == 1 else clause.headword
        clause.headword = _annotated_verb(clause.verb) or certain


def _annotated_verb(adjective: Word) -> str:
    """LDeriv without its homonym number. Some values are garbled, as `át-4` for `stojící`."""
    verb, lemma = adjective.misc.get("LDeriv", "").partition("-")[0], adjective.lemma.lower()
    return verb if verb[:1] == lemma[:1] and not verb.startswith(lemma) else ""


@unit("cprt", Stage.HEADWORD, "The plane took off. → take off; Er holt sie ab. → abholen")
def particles(clause: Clause) -> None:
    """A particle or a separated prefix is a part of the headword."""
    for word in clause.verb.children:
        if word.deprel in ("compound:prt", "compound:preverb"):
            verb, part = clause.headword, word.form.lower()
            # Some treebanks have it in the lemma already: Dutch `op_bellen`, Hungarian `el+megy`.
            cited = verb.startswith((f"{part}_", f"{part}+"))
            joined = clause.language.particle.format(verb=verb, part=part)
            clause.absorb(word, verb if cited else joined)


@unit("lvcp", Stage.HEADWORD, "Vzal to v úvahu. → vzít v úvahu")
def light_verbs(clause: Clause) -> None:
    """The nominal part of a light-verb compound is a part of the headword."""
    language = clause.language
    for word in clause.verb.children:
        if word.deprel in language.compound_relations and word.upos not in ("SCONJ", "PUNCT"):
            part = f"{marker_of(word, 'case')} {word.form.lower()}".strip()
            spoken = "{part} {verb}" if word.id < clause.verb.id else "{verb} {part}"
            pattern = language.compound or spoken
            clause.absorb(word, pattern.format(verb=clause.headword, part=part))


@unit("refl", Stage.HEADWORD, "Otec se bojí. → bát se")
def reflexives(clause: Clause) -> None:
    """The pronoun of an inherently reflexive verb is a part of the headword."""
    for word in clause.verb.children:
        if word.udeprel == "expl" and (
            word.deprel == "expl:pv" or (word.deprel == "expl" and "Reflex" in word.feats)
        ):
            add_reflexive(clause, word)
