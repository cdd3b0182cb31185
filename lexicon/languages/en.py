"""English."""

from lexicon.syntax.clause import Candidate, Clause
from lexicon.syntax.cues import is_question
from lexicon.syntax.language import Language, words
from lexicon.syntax.trees import child, clause_form, marker_of
from lexicon.syntax.unit import Stage, unit

_GOVERNED_PREPOSITIONS = words("about against at for from in into of on to with")
_TAKE_BARE_INFINITIVE = words("feel have hear help let make see watch")


@unit("that", Stage.FORM, "I say you are late. → ccomp:that+Fin")
def omitted_that(clause: Clause) -> None:
    """A finite clause without a conjunction is a `that` clause, unless it is a question."""
    for slot in clause.slots:
        if slot.marker == "that" and slot.category == "Inf":  # a subjunctive
            slot.category = "Fin"
        elif slot.category == "Fin" and not slot.marker and not is_question(slot, clause.language):
            slot.marker = "that"


@unit("pger", Stage.DEPENDENTS, "He insisted on paying. (advcl) → a candidate obl:on")
def prepositional_gerunds(clause: Clause) -> None:
    """A gerund after a preposition that verbs govern is an oblique like any noun."""
    for word in clause.verb.children:
        if word.udeprel == "advcl" and word.form.endswith("ing"):
            marker = marker_of(word, "mark")
            if marker in _GOVERNED_PREPOSITIONS:
                clause.slots.append(Candidate(word, "obl", marker, standing="oblique"))


@unit("smcl", Stage.DEPENDENTS, "It helps us win. (ccomp) → help: nsubj obj xcomp:Inf")
def small_clauses(clause: Clause) -> None:
    """The subject of a bare infinitive is the object of the verb above it."""
    slot = clause.find("ccomp")
    if slot and slot.word and not slot.marker and clause.headword in _TAKE_BARE_INFINITIVE:
        subject = child(slot.word, "nsubj")
        if subject and clause_form(slot.word) == "Inf" and not clause.find("obj"):
            slot.deprel = "xcomp"
            clause.slots.append(Candidate(subject, "obj"))


LANGUAGE = Language(
    units=(omitted_that, prepositional_gerunds, small_clauses),
    cases=False,
    agent_markers=words("by"),
    passive_participles=True,
    never_passive=words("be become come go fall happen remain arrive die occur"),
    compound="{verb} {part}",
    compound_relations=words("compound:lvc"),
    modals=words("can could may might must shall should will would ought"),
    subject_control=words("promise vow threaten offer owe strike take"),
    speech=words("""say tell add ask write reply answer explain note state declare argue claim
        warn recall insist admit conclude remark shout whisper report"""),
    weather=words("rain snow hail drizzle sleet thunder pour"),
    dummy_subjects=words("it"),
    interrogatives=words("whether if what who whom whose which why how when where"),
    times=words("""year month week day hour minute second moment while time period century decade
        millennium era age season spring summer autumn winter morning noon afternoon evening night
        midnight weekend beginning start end past future present date deadline today tomorrow
        yesterday tonight monday tuesday wednesday thursday friday saturday sunday january february
        march april may june july august september october november december christmas childhood
        bc ad bce am pm occasion"""),
    time_markers=words("during after before until till since throughout prior_to following ago"),
    places=words("""place city town village country state area region territory world island coast
        sea ocean river lake mountain valley forest field street square road park garden house
        building room school hospital church hotel restaurant station airport north south east
        west centre center border home site location"""),
    place_adverbs=words("""here there where somewhere anywhere nowhere everywhere elsewhere home
        abroad away back inside outside upstairs downstairs forward ahead north south east west"""),
    people=words("""man woman person people child boy girl mother father son daughter brother
        sister wife husband friend family student teacher king queen president police he she they
        who someone anyone everyone nobody"""),
    adverbial_nouns=words("""way reason case basis extent degree condition circumstance result
        purpose fact example instance sense manner addition order situation rate general particular
        total"""),
)  # fmt: skip
