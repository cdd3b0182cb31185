"""Polish."""

from lexicon.syntax.clause import Clause
from lexicon.syntax.language import Language, words
from lexicon.syntax.unit import Stage, unit
from loaders.trees import Word

_GOVERN_GENITIVE = words("""szukać poszukiwać używać użyć potrzebować wymagać oczekiwać żądać
    zażądać słuchać posłuchać wysłuchać bronić pilnować unikać uniknąć dotyczyć dotykać dotknąć
    dokonać dokonywać udzielić udzielać odmówić odmawiać pragnąć chcieć życzyć żałować próbować
    spróbować doznać doświadczyć doświadczać nabrać nabierać zabronić zakazać zazdrościć uczyć
    nauczyć przestrzegać dostarczać nienawidzić sięgać brakować zabraknąć zaprzestać strzec""")


@unit("gneg", Stage.FORM, "Nie czytam książki. → obj:Acc")
def genitive_of_negation(clause: Clause) -> None:
    """Negation of a verb, or of one above its infinitive, makes a direct object genitive."""
    if clause.reflexive or clause.headword in _GOVERN_GENITIVE:
        return
    for slot in clause.slots:
        if slot.category == "Gen" and not slot.marker and _is_negated(clause.verb):
            if slot.deprel in ("obj", "iobj"):
                slot.category = "Acc"
            elif slot.deprel == "nsubj" and clause.headword == "być":
                slot.category = "Nom"


def _is_negated(verb: Word | None) -> bool:
    while verb:
        auxiliaries = [word for word in verb.children if word.udeprel == "aux"]
        near = [word for head in (verb, *auxiliaries) for word in head.children]
        if any(word.lemma == "nie" for word in near) or "Polarity=Neg" in verb.raw_feats:
            return True
        verb = verb.parent if verb.udeprel == "xcomp" else None
    return False


@unit("gpas", Stage.FORM, "Sala jest używana. → używać: nsubj:Nom obl:Gen")
def genitive_patients(clause: Clause) -> None:
    """The subject of a passive is a genitive in the active, if the verb governs that case."""
    if clause.voice == "passive" and clause.headword in _GOVERN_GENITIVE:
        patient = clause.find("obj")
        if patient and not any(slot.category == "Gen" and not slot.marker for slot in clause.slots):
            patient.category = "Gen"


@unit("sieb", Stage.VOICE, "Czyta się książkę. → czytać: nsubj:Nom obj:Acc")
def impersonal_sie(clause: Clause) -> None:
    """`się` with an accusative object and no subject is a general agent, and not the headword's."""
    direct = clause.find("obj")
    if clause.headword.endswith(" się") and direct and direct.category == "Acc":
        feats = clause.verb.feats
        third_singular = feats.get("Person") == "3" or feats.get("Gender") == "Neut"
        if third_singular and feats.get("Number") == "Sing" and clause.lacks_subject():
            clause.headword = clause.headword.removesuffix(" się")
            clause.voice, clause.particle = "reflexive", 0


LANGUAGE = Language(
    units=(genitive_of_negation, genitive_patients, impersonal_sie),
    cases=True,
    agent_markers=words("przez"),
    reflexives={"*": "{} się", "sobie": "{} sobie"},
    compound="{verb} {part}",
    modals=words("móc musieć mieć chcieć powinien umieć potrafić"),
    subject_control=words("obiecać obiecywać przyrzec grozić zacząć"),
    speech=words("""powiedzieć mówić dodać dodawać zapytać pytać spytać odpowiedzieć odpowiadać
        napisać pisać stwierdzić twierdzić wyjaśnić wyjaśniać oświadczyć tłumaczyć"""),
    weather=words("padać grzmieć mżyć świtać lać śnieżyć ściemniać_się błyskać_się"),
    impersonal=words("""trzeba można warto wolno wiadomo widać słychać brak szkoda brakować
        zabraknąć chodzić_o dojść_do dochodzić_do zależeć_na należeć_Inf wystarczyć_Inf
        udać_się_Inf udawać_się_Inf"""),
    approximators=words("około ponad koło"),
    contact_relatives=False,
    interrogatives=words("czy dlaczego jak kiedy gdzie dokąd skąd ile"),
    times=words("""rok miesiąc tydzień dzień godzina minuta sekunda chwila moment czas okres wiek
        stulecie dekada tysiąclecie era epoka sezon wiosna lato jesień zima rano ranek popołudnie
        wieczór noc weekend początek koniec połowa przeszłość przyszłość średniowiecze data termin
        pora raz poniedziałek wtorek środa czwartek piątek sobota niedziela styczeń luty marzec
        kwiecień maj czerwiec lipiec sierpień wrzesień październik listopad grudzień"""),
    time_markers=words("podczas w_ciągu w_trakcie w_czasie w_przeciągu pod_koniec"),
    places=words("""miejsce miasto wieś kraj państwo obszar region teren terytorium świat wyspa
        wybrzeże morze ocean rzeka jezioro góra dolina las pole ulica plac droga park ogród dom
        budynek mieszkanie pokój sala szkoła szpital kościół hotel restauracja dworzec lotnisko
        północ południe wschód zachód okolica centrum granica"""),
    place_adverbs=words("""tam tu tutaj stąd stamtąd tędy gdzie dokąd skąd gdzieś nigdzie wszędzie
        daleko blisko naprzód wstecz"""),
    people=words("kobieta dziewczyna matka córka siostra żona pani dziecko osoba rodzina kto ktoś"),
    adverbial_nouns=words("""sposób powód przypadek podstawa miara stopień warunek okoliczność
        skutek wynik cel istota rzeczywistość wzgląd sens zakres związek sytuacja stan postać forma
        przykład"""),
)  # fmt: skip
