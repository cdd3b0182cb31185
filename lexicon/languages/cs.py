"""Czech."""

from itertools import permutations

from lexicon.syntax.clause import Clause
from lexicon.syntax.language import Language, forms, words
from lexicon.syntax.unit import Stage, unit


@unit("pfin", Stage.FORM, "Říká, že vařil. → že+Fin")
def finite_participles(clause: Clause) -> None:
    """A participle that heads a clause is finite: the third person has no auxiliary."""
    for each in clause.candidates:
        if each.clausal and each.category == "Part":
            each.category = "Fin"


_VOWELS = "a á ä e é ě i í o ó ô u ú ů y ý ia ie iu ou".split()  # noqa: SIM905 - more legible

# The three levels of cost are those of Faryad's thesis, section 3.1.7.
_TO_SLOVAK = {
    0.0: "t$:ť$ ci$:cť$ ct$:cť$",
    0.2: "ř:r t:ť ť:t d:ď ď:d n:ň ň:n l:ľ l:ĺ r:ŕ z:dz z:s s:z s:š jít$:jsť$ šť:šč "
    "a:á á:a e:é é:e i:í í:i o:ó ó:o u:ú ú:u y:ý ý:y "
    "ů:ô ů:o o:ô ou:ú ou:u ě:e ě:ie ě:a ě:ä ě:ia e:ä í:ie í:ia á:ia é:ie",
    0.5: " ".join(f"{a}:{b}" for a, b in permutations(_VOWELS, 2)),
}

_SIMPLE_SENTENCES = r"""
# Very simple Czech sentences, by the criteria of Bojar, "Towards Automatic Extraction of Verb
# Frames", sections 3.2 and 4.1. The rules read tags and not the tree, which they put in doubt.

let verb        = [upos=VERB|AUX]
let adverb      = [upos=ADV]
let adjective   = [upos=ADJ|DET|NUM]
let noun        = [upos=NOUN|PROPN|PRON]
let and         = [upos=CCONJ]
let boundary    = [upos=CCONJ|SCONJ] | ","
let inside      = !(verb | boundary)

# Punctuation and numbers that parsers attach badly.
reject "a dash":                    [form="-"|"–"|"—"|"--"]
reject "a quotation mark":          [form="\""|"'"|"„"|"“"|"”"|"‚"|"‘"|"’"|"»"|"«"]
reject "a slash or symbol":         "/" | [upos=SYM]
reject "a colon in the middle":     ":" .
reject "a semicolon in the middle": ";" .
reject "a number":                  [upos=NUM NumForm!=Word]
reduce "a short parenthesis":       w:. "(" (inside & !"(" & !")")* ")" -> w
reject "a parenthesis":             [form="("|")"|"["|"]"]

# Each analytical verb form becomes one word: "by se byl zeptal", "bude muset odejít".
let auxiliary   = [upos=AUX]
let modal       = [lemma=moci|moct|muset|musit|smět|mít|chtít|hodlat|umět|dovést|lze]
let infinitive  = verb & [VerbForm=Inf]
reduce "auxiliary and verb":   auxiliary gap:inside* v:verb -> gap v
reduce "verb and auxiliary":   v:verb gap:inside* auxiliary & [VerbForm!=Inf] -> v gap
reduce "modal and infinitive": modal gap:inside* v:infinitive -> gap v
reduce "infinitive and modal": v:infinitive gap:inside* modal -> v gap
reject "two verbs in a clause": verb inside* verb

# Each noun phrase and prepositional phrase becomes one word.
reduce "particles":              w:. ([upos=PART] | [Reflex=Yes Variant=Short])+ -> w
reduce "coordinated adverbs":    adverb ("," adverb)* and a:adverb -> a
reduce "adverb and adjective":   adverb a:adjective & [Variant!=Short] -> a
reduce "coordinated adjectives": a:adjective ("," a:adjective)* and b:adjective -> b
    if a b agree in Case
reduce "adjective and noun":     a:adjective n:[upos=NOUN|PROPN] -> n
    if a n agree in Case Number Gender
reduce "numeral and noun":       n:[upos=NUM|DET] [upos=NOUN Case=Gen] -> n[upos=NOUN]
reduce "pronoun without a noun": n:[upos=DET] -> n[upos=PRON]
reduce "title and name":         n:[upos=NOUN|PROPN] name:[upos=PROPN] -> n
    if n name agree in Case
reduce "coordinated nouns":      a:noun ("," a:noun)* and b:noun -> b
    if a b agree in Case
reduce "preposition and noun":   [upos=ADP]+ n:noun -> n[Phrase=Prep]
let phrase = [Phrase=Prep]
reduce "genitive chain":         n:[upos=NOUN|PROPN] noun & [Case=Gen Phrase!=Prep] -> n
reduce "coordinated phrases":    p:phrase and phrase -> p
reject "two verbs in a clause":  verb inside* verb

# One clause, or two in a row. No clause is split by another, and no comma is unexplained.
let clause = inside* verb inside*
keep "complex clause structure": ^ [upos=CCONJ|SCONJ]? clause (boundary+ clause)? $

# Word orders in which a prepositional phrase may depend on the verb or on its neighbour.
let nominal = [upos=NOUN|PROPN]
reject "verb, noun, prepositional phrase":      verb nominal phrase
reject "noun, prepositional phrase, verb":      nominal phrase verb
reject "prepositional phrase, adjective, verb": phrase [upos=ADJ] verb
reject "verb, prepositional phrase, adjective": verb phrase [upos=ADJ]

# Modifiers that any verb can have.
drop "time":  [cue=time] | [marker=během|v_průběhu]
drop "cause": [marker=kvůli|díky|vinou|následkem|vlivem|v_důsledku|z_důvodu|vzhledem_k|navzdory]
""".lstrip()

