"""Korean. Its treebanks give a word's morphemes as the lemma, and their tags as XPOS."""

from itertools import takewhile

from lexicon.syntax.clause import Clause
from lexicon.syntax.language import Language, words
from lexicon.syntax.unit import Stage, unit
from loaders.trees import Word

_VERBALISERS = words("하 되 시키")
_FOCUS = words("은 는 ㄴ 도 만")
_ALLOMORPHS = {"으로": "로", "과": "와", "으로서": "로서", "으로부터": "로부터"}


def _morphemes(word: Word) -> list[tuple[str, str]]:
    """Each morpheme with its tag. A tag begins with E for an ending, and with J for a particle."""
    parts, tags = word.lemma.split("+"), word.xpos.upper().split("+")
    if len(tags) != len(parts):
        suffix = "E" if word.upos == "VERB" else "J"
        tags = ["", *("" if part in _VERBALISERS else suffix for part in parts[1:])]
    return list(zip(parts, tags, strict=True))


def _stem(word: Word) -> str:
    """`가다` for `가+았+다`, and `학교` for `학교+에`."""
    first, *rest = _morphemes(word)
    kept = [first, *takewhile(lambda part: not part[1].startswith(("E", "J")), rest)]
    stem = "".join(part for part, _ in kept) or word.lemma
    return f"{stem}다" if word.upos == "VERB" and rest else stem


@unit("koax", Stage.VERB, "가고 있다. 학생이다. → 가다 alone")
def auxiliaries(clause: Clause) -> None:
    """An auxiliary, or a noun with the copula, is no verb although it is tagged as one."""
    tags = [tag for _, tag in _morphemes(clause.verb)]
    if tags[0] in ("VX", "PX") or (not tags[0].startswith(("V", "P")) and {"VCP", "JP"} & {*tags}):
        clause.included = False


@unit("josa", Stage.DEPENDENTS, "학교에 간다. (lemma 학교+에) → a candidate obl:에")
def case_particles(clause: Clause) -> None:
    """The particle at the end of an oblique is its marker."""
    for each in clause.candidates:
        if each.word and each.deprel in ("obl", "iobj"):
            own = [part for part, tag in _morphemes(each.word) if tag.startswith("J")]
            parts = [*own, *each.marker.replace("+", "_").split("_")]
            each.marker = "_".join(_ALLOMORPHS.get(p, p) for p in parts if p and p not in _FOCUS)


LANGUAGE = Language(units=(auxiliaries, case_particles), cases=False, stem=_stem)
