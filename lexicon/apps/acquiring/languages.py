"""The names that Universal Dependencies gives to languages in its repositories."""

import re

from lexicon.errors import LexiconError
from lexicon.languages.codes import base_code, did_you_mean, is_known, language_code, language_name
from lexicon.model import search_key

_TABLE = """
    abq=Abaza ab=Abkhaz af=Afrikaans akk=Akkadian aqz=Akuntsu sq=Albanian gsw=Alemannic am=Amharic
    grc=Ancient_Greek hbo=Ancient_Hebrew apu=Apurina ar=Arabic hy=Armenian as=Assamese aii=Assyrian
    az=Azerbaijani bm=Bambara eu=Basque bar=Bavarian bej=Beja be=Belarusian bn=Bengali bho=Bhojpuri
    sab=Bokota bor=Bororo brh=Brahui br=Breton bg=Bulgarian bxr=Buryat yue=Cantonese cpg=Cappadocian
    ca=Catalan ceb=Cebuano ckb=Central_Kurdish zh=Chinese ctn=Chintang ckt=Chukchi
    xcl=Classical_Armenian lzh=Classical_Chinese cop=Coptic hr=Croatian cs=Czech da=Danish
    dar=Dargwa nl=Dutch egy=Egyptian en=English myv=Erzya eo=Esperanto et=Estonian fo=Faroese
    fi=Finnish fr=French qfn=Frisian_Dutch gaa=Ga gl=Galician ka=Georgian de=German aln=Gheg
    gor=Gorontalo got=Gothic el=Greek gub=Guajajara gn=Guarani gu=Gujarati gwi=Gwichin
    ht=Haitian_Creole ha=Hausa he=Hebrew azz=Highland_Puebla_Nahuatl hi=Hindi qhe=Hindi_English
    hit=Hittite hu=Hungarian is=Icelandic arh=Ika id=Indonesian ga=Irish it=Italian ja=Japanese
    jv=Javanese urb=Kaapor kbc=Kadiweu xnr=Kangri kn=Kannada krl=Karelian arr=Karo kk=Kazakh
    naq=Khoekhoe kfm=Khunsari quc=Kiche koi=Komi_Permyak kpv=Komi_Zyrian ko=Korean ky=Kyrgyz
    ltg=Latgalian la=Latin lv=Latvian lij=Ligurian lt=Lithuanian olo=Livvi nds=Low_Saxon
    lb=Luxembourgish mk=Macedonian jaa=Madi qaf=Maghrebi_Arabic_French mpu=Makurap ml=Malayalam
    mt=Maltese gv=Manx mr=Marathi gun=Mbya_Guarani axm=Middle_Armenian frm=Middle_French mdf=Moksha
    myu=Munduruku nmf=Naga pcm=Naija nyq=Nayini nap=Neapolitan yrk=Nenets ne=Nepali yrl=Nheengatu
    sme=North_Sami kmr=Northern_Kurdish gya=Northwest_Gbaya no=Norwegian oc=Occitan or=Odia
    cu=Old_Church_Slavonic orv=Old_East_Slavic ang=Old_English fro=Old_French oge=Old_Georgian
    sga=Old_Irish pro=Old_Occitan otk=Old_Turkish ota=Ottoman_Turkish ps=Pashto pad=Paumari
    fa=Persian pay=Pesh xpg=Phrygian pl=Polish qpm=Pomak pt=Portuguese pa=Punjabi ro=Romanian
    ru=Russian ruc=Ruuli sa=Sanskrit gd=Scottish_Gaelic sr=Serbian wuu=Shanghainese scn=Sicilian
    sd=Sindhi si=Sinhala sms=Skolt_Sami sk=Slovak sl=Slovenian soj=Soi ajp=South_Levantine_Arabic
    sdh=Southern_Kurdish es=Spanish ssp=Spanish_Sign_Language sv=Swedish swl=Swedish_Sign_Language
    tl=Tagalog ta=Tamil tt=Tatar eme=Teko te=Telugu qte=Telugu_English th=Thai tn=Tswana
    tpn=Tupinamba tr=Turkish qti=Turkish_English qtd=Turkish_German uk=Ukrainian xum=Umbrian
    hsb=Upper_Sorbian ur=Urdu ug=Uyghur uz=Uzbek vep=Veps vi=Vietnamese wbp=Warlpiri cy=Welsh
    hyw=Western_Armenian nhi=Western_Sierra_Puebla_Nahuatl wo=Wolof xav=Xavante sjo=Xibe sah=Yakut
    yi=Yiddish yo=Yoruba ess=Yupik say=Zaar zza=Zazaki
"""
_NAMES = dict(entry.split("=") for entry in _TABLE.split())
_SPELLINGS = {name.lower(): name for name in _NAMES.values()}
_OTHER_CODES = {"nb": "no", "nn": "no", "se": "sme", "cmn": "zh", "ku": "kmr"}
_UNLISTED = re.compile(r"[a-z]{4,}(_[a-z]+)*|[a-z]{3}(_[a-z]+)+")


def ud_name(language: str) -> str:
    """`Old_French` for `fro` and `old french`. `ga` is a code, of Irish, and `Ga` is a name.

    A language that the list lacks may have joined UD since, and goes by the name that is typed.
    """
    key = _key(language)
    if language in _NAMES.values() or (key in _SPELLINGS and key not in _NAMES):
        return _SPELLINGS[key]
    code = key if key in _NAMES else base_code(language_code(language))
    if name := _NAMES.get(_OTHER_CODES.get(code, code)):
        return name
    if is_known(code):
        return (key if _UNLISTED.fullmatch(key) else _key(language_name(code))).title()
    hint = did_you_mean(language, _NAMES)
    if _UNLISTED.fullmatch(key) and not hint:
        return key.title()
    raise LexiconError(
        f"The language {language!r} is not known.{hint} Give its code, or its English name as"
        " universaldependencies.org has it, such as Old_French."
    )


def _key(name: str) -> str:
    return re.sub("[ -]", "_", search_key(name.strip())).replace("'", "")
