"""English."""

from lexicon.syntax.clause import Candidate, Clause
from lexicon.syntax.cues import is_question
from lexicon.syntax.language import Language, forms, words
from lexicon.syntax.trees import child, clause_form, marker_of
from lexicon.syntax.unit import Stage, unit

_GOVERNED_PREPOSITIONS = words("about against at for from in into of on to with")
_TAKE_BARE_INFINITIVE = words("feel have hear help let make see watch")


@unit("that", Stage.FORM, "I say you are late. → ccomp:that+Fin")
def omitted_that(clause: Clause) -> None:
    """A finite clause without a conjunction is a `that` clause, unless it is a question."""
    for each in clause.candidates:
        if each.marker == "that" and each.category == "Inf":  # a subjunctive
            each.category = "Fin"
        elif each.category == "Fin" and not each.marker and not is_question(each, clause.language):
            each.marker = "that"


@unit(
    "pger", Stage.DEPENDENTS, "He insisted on paying. (advcl) → a candidate obl:on", needs="advcl"
)
def prepositional_gerunds(clause: Clause) -> None:
    """A gerund after a preposition that verbs govern is an oblique like any noun."""
    for word in clause.verb.children:
        if word.udeprel == "advcl" and word.form.endswith("ing"):
            marker = marker_of(word, "mark")
            if marker in _GOVERNED_PREPOSITIONS:
                clause.candidates.append(Candidate(word, "obl", marker, standing="oblique"))


@unit(
    "smcl", Stage.DEPENDENTS, "It helps us win. (ccomp) → help: nsubj obj xcomp:Inf", needs="ccomp"
)
def small_clauses(clause: Clause) -> None:
    """The subject of a bare infinitive is the object of the verb above it."""
    candidate = clause.find("ccomp")
    if (
        candidate
        and candidate.word
        and not candidate.marker
        and clause.headword in _TAKE_BARE_INFINITIVE
    ):
        subject = child(candidate.word, "nsubj")
        if subject and clause_form(candidate.word) == "Inf" and not clause.find("obj"):
            candidate.deprel = "xcomp"
            clause.candidates.append(Candidate(subject, "obj"))


LANGUAGE = Language(
    units=(omitted_that, prepositional_gerunds, small_clauses),
    cases=False,
    agent_markers=words("by"),
    passive_participles=True,
    never_passive=words("be become come go fall happen remain arrive die occur"),
    variants={"(?<=...[iy])se$": "ze", "(?<=...)our$": "or", "(?<=...[aio])l$": "ll"},
    compound="{verb} {part}",
    compound_relations=words("compound:lvc"),
    modals=words("can could may might must shall should will would ought"),
    subject_control=words("promise vow threaten offer owe strike take"),
    speech=words("""say tell add ask write reply answer explain note state declare argue claim
        warn recall insist admit conclude remark shout whisper report"""),
    weather=words("rain snow hail drizzle sleet thunder pour"),
    dummy_subjects=words("it"),
    contact_relatives=True,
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
    meanings={
        "topic": forms("about of"),
        "company": forms("with"),
        "opponent": forms("against"),
        "exchange": forms("for"),
        "role": forms("as like"),
        "onto": forms("onto upon on_to"),
        "towards": forms("to toward towards"),
        "into": forms("into"),
        "origin": forms("from"),
        "out_of": forms("out_of off out"),
        "path": forms("through across along over via around past throughout"),
        "on": forms("on"),
        "in": forms("in at"),
        "near": forms("""by near under above below behind between among beside inside outside within
            beneath"""),
        "time": forms("after before during since until till"),
    },
    governed={
        "about": words("""argue ask care complain dream enquire forget hear inform inquire joke know
            learn read say speak speculate talk teach tell think warn wonder worry write"""),
        "after": words("look name"),
        "against": words("""argue compete defend discriminate fight guard protect protest rebel vote
            warn"""),
        "as": words("""accept act appoint characterise characterize cite classify consider count
            define depict describe designate elect emerge function identify interpret know label
            list name perceive portray present recognise recognize refer regard see serve treat
            view"""),
        "at": words("aim glance hint laugh look point shoot shout smile stare wonder"),
        "between": words("choose differentiate distinguish"),
        "for": words("""account aim allow answer apologise apologize appeal apply argue ask beg
            blame call care compensate compete exchange fight forgive hope listen long look mistake
            opt pay plan pray prepare provide push qualify search settle stand strive substitute
            thank vote wait wish"""),
        "from": words("""benefit borrow buy demand derive differ discourage distinguish escape
            exclude expect hear hide inherit learn obtain prevent profit prohibit protect receive
            recover refrain resign result separate steal stem stop suffer"""),
        "in": words("""believe confide consist engage indulge interest invest involve participate
            result specialise specialize succeed trust"""),
        "into": words("change convert develop divide evolve look split transform translate turn"),
        "of": words("""accuse approve assure beware compose consist convict convince deprive die
            dispose dream hear inform know learn make remind rob speak suspect talk think warn"""),
        "on": words("""agree base bet call comment concentrate congratulate count decide depend draw
            embark focus impose insist reflect rely report spend wait work"""),
        "over": words("argue preside quarrel rule"),
        "to": words("""adapt add adhere admit agree amount announce appeal apply assign attach
            attribute award belong commit compare complain confess connect consent contribute
            convert correspond dedicate deliver describe devote donate entitle explain expose give
            grant hand happen introduce lead leave lend limit link listen look_forward mention
            object offer owe pay point present promise propose provide react read recommend reduce
            refer relate reply report resort respond restrict reveal say sell send sentence show
            speak stick subject submit suggest surrender talk teach tell write yield"""),
        "upon": words("agree base call depend insist rely"),
        "with": words("""agree argue associate charge coincide collaborate collide combine
            communicate compare compete comply confuse connect cooperate cope deal disagree discuss
            equip fight fill help interact interfere link meet merge negotiate part provide put_up
            replace share speak struggle supply sympathise sympathize talk"""),
    },
)  # fmt: skip
