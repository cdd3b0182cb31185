"""German."""

import re

from lexicon.syntax.clause import Candidate, Clause, add_reflexive
from lexicon.syntax.language import Language, forms, words
from lexicon.syntax.trees import child, is_verbal
from lexicon.syntax.unit import Stage, unit

_INFIXED = re.compile("(?!(hin|da)zu(?!zu))..+zu...")
_PRONOMINAL_ADVERB = re.compile(
    "(?:da|wo|hier)r?(an|auf|aus|bei|durch|für|gegen|in|mit|nach|über|um|unter|von|vor|zu)"
)


@unit("sich", Stage.HEADWORD, "Sie erinnert sich. (obj) → sich erinnern", needs="obj")
def reflexive_objects(clause: Clause) -> None:
    """Treebanks call `sich` an object even where the verb requires it, as it mostly does."""
    for word in clause.verb.children:
        if word.udeprel == "obj" and "Reflex" in word.feats and not child(word, "advmod", "conj"):
            add_reflexive(clause, word)


@unit("padv", Stage.DEPENDENTS, "Er wartet darauf. → obl:auf+Acc", needs="advmod obl obj expl")
def pronominal_adverbs(clause: Clause) -> None:
    """A pronominal adverb stands for a prepositional phrase."""
    for word in clause.verb.children:
        if word.udeprel in ("advmod", "obl", "obj", "expl") and word.upos in ("ADV", "PRON"):
            match = _PRONOMINAL_ADVERB.fullmatch(word.form.lower())
            if match:
                clause.candidates = [each for each in clause.candidates if each.word is not word]
                clause.candidates.append(Candidate(word, "obl", match[1], standing="oblique"))


@unit(
    "alsp",
    Stage.DEPENDENTS,
    "Er gilt als Held. (conj) → a candidate obl:als",
    needs="conj obl xcomp",
)
def als_phrases(clause: Clause) -> None:
    """A noun after `als` is a predicative, also where the treebank takes `als` to coordinate."""
    for word in clause.verb.children:
        conjunction = child(word, "cc") if word.udeprel in ("conj", "obl", "xcomp") else None
        if conjunction and conjunction.lemma == "als" and not is_verbal(word):
            if each := next((each for each in clause.candidates if each.word is word), None):
                each.marker = each.marker or "als"
            elif word.udeprel == "conj" and not child(word, "case"):
                clause.candidates.append(
                    Candidate(word, "obl", "als", word.feats.get("Case", ""), "oblique")
                )


@unit("gibt", Stage.DEPENDENTS, "Es gibt einen Grund. (nsubj) → geben: obj:Acc", needs="nsubj")
def existential_geben(clause: Clause) -> None:
    """`geben` with the subject `es` and no dative is impersonal."""
    subject = clause.find("nsubj") if clause.headword == "geben" else None
    dative = any(each.category == "Dat" and not each.marker for each in clause.candidates)
    if subject and subject.word and subject.word.form.lower() in ("es", "'s") and not dative:
        clause.candidates.remove(subject)
        clause.impersonal = True


@unit("zuin", Stage.FORM, "Er versucht anzufangen. → xcomp:zu+Inf")
def infixed_zu(clause: Clause) -> None:
    """A separable verb has its `zu` inside the infinitive."""
    for each in clause.candidates:
        bare_infinitive = each.category == "Inf" and not each.marker
        if bare_infinitive and each.word and _INFIXED.match(each.word.form.lower()):
            each.marker = "zu"


