"""Slovak."""

from lexicon.languages.cs import finite_participles
from lexicon.syntax.language import Language, forms, words

LANGUAGE = Language(
    units=(finite_participles,),
    cases=True,
    citation_endings=("ť", "niet"),
    reflexives={"*": "{} sa", "si": "{} si"},
    compound="{verb} {part}",
    infinitives={
        "ovaný": "ovať", "aný": "ať", "nutý": "núť", "ený": "iť ieť ť", "itý": "iť", "ytý": "yť",
        "dený": "diť dieť sť", "atý": "ať", "ujúci": "ovať", "ajúci": "ať", "ejúci": "ieť iať",
        "iaci": "iť ieť ať", "úci": "ť úť ať", "bený": "biť", "jený": "jiť", "nený": "niť",
        "pený": "piť", "edený": "iesť ediť", "vený": "viť",
    },
    modals=words("musieť môcť mať smieť chcieť hodlať vedieť"),
    subject_control=words("sľúbiť sľubovať prisľúbiť odmietnuť odmietať hroziť začať"),
    speech=words("""povedať hovoriť vravieť uviesť uvádzať dodať vyhlásiť napísať písať spýtať
        opýtať pýtať odpovedať odvetiť vysvetliť tvrdiť poznamenať zvolať"""),
    weather=words("""pršať snežiť mrznúť hrmieť mrholiť svitať liať popŕchať stmievať_sa
        zotmieť_sa blýskať_sa rozvidnieť_sa ochladiť_sa otepliť_sa"""),
    impersonal=words("ísť_o jednať_sa_o dôjsť_k dochádzať_k prísť_k záležať_na dariť_sa cnieť_sa"),
    approximators=words("cez okolo vyše"),
    contact_relatives=False,
    complementisers=words("že"),
    interrogatives=words("či prečo kedy kde kam odkiaľ koľko"),
    times=words("""rok mesiac týždeň deň hodina minúta sekunda chvíľa okamih moment doba čas
        obdobie storočie desaťročie tisícročie éra vek sezóna jar leto jeseň zima ráno poludnie
        popoludnie večer noc polnoc víkend začiatok počiatok koniec záver priebeh polovica minulosť
        budúcnosť súčasnosť stredovek dátum lehota termín pondelok utorok streda štvrtok piatok
        sobota nedeľa január február marec apríl máj jún júl august september október november
        december vianoce detstvo mladosť raz"""),
    time_markers=words("počas v_priebehu koncom začiatkom"),
    places=words("""miesto mesto dedina obec krajina štát oblasť región územie kraj svet ostrov
        pobrežie more oceán rieka jazero hora údolie les pole ulica námestie cesta park záhrada
        dom budova byt izba miestnosť škola nemocnica kostol hotel reštaurácia stanica letisko
        sever juh východ západ okolie centrum hranica zahraničie domov priestor"""),
    place_adverbs=words("""tam sem tu tade odtiaľ odtiaľto kde kam odkiaľ kade niekde niekam nikde
        nikam všade inde inam doma domov von vonku dnu dovnútra vnútri hore dole dolu nahor nadol
        späť naspäť preč dopredu dozadu vľavo vpravo ďaleko blízko"""),
    people=words("žena dievča matka mama dcéra sestra manželka pani dieťa osoba rodina kto niekto"),
    meanings={
        "topic": forms("o"),
        "company": forms("s"),
        "opponent": forms("proti voči"),
        "beneficiary": forms("pre"),
        "exchange": forms("za+Acc"),
        "role": forms("ako"),
        "onto": forms("na+Acc v+Acc"),
        "towards": forms("k"),
        "into": forms("do pod+Acc nad+Acc pred+Acc medzi+Acc mimo"),
        "origin": forms("od"),
        "out_of": forms("z spod spoza spomedzi"),
        "path": forms("cez pozdĺž popri okolo ponad popod"),
        "on": forms("na"),
        "in": forms("v"),
        "near": forms("u pri pred nad pod za medzi vedľa blízko vnútri uprostred oproti"),
        "time": forms("po počas"),
    },
)  # fmt: skip
