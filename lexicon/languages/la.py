"""Latin."""

from lexicon.syntax.language import Language, words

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
    adverbial_nouns=words("modus ratio causa"),
)