LANGUAGE = Language(
    units=(reflexive_objects, pronominal_adverbs, als_phrases, existential_geben, infixed_zu),
    cases=True,
    agent_markers=words("von"),
    passive_participles=True,
    never_passive=words("""sein werden bleiben kommen gehen sterben geschehen entstehen wachsen
        steigen sinken fallen gelingen verschwinden ankommen"""),
    citation_endings=("n",),
    variants={"ß": "ss"},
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
    complementisers=words("dass daß"),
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
    meanings={
        "topic": forms("über+Acc um"),
        "company": forms("mit"),
        "opponent": forms("gegen"),
        "exchange": forms("für"),
        "role": forms("als wie"),
        "onto": forms("auf+Acc an+Acc"),
        "towards": forms("zu nach"),
        "into": forms("in+Acc unter+Acc vor+Acc hinter+Acc neben+Acc zwischen+Acc"),
        "origin": forms("von"),
        "out_of": forms("aus"),
        "path": forms("durch entlang"),
        "on": forms("auf an"),
        "in": forms("in"),
        "near": forms("bei vor hinter über unter neben zwischen innerhalb außerhalb"),
        "time": forms("während seit bis ab"),
    },
    governed={
        "an+Acc": words("""anknüpfen anpassen appellieren binden denken erinnern gewöhnen glauben
            halten liefern richten schicken schreiben senden übergeben verkaufen wenden"""),
        "an+Dat": words("""arbeiten beteiligen erkennen erkranken fehlen festhalten hindern leiden
            mangeln mitwirken orientieren sterben teilnehmen zweifeln"""),
        "auf+Acc": words("""achten ankommen antworten aufpassen auswirken berufen beschränken
            beziehen deuten einigen eingehen einstellen folgen freuen hindeuten hinweisen hoffen
            hören konzentrieren reagieren reduzieren schauen stoßen stützen verlassen vertrauen
            verweisen verzichten vorbereiten warten zielen zurückführen zurückgehen
            zurückgreifen"""),
        "auf+Dat": words("basieren beharren beruhen bestehen"),
        "als": words("""ansehen auffassen beschreiben betrachten bezeichnen dienen erweisen
            fungieren gelten herausstellen kennen sehen verstehen"""),
        "aus": words("ableiten bestehen ergeben folgen resultieren stammen zusammensetzen"),
        "bei": words("bedanken beschweren entschuldigen helfen"),
        "für": words("""ausgeben bedanken begeistern bezahlen danken eignen einsetzen entscheiden
            entschuldigen halten interessieren kämpfen sorgen stimmen werben zahlen"""),
        "gegen": words("kämpfen protestieren richten stimmen verstoßen verteidigen wehren"),
        "in+Acc": words("""aufteilen einteilen investieren teilen übersetzen umwandeln verlieben
            verwandeln"""),
        "mit": words("""anfangen aufhören ausstatten befassen beginnen beschäftigen diskutieren
            kämpfen rechnen reden sprechen streiten teilen telefonieren treffen übereinstimmen
            umgehen unterhalten verbinden vergleichen verhandeln versorgen verwechseln
            zusammenarbeiten zusammenhängen"""),
        "nach": words("""benennen erkundigen fragen riechen schmecken sehnen streben suchen
            verlangen"""),
        "über+Acc": words("""ärgern berichten beschweren diskutieren entscheiden erzählen freuen
            herrschen informieren klagen lachen nachdenken reden sagen schreiben sprechen streiten
            unterhalten verfügen verhandeln wissen wundern"""),
        "um": words("bemühen bewerben bitten gehen handeln kämpfen kümmern sorgen streiten"),
        "unter+Dat": words("leiden verstehen"),
        "von": words("""abhalten abhängen ableiten abweichen ausgehen befreien berichten bekommen
            erfahren erhalten erholen erwarten erzählen fordern halten handeln hören lernen
            profitieren reden sprechen träumen trennen überzeugen unterscheiden verabschieden
            verlangen wissen"""),
        "vor+Dat": words("bewahren fliehen fürchten retten schützen verstecken warnen"),
        "zu": words("""auffordern beitragen bekennen einladen entschließen entwickeln erklären
            ernennen führen gehören gratulieren machen neigen passen raten sagen überreden
            verpflichten verurteilen wählen werden zählen zwingen"""),
    },
)  # fmt: skip
