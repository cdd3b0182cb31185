"""Each unit gives the frame that a linguist expects, and without the unit that frame is lost."""

import pytest

from lexicon.extraction.catalogue import all_units
from tests.extraction.notation import described
from tests.extraction.test_corpus_units import CORPORA

# Unit, language (xx has no file), tree, and what is extracted.
GENERAL = [
    ("cvex", "en", "According=accord VERB 3 case; to ADP 1 fixed; Ann PROPN 5 obl; it PRON 5 nsubj;"
     "works=work VERB 0 root Fin", "work: ?obl:according_to=Ann nsubj=it"),
    ("vadj", "cs", "zajíc NOUN 0 root Nom; běžící ADJ 1 amod Part Act #LDeriv=běžet",
     "běžet: nsubj:Nom=zajíc"),
    ("frzn", "cs", "ve=v ADP 3 case; Spojených=spojený ADJ 3 amod Part Pass; státech NOUN 0 root",
     ""),
    ("frzn", "cs", "Odpověz=odpovědět VERB 0 root Fin 2; prosím=prosit VERB 1 parataxis Fin 1",
     "odpovědět: nsubj:Nom"),
    ("mdex", "cs", "Bratr NOUN 2 nsubj Nom; musí=muset VERB 0 root Fin; psát VERB 2 xcomp Inf",
     "psát: nsubj:Nom=Bratr"),
    ("mdin", "en", "She PRON 3 nsubj; can AUX 3 aux Fin; sing VERB 0 root Inf",
     "can: nsubj=She xcomp:Inf=sing; sing: nsubj=She"),
    ("lder", "cs", "Dům NOUN 3 nsubj:pass Nom; byl AUX 3 aux:pass;"
     "postaven=postavený ADJ 0 root Part Pass #LDeriv=postavit-1",
     "postavit: nsubj:Nom obj:Acc=Dům"),
    ("lder", "sk", "kupovaný ADJ 2 amod Part Pass; chlieb NOUN 0 root Nom",
     "kupovať: nsubj:Nom obj:Acc=chlieb"),
    ("cprt", "en", "It PRON 2 nsubj; took=take VERB 0 root Fin; off ADP 2 compound:prt",
     "take off: nsubj=It"),
    ("cprt", "de", "Er PRON 2 nsubj Nom; holt=holen VERB 0 root Fin; sie PRON 2 obj Acc;"
     "ab ADP 2 compound:prt", "abholen: nsubj:Nom=Er obj:Acc=sie"),
    ("lvcp", "cs", "Vzal=vzít VERB 0 root; to PRON 1 obj Acc; v ADP 4 case; úvahu NOUN 1 compound",
     "vzít v úvahu: nsubj:Nom obj:Acc=to"),
    ("lvcp", "xx", "u PRON 3 nsubj; kār NOUN 3 compound:lvc; kard=kardan VERB 0 root",
     "kār kardan: nsubj=u"),
    ("refl", "cs", "Otec NOUN 3 nsubj Nom; se PRON 3 expl:pv; bojí=bát VERB 0 root Fin",
     "bát se: nsubj:Nom=Otec"),
    ("refl", "xx", "Me PRON 2 expl:pv 1; quejo=quejar VERB 0 root Fin 1", "quejar se: nsubj"),
    ("oblq", "cs", "Čeká=čekat VERB 0 root; na ADP 3 case; vlak NOUN 1 obl:arg Acc; v ADP 5 case;"
     "hale NOUN 1 obl Loc", "čekat: nsubj:Nom obl:na+Acc=vlak ?obl:v+Loc=hale"),
    ("oblq", "en", "Stand VERB 0 root; in ADP 5 case; front NOUN 2 fixed; of ADP 2 fixed;"
     "it PRON 1 obl Acc", "stand: nsubj ?obl:in_front_of=it"),
    ("oblq", "xx", "Hän PRON 2 nsubj Nom; taistelee=taistella VERB 0 root Fin;"
     "rauhan NOUN 2 obl Gen; puolesta ADP 3 case",
     "taistella: nsubj:Nom=Hän ?obl:puolesta+Gen=rauhan"),
    ("ladv", "cs", "Dej=dát VERB 0 root; to PRON 1 obj Acc; sem ADV 1 advmod; hned ADV 1 advmod",
     "dát: nsubj:Nom obj:Acc=to ?advmod=sem"),
    ("quot", "en", "I PRON 2 nsubj; agree VERB 0 root Fin; she PRON 4 nsubj;"
     "said=say VERB 2 parataxis Fin", "agree: nsubj=I; say: ccomp:Quote=agree nsubj=she"),
    ("quot", "xx", "« PUNCT 2 punct; Vale INTJ 4 parataxis; » PUNCT 2 punct;"
     "dijo=decir VERB 0 root Fin; Ana PROPN 4 nsubj", "decir: ccomp:Quote=Vale nsubj=Ana"),
    ("crel", "la", "Qui PRON 2 nsubj Nom; fortis ADJ 3 csubj:relcl; uincit=uinco VERB 0 root Fin",
     "uinco: nsubj:Nom=fortis"),
    ("crel", "pl", "Traktuje=traktować VERB 0 root; to PRON 1 obj Acc; jako SCONJ 4 mark;"
     "żart NOUN 1 ccomp Acc", "traktować: nsubj:Nom obj:Acc=to xcomp:jako+Acc=żart"),
    ("advc", "fr", "Je PRON 2 nsubj; pars=partir VERB 0 root Fin; pour ADP 4 mark;"
     "dormir VERB 2 xcomp Inf", "partir: nsubj=Je ?obl:pour+Inf=dormir; dormir: nsubj=Je"),
    ("impe", "cs", "Prší=pršet VERB 0 root Fin 3 Sing", "pršet:"),
    ("impe", "cs", "Začalo=začít VERB 0 root Neut Sing; pršet VERB 1 xcomp Inf",
     "začít: xcomp:Inf=pršet; pršet:"),
    ("impe", "cs", "Jde=jít VERB 0 root Fin 3; o ADP 3 case; tebe PRON 1 obl Acc",
     "jít: obl:o+Acc=tebe"),
    ("impe", "en", "It PRON 2 nsubj; rains=rain VERB 0 root Fin", "rain:"),
    ("impe", "xx", "Det PRON 2 expl; regnar=regna VERB 0 root Fin", "regna:"),
    ("edep", "xx", "Hon PRON 2 nsubj @2:nsubj|4:nsubj; lovade=lova VERB 0 root @0:root;"
     "mig PRON 2 obj @2:obj; komma VERB 2 xcomp Inf @2:xcomp",
     "lova: nsubj=Hon obj=mig xcomp:Inf=komma; komma: nsubj=Hon"),
    ("ptgr", "en", "man NOUN 0 root; reading=read VERB 1 acl Ger; books NOUN 2 obj",
     "read: nsubj=man obj=books"),
    ("ptgr", "en", "stolen=steal VERB 2 amod Part Past; cars NOUN 0 root", "steal: nsubj obj=cars"),
    ("relc", "en", "book NOUN 0 root; I PRON 3 nsubj; read VERB 1 acl:relcl Fin",
     "read: obj=book nsubj=I"),
    ("relc", "en", "man NOUN 0 root; I PRON 3 nsubj; talk VERB 1 acl:relcl Fin; to ADP 3 obl",
     "talk: ?obl:to=man nsubj=I"),
    ("ctrl", "cs", "Král NOUN 2 nsubj Nom; velí=velet VERB 0 root Fin; mu PRON 2 obl:arg Dat;"
     "jít VERB 2 xcomp Inf", "velet: nsubj:Nom=Král obl:Dat=mu xcomp:Inf=jít; jít: nsubj:Nom=mu"),
    ("ctrl", "cs", "On PRON 2 nsubj Nom; slíbí=slíbit VERB 0 root Fin; mu PRON 2 obl:arg Dat;"
     "jít VERB 2 xcomp Inf", "slíbit: nsubj:Nom=On obl:Dat=mu xcomp:Inf=jít; jít: nsubj:Nom=On"),
    ("ctrl", "en", "man NOUN 0 root; who PRON 3 nsubj Rel; tries=try VERB 1 acl:relcl Fin;"
     "to PART 5 mark; win VERB 3 xcomp Inf", "try: nsubj=who xcomp:to+Inf=win; win: nsubj=man"),
    ("coor", "en", "We PRON 2 nsubj; write VERB 0 root; and CCONJ 4 cc; sing VERB 2 conj;"
     "songs NOUN 2 obj", "write: nsubj=We obj=songs; sing: nsubj=We obj=songs"),
    ("coor", "en", "We PRON 2 nsubj; write VERB 0 root; poems NOUN 2 obj; and CCONJ 5 cc;"
     "sing VERB 2 conj", "write: nsubj=We obj=poems; sing: nsubj=We"),
    ("coor", "en", "Hope VERB 0 root; and CCONJ 3 cc; pray VERB 1 conj; for ADP 5 case;"
     "rain NOUN 1 obl", "hope: nsubj ?obl:for=rain; pray: nsubj ?obl:for=rain"),
    ("pass", "cs", "Oběd NOUN 3 nsubj:pass Nom; je AUX 3 aux:pass;"
     "vařen=vařený ADJ 0 root Part Pass #LDeriv=vařit; bratrem NOUN 3 obl:arg Ins",
     "vařit: obj:Acc=Oběd nsubj:Nom=bratrem"),
    ("pass", "cs", "Oběd NOUN 3 nsubj:pass Nom; se PRON 3 expl:pass; vaří=vařit VERB 0 root Fin",
     "vařit: nsubj:Nom obj:Acc=Oběd"),
    ("pass", "cs", "Tvrdí=tvrdit VERB 0 root Fin; se PRON 1 expl:pass; že SCONJ 4 mark;"
     "prší=pršet VERB 1 csubj:pass Fin", "tvrdit: nsubj:Nom ccomp:že+Fin=prší; pršet:"),
    ("pass", "en", "It PRON 3 nsubj:pass; is AUX 3 aux:pass; cooked=cook VERB 0 root Part Past;"
     "by ADP 5 case; Ann PROPN 3 obl; by ADP 7 case; noon NOUN 3 obl",
     "cook: obj=It nsubj=Ann ?obl:by=noon"),
    ("pass", "en", "He PRON 3 nsubj:pass; was AUX 3 aux:pass; laughed=laugh VERB 0 root Part Past;"
     "at ADP 3 obl", "laugh: nsubj obl:at=He"),
    ("pass", "xx", "Huset NOUN 2 nsubj; byggs=bygga VERB 0 root Fin Pass",
     "bygga: nsubj obj=Huset"),
    ("pass", "xx", "libro NOUN 0 root; escrito=escribir VERB 1 acl Part Past",
     "escribir: nsubj obj=libro"),
    ("subj", "cs", "Čtu=číst VERB 0 root Fin 1; knihu NOUN 1 obj Acc",
     "číst: nsubj:Nom obj:Acc=knihu"),
    ("auxf", "cs", "Ví=vědět VERB 0 root; že SCONJ 4 mark; jsi AUX 4 cop Fin;"
     "učitel NOUN 1 ccomp Nom", "vědět: nsubj:Nom ccomp:že+Fin=učitel"),
    ("auxf", "en", "He PRON 2 nsubj; seems=seem VERB 0 root Fin; to PART 5 mark;"
     "have AUX 5 aux Inf;"
     "left=leave VERB 2 xcomp Part Past", "seem: nsubj=He xcomp:to+Inf=left; leave: nsubj=He"),
    ("auxf", "xx", "Ví=vědět VERB 0 root; že SCONJ 3 mark; spal=spát VERB 1 ccomp Part Past Pos",
     "vědět: nsubj ccomp:že+Fin=spal; spát: nsubj"),
    ("numr", "cs", "Vidím=vidět VERB 0 root; pět NUM 3 nummod:gov Acc; psů NOUN 1 obj Gen",
     "vidět: nsubj:Nom obj:Acc=psů"),
    ("numr", "cs", "Čeká=čekat VERB 0 root; na ADP 4 case; pět NUM 4 nummod:gov Acc;"
     "psů NOUN 1 obl:arg Gen", "čekat: nsubj:Nom obl:na+Acc=psů"),
    ("nomi", "cs", "Přijel=přijet VERB 0 root; Renault PROPN 1 nsubj", "přijet: nsubj:Nom=Renault"),
    ("nomi", "tr", "Ali PROPN 2 nsubj Gen; geldiğini=gel VERB 0 root Acc VerbForm=Vnoun",
     "gel: nsubj=Ali"),
    ("lemm", "hu", "elalszik=el+alszik VERB 0 root", "elalszik: nsubj"),
    ("lemm", "bg", "Надявам=надявам-се VERB 0 root; се PRON 1 expl Reflex=Yes",
     "надявам се: nsubj"),
    ("lemm", "en", "Bury=bu\u200bry VERB 0 root", "bury: nsubj"),
    ("lemm", "cs", "Může=moct VERB 0 root", "moci: nsubj:Nom"),
    ("lemm", "ko", "갔다=가+았+다 VERB 0 root", "가다: nsubj"),
    ("lvhd", "tr", "Evi NOUN 2 obj Acc; ziyaret NOUN 0 root; etti=et VERB 2 compound:lvc",
     "ziyaret et: nsubj obj:Acc=Evi"),
    ("cmpl", "cs", "Doufá=doufat VERB 0 root; že SCONJ 3 mark; prší=pršet VERB 1 advcl Fin",
     "doufat: nsubj:Nom ccomp:že+Fin=prší; pršet:"),
    ("oarg", "cs", "Pomáhá=pomáhat VERB 0 root; bratrovi NOUN 1 obj Dat",
     "pomáhat: nsubj:Nom obl:Dat=bratrovi"),
    ("case", "en", "She PRON 2 nsubj Nom; saw=see VERB 0 root; him PRON 2 obj Acc",
     "see: nsubj=She obj=him"),
    ("case", "cs", "Vidím=vidět VERB 0 root; Renault PROPN 1 obj",
     "vidět: nsubj:Nom obj:Acc=Renault"),
    ("uniq", "en", "Cats NOUN 3 nsubj; dogs NOUN 3 nsubj; sleep VERB 0 root", "sleep: nsubj=dogs"),
    ("uniq", "cs", "Psi NOUN 3 nsubj Nom; kosti NOUN 3 nsubj Nom; žerou=žrát VERB 0 root",
     "žrát: nsubj:Nom=Psi obj:Acc=kosti"),
    ("uniq", "cs", "Dům NOUN 2 obj Acc; koupil=koupit VERB 0 root; otec NOUN 2 obj Nom",
     "koupit: obj:Acc=Dům nsubj:Nom=otec"),
    ("uniq", "cs", "Má=mít VERB 0 root; holou ADJ 1 obj Acc; hlavu NOUN 1 obj Acc",
     "mít: nsubj:Nom xcomp:Acc=holou obj:Acc=hlavu"),
    ("invs", "en", "Yes INTJ 3 ccomp; , PUNCT 3 punct; said=say VERB 0 root Fin; Ann PROPN 3 obj",
     "say: ccomp:Quote=Yes nsubj=Ann"),
    ("quot", "en", "Go VERB 0 root; , PUNCT 4 punct; she PRON 4 nsubj; said=say VERB 1 conj Fin",
     "go: nsubj; say: ccomp:Quote=Go nsubj=she"),
]  # fmt: skip

