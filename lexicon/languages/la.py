"""Latin."""

from lexicon.syntax.language import Language, forms, words

LANGUAGE = Language(
    cases=True,
    agent_markers=words("ab"),
    never_passive=words("fio sum"),
    deponent_ending="r",
    modals=words("possum debeo uolo volo nolo malo"),
    speech=words("inquam aio"),
    weather=words("pluo ningo ninguo tono fulguro grandino"),
    impersonal=words("oportet licet decet libet pudet paenitet piget taedet"),
    contact_relatives=False,
    interrogatives=words("an utrum num cur quare quomodo"),
    times=words("tempus annus mensis dies hora nox aetas saeculum hiems aestas uer ver aeternitas"),
    places=words("locus urbs oppidum terra regio mundus mare insula mons flumen domus ager castra"),
    place_adverbs=words("ibi hic illic huc illuc inde hinc ubi unde ubique domi foris"),
    people=words("homo uir vir mulier femina puer pater mater filius deus rex"),
    meanings={
        "instrument": forms("Abl"),
        "topic": forms("de"),
        "company": forms("cum"),
        "opponent": forms("contra adversus"),
        "exchange": forms("pro"),
        "role": forms("ut sicut quasi"),
        "towards": forms("ad"),
        "into": forms("in+Acc sub+Acc"),
        "origin": forms("ab a"),
        "out_of": forms("ex e"),
        "path": forms("per trans circa"),
        "in": forms("in"),
        "near": forms("apud sub super supra inter intra extra"),
        "time": forms("post ante"),
    },
    adverbials=True,
    equivalent_letters={"v": "u", "j": "i"},
    vallex_cases={"Loc": "Abl"},
)
