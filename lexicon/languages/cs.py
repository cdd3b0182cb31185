"""Czech."""

from lexicon.syntax.clause import Clause
from lexicon.syntax.language import Language, words
from lexicon.syntax.unit import Stage, unit


@unit("pfin", Stage.FORM, "Říká, že vařil. → že+Fin")
def finite_participles(clause: Clause) -> None:
    """A participle that heads a clause is finite: the third person has no auxiliary."""
    for slot in clause.slots:
        if slot.clausal and slot.category == "Part":
            slot.category = "Fin"


LANGUAGE = Language(
    units=(finite_participles,),
    cases=True,
    reflexives={"*": "{} se", "si": "{} si", "sis": "{} si"},
    compound="{verb} {part}",
    infinitives={
        "ovaný": "ovat", "ávaný": "ávat", "aný": "at át", "áný": "át at", "nutý": "nout",
        "ený": "it et ít t", "ěný": "it ět nout", "čený": "čit čet knout ci", "cený": "tit cet",
        "žený": "žit žet hnout zit", "zený": "dit zit zet zt", "šený": "šit sit šet",
        "štěný": "stit štit", "itý": "ít it", "ytý": "ýt yt", "jatý": "jmout jít",
        "ující": "ovat", "ající": "at át ít", "ející": "et ít", "ějící": "ět ít",
        "ící": "it et ět", "oucí": "t nout out",
    },
    modals=words("muset moci moct mít smět chtít hodlat umět dovést"),
    subject_control=words("slíbit slibovat přislíbit odmítnout odmítat hrozit vyhrožovat začít"),
    speech=words("""říci říct říkat uvést uvádět dodat dodávat prohlásit napsat psát zeptat ptát
        odpovědět odpovídat vysvětlit vysvětlovat tvrdit poznamenat zvolat"""),
    weather=words("""pršet sněžit mrznout hřmít mžít mrholit chumelit svítat lít poprchávat
        zapršet nasněžit stmívat_se setmít_se blýskat_se rozednít_se ochladit_se oteplit_se"""),
    impersonal=words("""lze jít_o jednat_se_o dojít_k docházet_k dojít_na+Acc záležet_na
        stýskat_se dařit_se zdát_se_o běžet_o"""),
    approximators=words("přes kolem okolo"),
    contact_relatives=False,
    interrogatives=words("zda zdali jestli li jak proč kdy kde kam odkud kolik"),
    times=words("""rok léta léto měsíc týden den hodina minuta sekunda vteřina chvíle okamžik
        moment doba čas období století desetiletí tisíciletí dekáda éra epocha věk sezóna sezona
        jaro podzim zima ráno dopoledne poledne odpoledne večer noc půlnoc víkend začátek počátek
        konec závěr průběh polovina minulost budoucnost současnost středověk datum lhůta termín
        pondělí úterý středa čtvrtek pátek sobota neděle leden únor březen duben květen červen
        červenec srpen září říjen listopad prosinec vánoce dětství mládí čtvrtletí"""),
    time_markers=words("během v_průběhu koncem začátkem počátkem"),
    places=words("""místo město vesnice obec země stát oblast region území kraj svět ostrov
        pobřeží moře oceán řeka jezero hora údolí les pole ulice náměstí silnice cesta park
        zahrada dům budova byt pokoj místnost škola nemocnice kostel hotel restaurace nádraží
        letiště sever jih východ západ okolí centrum hranice zahraničí domov prostor"""),
    place_adverbs=words("""tam sem tady zde tu tudy odtud odsud odtamtud kde kam odkud kudy někde
        někam nikde nikam všude jinde jinam doma domů ven venku dovnitř uvnitř nahoru nahoře dolů
        dole zpět zpátky pryč dopředu vpřed dozadu vlevo vpravo doleva doprava daleko blízko"""),
    people=words("žena dívka matka dcera sestra manželka paní dítě osoba rodina kdo někdo nikdo"),
    adverbial_nouns=words("""způsob důvod případ základ míra rámec podmínka okolnost důsledek
        výsledek účel podstata skutečnost ohled smysl rozsah souvislost situace stav podoba forma
        rychlost"""),
)  # fmt: skip
