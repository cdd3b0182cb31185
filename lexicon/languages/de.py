"""German."""

import re

from lexicon.syntax.clause import Candidate, Clause, add_reflexive
from lexicon.syntax.language import Language, words
from lexicon.syntax.trees import child, is_verbal
from lexicon.syntax.unit import Stage, unit

_INFIXED = re.compile("(?!(hin|da)zu(?!zu))..+zu...")
_PRONOMINAL_ADVERB = re.compile(
    "(?:da|wo|hier)r?(an|auf|aus|bei|durch|für|gegen|in|mit|nach|über|um|unter|von|vor|zu)"
)


@unit("sich", Stage.HEADWORD, "Sie erinnert sich. (obj) → sich erinnern")
def reflexive_objects(clause: Clause) -> None:
    """Treebanks call `sich` an object even where the verb requires it, as it mostly does."""
    for word in clause.verb.children:
        if word.udeprel == "obj" and "Reflex" in word.feats and not child(word, "advmod", "conj"):
            add_reflexive(clause, word)


@unit("padv", Stage.DEPENDENTS, "Er wartet darauf. → obl:auf+Acc")
def pronominal_adverbs(clause: Clause) -> None:
    """A pronominal adverb stands for a prepositional phrase."""
    for word in clause.verb.children:
        if word.udeprel in ("advmod", "obl", "obj", "expl") and word.upos in ("ADV", "PRON"):
            match = _PRONOMINAL_ADVERB.fullmatch(word.form.lower())
            if match:
                clause.slots = [slot for slot in clause.slots if slot.word is not word]
                clause.slots.append(Candidate(word, "obl", match[1], standing="oblique"))


@unit("alsp", Stage.DEPENDENTS, "Er gilt als Held. (conj) → a candidate obl:als")
def als_phrases(clause: Clause) -> None:
    """A noun after `als` is a predicative, also where the treebank takes `als` to coordinate."""
    for word in clause.verb.children:
        conjunction = child(word, "cc") if word.udeprel in ("conj", "obl", "xcomp") else None
        if conjunction and conjunction.lemma == "als" and not is_verbal(word):
            if slot := next((slot for slot in clause.slots if slot.word is word), None):
                slot.marker = slot.marker or "als"
            elif word.udeprel == "conj" and not child(word, "case"):
                clause.slots.append(
                    Candidate(word, "obl", "als", word.feats.get("Case", ""), "oblique")
                )


@unit("zuin", Stage.FORM, "Er versucht anzufangen. → xcomp:zu+Inf")
def infixed_zu(clause: Clause) -> None:
    """A separable verb has its `zu` inside the infinitive."""
    for slot in clause.slots:
        bare_infinitive = slot.category == "Inf" and not slot.marker
        if bare_infinitive and slot.word and _INFIXED.match(slot.word.form.lower()):
            slot.marker = "zu"


LANGUAGE = Language(
    units=(reflexive_objects, pronominal_adverbs, als_phrases, infixed_zu),
    cases=True,
    agent_markers=words("von"),
    passive_participles=True,
    never_passive=words("""sein werden bleiben kommen gehen sterben geschehen entstehen wachsen
        steigen sinken fallen gelingen verschwinden ankommen"""),
    reflexives={"*": "sich {}"},
    particle="{part}{verb}",
    compound_relations=words("compound:lvc"),
    modals=words("können müssen dürfen sollen wollen mögen"),
    subject_control=words("versprechen drohen schwören anbieten versuchen scheinen beginnen"),
    speech=words("""sagen erklären fragen antworten schreiben meinen erzählen betonen berichten
        rufen ergänzen behaupten"""),
    weather=words("regnen schneien hageln donnern blitzen nieseln dämmern stürmen"),
    impersonal=words("sich_handeln_um gehen_um kommen_zu ankommen_auf fehlen_an mangeln_an"),
    dummy_subjects=words("es 's"),
    approximators=words("über um unter bis_zu gegen"),
    adverbial_markers=words("um um_zu ohne_zu statt_zu anstatt_zu weil"),
    contact_relatives=False,
    interrogatives=words("ob warum wie wann wo was wer weshalb wieso"),
    times=words("""jahr monat woche tag stunde minute sekunde moment augenblick weile zeit zeitraum
        zeitpunkt periode jahrhundert jahrzehnt jahrtausend ära alter saison frühling frühjahr
        sommer herbst winter morgen vormittag mittag nachmittag abend nacht wochenende anfang
        beginn ende mitte verlauf lauf vergangenheit zukunft gegenwart mittelalter datum frist uhr
        mal montag dienstag mittwoch donnerstag freitag samstag sonntag januar februar märz april
        mai juni juli august september oktober november dezember weihnachten kindheit"""),
    time_markers=words("während seit"),
    places=words("""ort platz stelle stadt dorf land staat gebiet region gegend welt insel küste
        meer ozean fluss see berg tal wald feld straße weg park garten haus gebäude wohnung zimmer
        raum schule krankenhaus kirche hotel restaurant bahnhof flughafen norden süden osten westen
        nähe zentrum grenze ausland"""),
    place_adverbs=words("""hier dort dorthin hierher dahin wo wohin woher irgendwo nirgends überall
        heim zuhause draußen drinnen oben unten hinten vorn vorne links rechts"""),
    people=words("""mann frau mensch person leute kind junge mädchen mutter vater sohn tochter
        bruder schwester freund familie student lehrer könig präsident polizei wer jemand man"""),
    adverbial_nouns=words("""weise art grund fall grundlage maß rahmen bedingung umstand folge
        zweck tat beispiel hinsicht sinn zusammenhang vergleich gegensatz form regel"""),
)  # fmt: skip
