"""Chinese, in traditional and simplified characters."""

from lexicon.syntax.clause import Candidate, Clause
from lexicon.syntax.language import Language, words
from lexicon.syntax.trees import child, own_subject
from lexicon.syntax.unit import Stage, unit
from loaders.trees import Word


@unit("wfrm", Stage.HEADWORD, "他認為… (lemma 為) → 認為")
def whole_forms(clause: Clause) -> None:
    """Verbs do not inflect, so the form is the headword, less a negation or an adverb on 是."""
    form = clause.verb.form
    if clause.headword != "是" and form not in (f"{no}{clause.headword}" for no in "不沒没未"):
        clause.headword = form.lower()


@unit("covb", Stage.VERB, "他在北京工作。 (advcl) → 工作: a candidate obl:在, and no verb 在")
def locative_coverb(clause: Clause) -> None:
    """在 with a noun, under another verb, is a preposition."""
    if _located_noun(clause.verb):
        clause.included = False
    for word in clause.verb.children:
        if noun := _located_noun(word):
            clause.candidates.append(Candidate(noun, "obl", word.form, standing="oblique"))


def _located_noun(word: Word) -> Word | None:
    coverb = word.form == "在" and word.udeprel == "advcl" and not own_subject(word)
    return child(word, "obj") if coverb else None


@unit("resu", Stage.HEADWORD, "他成為老師。 → 成為")
def postverbal_particles(clause: Clause) -> None:
    """A resultative or a coverb that directly follows the verb is a part of the headword."""
    for word in clause.verb.children:
        bound = word.deprel in ("mark:prt", "compound:vv", "compound:dir") and word.upos == "VERB"
        if bound and word.id == clause.verb.id + 1:
            clause.absorb(word, clause.headword + word.form)


@unit("baob", Stage.VOICE, "他把門打開。 → 打開: nsubj obj")
def preposed_objects(clause: Clause) -> None:
    """The noun after 把 or 將 is the direct object."""
    for each in clause.candidates:
        if each.deprel == "obl" and each.marker in ("把", "將", "将"):
            if result := clause.find("obj"):
                result.deprel = "xcomp"
            each.recast("obj")


@unit("prev", Stage.DEPENDENTS, "因為下雨，他走了。 (xcomp) → 走: nsubj")
def preverbal_clauses(clause: Clause) -> None:
    """Complements follow the verb, so a marked xcomp before it is an adverbial clause."""
    for each in clause.candidates:
        if each.deprel == "xcomp" and each.marker and each.word and each.word.id < clause.verb.id:
            each.deprel, each.standing = "obl", "oblique"


LANGUAGE = Language(
    units=(locative_coverb, whole_forms, postverbal_particles, preposed_objects, preverbal_clauses),
    cases=False,
    agent_markers=words("被"),
    compound_relations=words("compound:vo"),
    compound="{verb}{part}",
    modals=words("能 能夠 能够 可以 會 会 要 應該 应该 必須 必须"),
    speech=words("說 说 說道 说道 表示 問 问 寫道 写道 回答"),
    weather=words("下雨 下雪 打雷 颳風 刮风"),
    contact_relatives=True,
    adverbial_markers=words("因為 因为 因 由於 由于 為了 为了 如果 儘管 尽管"),
    interrogatives=words("是否 什麼 什么 為什麼 为什么 如何 怎麼 怎么 誰 谁"),
    times=words("""年 月 日 天 週 周 星期 小時 小时 分鐘 分钟 時 时 時間 时间 時候 时候 時期 时期
        期間 期间 世紀 世纪 年代 時代 时代 今天 明天 昨天 今年 去年 現在 现在 目前 晚上 早上"""),
    places=words("地方 地區 地区 城市 國家 国家 世界 島 岛 海 河 山 家 這裡 这里 那裡 那里"),
    people=words("人 人們 人们 他 她 孩子 學生 学生 老師 老师 朋友"),
    adverbial_nouns=words("方式 方法 原因 理由 可能性 事實 事实 情況 情况"),
)  # fmt: skip
