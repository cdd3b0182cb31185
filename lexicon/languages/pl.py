"""Polish."""

from lexicon.syntax.clause import Clause
from lexicon.syntax.language import Language, forms, words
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
    for each in clause.candidates:
        if each.category == "Gen" and not each.marker and _is_negated(clause.verb):
            if each.deprel in ("obj", "iobj"):
                each.category = "Acc"
            elif each.deprel == "nsubj" and clause.headword == "być":
                each.category = "Nom"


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
        if patient and not any(
            each.category == "Gen" and not each.marker for each in clause.candidates
        ):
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
    complementisers=words("że"),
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
    meanings={
        "topic": forms("o"),
        "company": forms("z+Ins"),
        "opponent": forms("przeciw przeciwko wobec"),
        "beneficiary": forms("dla"),
        "exchange": forms("za+Acc"),
        "role": forms("jako"),
        "onto": forms("na+Acc w+Acc"),
        "towards": forms("do ku"),
        "into": forms("pod+Acc nad+Acc przed+Acc między+Acc poza+Acc"),
        "origin": forms("od"),
        "out_of": forms("z spod zza sprzed spośród"),
        "path": forms("przez poprzez wzdłuż wokół"),
        "on": forms("na"),
        "in": forms("w"),
        "near": forms("u przy przed nad pod za między pomiędzy obok koło wśród poza wewnątrz"),
        "time": forms("po podczas"),
    },
    governed={
        "do+Gen": words("""dodać dodawać dojść dochodzić dołączyć dołączać doprowadzić doprowadzać
            dopuścić dopuszczać dostosować dostosowywać dążyć dzwonić mówić nadawać namówić namawiać
            nawiązać nawiązywać należeć napisać odnieść odnosić odwołać odwoływać ograniczyć
            ograniczać pasować pisać porównać porównywać prowadzić przekonać przekonywać przyczynić
            przyczyniać przygotować przygotowywać przystąpić przystępować przyznać przyznawać
            przyzwyczaić skłonić skłaniać służyć sprowadzać strzelać uśmiechać wezwać wzywać
            zachęcić zachęcać zadzwonić zaliczyć zaliczać zbliżyć zbliżać zmusić zmuszać zobowiązać
            zwrócić zwracać"""),
        "na+Acc": words("""cierpieć chorować czekać decydować dzielić liczyć narazić narażać
            narzekać odpowiedzieć odpowiadać patrzeć poczekać podzielić popatrzeć powołać powoływać
            pozwolić pozwalać przeznaczyć przeznaczać reagować składać skarżyć skazać spojrzeć
            spoglądać wpłynąć wpływać wskazać wskazywać wydać wydawać wyglądać zamienić zareagować
            zasłużyć zasługiwać zdecydować zezwolić zezwalać zgodzić zgadzać"""),
        "na+Loc": words("""bazować koncentrować oprzeć opierać polegać skoncentrować skorzystać
            skupić skupiać wzorować zależeć znać zyskać"""),
        "nad+Ins": words("""czuwać debatować dominować dyskutować myśleć panować pracować zapanować
            zastanowić zastanawiać"""),
        "od+Gen": words("""domagać dostać dostawać kupić kupować oczekiwać oddzielić oddzielać
            odróżnić odróżniać otrzymać otrzymywać pochodzić powstrzymać powstrzymywać różnić
            uzależnić uzależniać wymagać zacząć zaczynać zależeć żądać"""),
        "o+Acc": words("""apelować bać chodzić dbać martwić oskarżyć oskarżać podejrzewać poprosić
            prosić pytać spytać starać troszczyć ubiegać walczyć zadbać zapytać"""),
        "po+Acc": words("sięgnąć sięgać"),
        "przed+Ins": words("""bronić chronić ochronić ostrzec ostrzegać powstrzymać powstrzymywać
            uchronić uciec uciekać ukryć ukrywać zabezpieczyć"""),
        "w+Acc": words("""angażować inwestować przekształcić przekształcać uderzyć uderzać uwierzyć
            wątpić wierzyć wyposażyć zaangażować zainwestować zamienić zamieniać zmienić
            zmieniać"""),
        "w+Loc": words("""orientować pomóc pomagać przeszkodzić przeszkadzać specjalizować
            uczestniczyć zakochać zorientować"""),
        "z+Gen": words("""cieszyć czerpać korzystać pochodzić rezygnować składać skorzystać słynąć
            śmiać wycofać wycofywać wyniknąć wynikać wywodzić zrezygnować zwolnić zwalniać"""),
        "z+Ins": words("""dyskutować dzielić graniczyć kojarzyć konkurować kontaktować liczyć łączyć
            negocjować podzielić pogodzić połączyć poradzić porównać porównywać porozmawiać pożegnać
            radzić rozmawiać rozstać rywalizować skontaktować spotkać spotykać walczyć wiązać
            współpracować zapoznać zderzyć zetknąć zgodzić zgadzać zmagać związać"""),
        "za+Acc": words("""dziękować odpowiadać płacić podziękować przeprosić przepraszać uchodzić
            uważać uznać uznawać zapłacić"""),
        "za+Ins": words("głosować opowiedzieć opowiadać podążać tęsknić"),
    },
    adverbials=True,
)  # fmt: skip