SPECIFIC = [
    ("pfin", "sk", "Vie=vedieť VERB 0 root; že SCONJ 3 mark;"
     "varil=variť VERB 1 ccomp Part Past Pos",
     "vedieť: nsubj:Nom ccomp:že+Fin=varil; variť: nsubj:Nom"),
    ("that", "en", "I PRON 2 nsubj; know VERB 0 root; you PRON 5 nsubj; are AUX 5 cop Fin;"
     "late ADJ 2 ccomp", "know: nsubj=I ccomp:that+Fin=late"),
    ("pger", "en", "Insist VERB 0 root; on SCONJ 3 mark; paying=pay VERB 1 advcl Ger",
     "insist: nsubj ?obl:on=paying; pay: nsubj"),
    ("smcl", "en", "Help VERB 0 root; us PRON 3 nsubj; win VERB 1 ccomp Inf",
     "help: nsubj obj=us xcomp:Inf=win; win: nsubj=us"),
    ("sich", "de", "Sie PRON 2 nsubj Nom; irrt=irren VERB 0 root; sich PRON 2 obj Acc Reflex=Yes",
     "sich irren: nsubj:Nom=Sie"),
    ("padv", "de", "Er PRON 2 nsubj Nom; wartet=warten VERB 0 root; darauf ADV 2 advmod",
     "warten: nsubj:Nom=Er ?obl:auf=darauf"),
    ("alsp", "de", "Er PRON 2 nsubj Nom; gilt=gelten VERB 0 root; als CCONJ 4 cc;"
     "Held NOUN 2 conj Nom", "gelten: nsubj:Nom=Er ?obl:als+Nom=Held"),
    ("gibt", "de", "Es PRON 2 nsubj Nom; gibt=geben VERB 0 root; Brot NOUN 2 obj Acc",
     "geben: obj:Acc=Brot"),
    ("zuin", "de", "Versuch=versuchen VERB 0 root; anzufangen=anfangen VERB 1 xcomp Inf",
     "versuchen: nsubj:Nom xcomp:zu+Inf=anzufangen; anfangen: nsubj:Nom"),
    ("pron", "fr", "Il PRON 3 expl:subj; y PRON 3 expl:comp; a=avoir VERB 0 root; Paul PROPN 3 obj",
     "y avoir: obj=Paul"),
    ("pron", "fr", "Je PRON 4 nsubj; m' PRON 4 expl:pv 1; en PRON 4 expl:comp;"
     "vais=aller VERB 0 root",
     "s'en aller: nsubj=Je"),
    ("clit", "fr", "Je PRON 3 nsubj; lui PRON 3 iobj; parle=parler VERB 0 root",
     "parler: nsubj=Je obl:à=lui"),
    ("caus", "fr", "Il PRON 3 nsubj:caus; fait AUX 3 aux:caus; rire VERB 0 root Inf;"
     "Marie PROPN 3 obj:agent", "rire: nsubj=Marie"),
    ("gneg", "pl", "Nie PART 2 advmod:neg; chcę=chcieć VERB 0 root; czytać VERB 2 xcomp Inf;"
     "gazet NOUN 3 obj Gen", "chcieć: nsubj:Nom xcomp:Inf=czytać; czytać: nsubj:Nom obj:Acc=gazet"),
    ("gpas", "pl", "Sala NOUN 3 nsubj:pass Nom; jest AUX 3 aux:pass;"
     "używana=używać ADJ 0 root Part Pass", "używać: nsubj:Nom obl:Gen=Sala"),
    ("sieb", "pl", "Czyta=czytać VERB 0 root 3 Sing; się PRON 1 expl:pv; książkę NOUN 1 obj Acc",
     "czytać: nsubj:Nom obj:Acc=książkę"),
    ("suru", "ja", "利用 VERB 0 root; し=為る AUX 1 aux", "利用する: nsubj"),
    ("topi", "ja", "彼 PRON 6 nsubj; は ADP 1 case; 駅 NOUN 6 obl; に ADP 3 case; は ADP 3 case;"
     "行く VERB 0 root", "行く: nsubj:が=彼 ?obl:に=駅"),
    ("koax", "ko", "가고=가+고 VERB 0 root %VV+EC; 있다=있+다 VERB 1 flat %VX+EF", "가다: nsubj"),
    ("josa", "ko", "학교에는=학교+에+는 NOUN 2 obl %NNG+JKB+JX; 간다=가+ㄴ다 VERB 0 root %VV+EF",
     "가다: nsubj ?obl:에=학교에는"),
    ("wfrm", "zh", "他 PRON 2 nsubj; 認為=為 VERB 0 root", "認為: nsubj=他"),
    ("covb", "zh", "他 PRON 4 nsubj; 在 VERB 4 advcl; 北京 PROPN 2 obj; 工作 VERB 0 root",
     "工作: nsubj=他 ?obl:在=北京"),
    ("resu", "zh", "他 PRON 2 nsubj; 成 VERB 0 root; 為 VERB 2 mark:prt; 老師 NOUN 2 obj",
     "成為: nsubj=他 obj=老師"),
    ("baob", "zh", "他 PRON 4 nsubj; 把 ADP 3 case; 門 NOUN 4 obl:patient; 打開 VERB 0 root",
     "打開: nsubj=他 obj=門"),
    ("prev", "zh", "即使 SCONJ 2 mark; 下雨 VERB 4 xcomp; 他 PRON 4 nsubj; 走 VERB 0 root",
     "下雨:; 走: ?obl:即使+Inf=下雨 nsubj=他"),
]  # fmt: skip