LANGUAGE = Language(
    units=(finite_participles,),
    cases=True,
    citation_endings=("t", "ci", "viz"),
    spellings={r"ct\b": "ci", "^řeknout": "říci"},
    reflexives={"*": "{} se", "si": "{} si", "sis": "{} si"},
    compound="{verb} {part}",
    infinitives={
        "ovaný": "ovat", "ávaný": "ávat", "aný": "at át", "áný": "át at", "nutý": "nout",
        "ený": "it et ít t", "ěný": "it ět nout", "čený": "čit čet knout ci", "cený": "tit cet",
        "žený": "žit žet hnout zit", "zený": "dit zit zet zt", "šený": "šit sit šet",
        "štěný": "stit štit", "itý": "ít it", "ytý": "ýt yt", "jatý": "jmout jít",
        "ující": "ovat", "ající": "at át ít", "ející": "et ít", "ějící": "ět ít",
        "ící": "it et ět", "oucí": "t nout out", "dený": "st dit", "doucí": "st dnout",
        "řečený": "říci", "budoucí": "",
        "ijící": "ít", "yjící": "ýt", "ojící": "át ojit", "rostoucí": "růst",
        "něný": "nit nět", "ácený": "atit ácet", "utý": "out",
        "ázený": "ázet", "tý": "t", "žděný": "ždit zdit", "šlený": "šlet slet slit",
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
    complementisers=words("že"),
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
    meanings={
        "topic": forms("o"),
        "company": forms("s"),
        "opponent": forms("proti vůči"),
        "beneficiary": forms("pro"),
        "exchange": forms("za+Acc"),
        "role": forms("jako jakožto"),
        "onto": forms("na+Acc v+Acc"),
        "towards": forms("k"),
        "into": forms("do pod+Acc nad+Acc před+Acc mezi+Acc mimo směr_k"),
        "origin": forms("od"),
        "out_of": forms("z zpod zpoza"),
        "path": forms("přes skrz skrze podél napříč kolem okolo"),
        "on": forms("na"),
        "in": forms("v"),
        "near": forms("u před nad pod za mezi vedle poblíž blízko uvnitř uprostřed naproti"),
        "time": forms("po při během"),
    },
    sound_changes={"sk": _TO_SLOVAK},
    selection_rules=_SIMPLE_SENTENCES,
)  # fmt: skip
