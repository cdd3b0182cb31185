"""French."""

from lexicon.syntax.clause import Clause, add_reflexive
from lexicon.syntax.language import Language, forms, words
from lexicon.syntax.trees import spelling
from lexicon.syntax.unit import Stage, unit

_CLITIC_PREPOSITIONS = {"en": "de", "dont": "de", "y": "à"}
_PERSONS = {"me": "1", "m'": "1", "nous": "1", "te": "2", "t'": "2", "vous": "2"}


@unit(
    "pron",
    Stage.HEADWORD,
    "Il s'agit de toi. → s'agir; Il y a un chat. → y avoir",
    needs="obj iobj expl",
)
def pronominal_verbs(clause: Clause) -> None:
    """A reflexive clitic, whatever its relation, and an expletive `y` or `en` join the headword."""
    for word in clause.verb.children:
        if word.upos != "PRON":
            continue
        if word.deprel == "expl:comp" and word.lemma in ("y", "en"):
            verb = clause.headword.removeprefix("se ").removeprefix("s'")
            clitics = f"s'{word.lemma}" if clause.reflexive else word.lemma
            clause.absorb(word, f"{clitics} {verb}")
        elif word.deprel in ("obj", "iobj", "expl:comp") and _is_reflexive(spelling(word), clause):
            add_reflexive(clause, word)


def _is_reflexive(form: str, clause: Clause) -> bool:
    if form not in _PERSONS:
        return form in ("se", "s'")
    subject = clause.find("nsubj")
    if not (subject and subject.word):
        return False
    feats = subject.word.feats
    plural = form in ("nous", "vous")
    return feats.get("Person") == _PERSONS[form] and (feats.get("Number") == "Plur") == plural


@unit(
    "clit",
    Stage.DEPENDENTS,
    "Je lui parle. → obl:à; J'en parle. → obl:de",
    needs="iobj obl nmod conj",
)
def oblique_clitics(clause: Clause) -> None:
    """A dative clitic, `y`, `en` and `dont` stand for prepositional phrases."""
    for each in clause.candidates:
        word = each.word
        if word and word.upos == "PRON" and not each.marker and each.deprel in ("iobj", "obl"):
            form = word.form.lower()
            if form == "où":
                each.deprel, each.standing = "advmod", "adverb"
            elif each.deprel == "iobj" or form in _CLITIC_PREPOSITIONS:
                each.deprel, each.marker = "obl", _CLITIC_PREPOSITIONS.get(form, "à")


@unit("caus", Stage.VOICE, "Il fait rire Marie. → rire: nsubj Marie", needs="aux")
def causative(clause: Clause) -> None:
    """The subject of causative `faire` is not the main verb's, whose subject is the causee."""
    if any(word.deprel == "aux:caus" for word in clause.verb.children):
        clause.candidates = [each for each in clause.candidates if each.deprel != "nsubj"]
        for each in clause.candidates:
            if each.word and each.word.deprel.endswith(":agent"):
                each.recast("nsubj")


LANGUAGE = Language(
    units=(pronominal_verbs, oblique_clitics, causative),
    cases=False,
    agent_markers=words("par"),
    passive_participles=True,
    never_passive=words("""être aller venir devenir revenir parvenir survenir intervenir arriver
        partir naître mourir décéder rester tomber entrer apparaître"""),
    citation_endings=("er", "ir", "ïr", "re", "voici", "voilà"),
    spellings={"^se (?=[aeiouyéèêâîôh])": "s'"},
    variants={"oe": "œ", "î": "i"},
    reflexives={"*": "se {}"},
    compound="{verb} {part}",
    compound_relations=words("compound:lvc"),
    modals=words("pouvoir devoir vouloir savoir"),
    subject_control=words("promettre jurer menacer sembler paraître avoir"),
    speech=words("""dire déclarer ajouter demander répondre écrire expliquer affirmer indiquer
        préciser raconter conclure souligner confier"""),
    weather=words("pleuvoir neiger grêler bruiner tonner venter"),
    impersonal=words("falloir s'agir y_avoir"),
    dummy_subjects=words("il -il -t-il ça"),
    adverbial_markers=words("pour sans afin_de afin_que pour_que parce_que en avant_de"),
    contact_relatives=False,
    interrogatives=words("si pourquoi comment quand où combien quel"),
    times=words("""an année mois semaine jour journée heure minute seconde moment instant temps
        période époque siècle décennie millénaire ère âge saison printemps été automne hiver matin
        midi après-midi soir soirée nuit minuit week-end début fin cours passé avenir futur date
        délai fois lundi mardi mercredi jeudi vendredi samedi dimanche janvier février mars avril
        mai juin juillet août septembre octobre novembre décembre noël enfance lendemain veille"""),
    time_markers=words("pendant durant après avant depuis dès lors_de il_y_a"),
    places=words("""lieu endroit place ville village pays région zone territoire monde île côte mer
        océan fleuve rivière lac montagne vallée forêt champ rue route parc jardin maison bâtiment
        chambre salle école hôpital église hôtel restaurant gare aéroport nord sud est ouest centre
        frontière"""),
    place_adverbs=words("ici là là-bas où ailleurs partout dehors dedans loin dessus dessous"),
    people=words("""homme femme personne gens enfant garçon fille mère père fils frère sœur mari
        ami famille étudiant roi reine président police on"""),
    meanings={
        "company": forms("avec"),
        "opponent": forms("contre envers"),
        "beneficiary": forms("pour"),
        "role": forms("comme"),
        "towards": forms("vers"),
        "unknown": forms("à de"),
        "path": forms("par à_travers"),
        "on": forms("sur"),
        "in": forms("dans en"),
        "near": forms("chez sous devant derrière entre parmi près_de"),
        "time": forms("après avant pendant depuis durant dès"),
    },
    governed={
        "à": words("""aboutir adapter adresser appartenir assister attendre attribuer comparer
            confier consacrer contribuer convenir correspondre croire déclarer demander dire donner
            échapper écrire envoyer expliquer habituer intéresser montrer nuire obéir offrir opposer
            parler participer parvenir penser permettre plaire promettre proposer réfléchir renoncer
            répondre résister ressembler servir songer succéder téléphoner vendre"""),
        "avec": words("discuter négocier parler partager"),
        "comme": words("considérer décrire définir présenter"),
        "contre": words("battre lutter protéger protester"),
        "de": words("""accuser agir bénéficier composer dépendre discuter disposer douter informer
            inquiéter jouir manquer moquer occuper parler plaindre priver profiter qualifier
            résulter rêver servir souffrir souvenir"""),
        "en": words("consister croire diviser transformer"),
        "sur": words("appuyer baser compter concentrer fonder insister porter reposer"),
    },
)  # fmt: skip