# Near misses, which no unit may touch.
UNTOUCHED = [
    ("pl", "Nie PART 2 advmod:neg; szukam=szukać VERB 0 root; pracy NOUN 2 obj Gen",
     "szukać: nsubj:Nom obl:Gen=pracy"),
    ("cs", "Prším=pršet VERB 0 root Fin 1 Sing", "pršet: nsubj:Nom"),
    ("cs", "Myje=mýt VERB 0 root; se PRON 1 obj Acc Reflex=Yes", "mýt: nsubj:Nom obj:Acc=se"),
    ("cs", "Dřevo NOUN 2 nsubj:pass Nom; neseno=nést ADJ 0 root Part Pass; lesem NOUN 2 obl Ins",
     "nést: nsubj:Nom obj:Acc=Dřevo ?obl:Ins=lesem"),
    ("cs", "stojící ADJ 2 amod Part Act #LDeriv=át-4; vůz NOUN 0 root", "stojící: nsubj:Nom=vůz"),
    ("cs", "On PRON 2 nsubj Nom 3; spí=spát VERB 0 root Fin 3; a CCONJ 4 cc;"
     "čtu=číst VERB 2 conj Fin 1", "spát: nsubj:Nom=On; číst: nsubj:Nom"),
    ("en", "day NOUN 0 root; I PRON 3 nsubj; left=leave VERB 1 acl:relcl Fin", "leave: nsubj=I"),
    ("en", "idea NOUN 0 root; of SCONJ 3 mark; going=go VERB 1 acl Ger", "go: nsubj"),
    ("en", "Ask VERB 0 root; why ADV 4 advmod Int; it PRON 4 nsubj; fell=fall VERB 1 ccomp Fin",
     "ask: nsubj ccomp:Fin=fell; fall: nsubj=it"),
    ("de", "Er PRON 3 nsubj Nom; hat AUX 3 aux Fin; abgeholt=abholen VERB 0 root Part Past",
     "abholen: nsubj:Nom=Er"),
    ("la", "Homo NOUN 2 nsubj Nom; loquitur=loquor VERB 0 root Fin Pass", "loquor: nsubj:Nom=Homo"),
    ("xx", "Ze PRON 2 nsubj; belt=op_bellen VERB 0 root; op ADP 2 compound:prt",
     "opbellen: nsubj=Ze"),
    ("hi", "Rām PROPN 3 nsubj Acc; ne ADP 1 case; dekhā=dekhnā VERB 0 root",
     "dekhnā: nsubj:ne+Acc=Rām"),
    ("xx", "c++ed=c++ VERB 0 root", "c++: nsubj"),
    ("xx", "wa CCONJ 2 compound:prt; qāla VERB 0 root", "qāla: nsubj"),
    ("xx", "sa PART 2 compound:prt Tense=Fut; yaqūl=qāla VERB 0 root", "qāla: nsubj"),
    ("cs", "Křičí=křičet VERB 0 root; tak ADV 1 advmod PronType=Dem; že SCONJ 4 mark;"
     "hřmí=hřmít VERB 1 advcl Fin", "křičet: nsubj:Nom; hřmít:"),
    ("ja", "本 NOUN 3 nsubj; が ADP 1 case; 読ま=読む VERB 0 root; れる AUX 3 aux",
     "読む: nsubj obj=本"),
    ("zh", "他 PRON 2 nsubj; 沒有=有 VERB 0 root; 錢 NOUN 2 obj", "有: nsubj=他 obj=錢"),
]  # fmt: skip

CASES = GENERAL + SPECIFIC


@pytest.mark.parametrize(("unit", "lang", "tree", "expected"), CASES, ids=[c[0] for c in CASES])
def test_unit(unit, lang, tree, expected):
    assert described(lang, tree, on=(unit,)) == expected
    assert described(lang, tree, off=(unit,)) != expected


@pytest.mark.parametrize(("lang", "tree", "expected"), UNTOUCHED)
def test_near_miss(lang, tree, expected):
    assert described(lang, tree) == expected


def test_every_rule_has_a_case():
    tested = {case[0] for case in (*CASES, *CORPORA)}
    assert tested == all_units().keys() - {"frdc"}  # which is tested with the reduction of frames
