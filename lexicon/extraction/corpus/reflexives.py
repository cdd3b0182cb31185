"""Which reflexive pronouns belong to a headword, and how the language spells them."""

from collections import Counter
from dataclasses import replace

import polars as pl

from lexicon.extraction import parameters as p
from lexicon.extraction.corpus.draft import Draft, commonest, count_of, one_of, rewritten, tally
from lexicon.extraction.corpus.voice import as_active
from lexicon.model import KEYS_PER_SENTENCE, split_form

_ROLE = pl.col("pronoun_role")
_UNMARKED = ("possible object", "expletive", "dummy")


def inherent_pronouns(draft: Draft) -> Draft:
    """Spell each reflexive in one way, and find those that no feature marks."""
    if not _has_pronouns(draft):
        return draft
    unmarked = one_of("pronoun_role", _UNMARKED)
    reflexive = unmarked & one_of("pronoun", _reflexive_forms(draft))
    draft = draft.drop_dependents(
        (pl.col("deprel") == "nsubj")
        & (pl.col("word") == 0)
        & draft.under((_ROLE == "dummy") & ~reflexive)
    )
    draft = draft.change_occurrences(unmarked & ~reflexive, pronoun_role="")
    draft = draft.change_occurrences(_ROLE == "possible object", pronoun_role="object")
    cited = _cited(draft)
    if not draft.language.reflexives:
        draft = _respelt(draft, cited)
    # With no subject and a complement, the pronoun is a general agent: `si dice che`.
    general = (_ROLE == "dummy") & draft.having(one_of("deprel", ("obj", "ccomp")))
    usual = ((_ROLE != "").mean() > p.USUALLY_REFLEXIVE).over("verb")
    draft = draft.change_occurrences(general & ~usual, voice="reflexive", pronoun_role="")
    return _made_inherent(draft, one_of("pronoun_role", ("expletive", "dummy")), cited)


def _has_pronouns(draft: Draft) -> bool:
    return bool((draft.occurrences["pronoun_word"] > 0).any())


def _reflexive_forms(draft: Draft) -> set[str]:
    """Those that the treebank marks reflexive; or else the commonest that is never a subject."""
    unmarked = one_of("pronoun_role", _UNMARKED)
    marked = count_of(draft.occurrences.filter(~unmarked, _ROLE != ""), "pronoun")
    possible = count_of(draft.occurrences.filter(unmarked), "pronoun")
    if not possible or any(split_form(form)[0] for form in marked):
        return set(marked)
    for form, _ in possible.most_common(p.REFLEXIVE_CANDIDATES):
        uses = draft.words.filter(lemma=split_form(form)[0]).select("deprel").collect().to_series()
        subjects = uses.cast(pl.String).str.starts_with("nsubj").sum()
        if subjects <= p.REFLEXIVE_SUBJECT_SHARE * len(uses):
            return {form}
    return set()


def _cited(draft: Draft) -> dict[str, str]:
    """The commonest spelling of the reflexive in each case."""
    spellings: dict[str, Counter[str]] = {"Acc": Counter(), "Dat": Counter()}
    for form, count in count_of(draft.occurrences.filter(_ROLE != ""), "pronoun").items():
        spelling, case = split_form(form)
        if spelling:
            spellings[case][spelling] = count
    usual = commonest(spellings["Acc"] or spellings["Dat"] or Counter(["se"]))
    return {case: commonest(seen) if seen else usual for case, seen in spellings.items()}


def _respelt(draft: Draft, cited: dict[str, str]) -> Draft:
    """`întâmpla s-` is `întâmpla se`, and so is a lemma that has the pronoun after a hyphen."""
    changes = {}
    forms = count_of(draft.occurrences, "pronoun")
    for verb, pronoun, role in tally(draft.occurrences, "verb", "pronoun", "pronoun_role"):
        spelling, case = split_form(pronoun)
        usual = cited.get(case, "")
        nearly_usual = spelling[:-1] == usual[:-1] and spelling != usual
        if nearly_usual and forms[pronoun] >= p.OTHER_PRONOUN_COUNT:
            continue  # `si` beside `se` is another pronoun, though no feature says so
        base, _, last = verb.rpartition("-")
        if role == "inherent" and verb.endswith(own := f" {spelling or 'se'}"):
            changes[verb, pronoun, role] = (f"{verb.removesuffix(own)} {usual}",)
        elif base and last in cited.values():
            changes[verb, pronoun, role] = (f"{base} {last}",)
    keys = ["verb", "pronoun", "pronoun_role"]
    return replace(draft, occurrences=rewritten(draft.occurrences, keys, ["verb"], changes))


def _reflexive_headword(draft: Draft, verb: str, pronoun: str, cited: dict[str, str]) -> str:
    case = split_form(pronoun)[1]
    return draft.language.reflexive_headword(verb, cited[case], case)


def _made_inherent(draft: Draft, where: pl.Expr, cited: dict[str, str]) -> Draft:
    """Move the pronoun of these occurrences from the frame to the headword."""
    chosen = draft.occurrences.filter(where)
    if chosen.is_empty():
        return draft
    pronouns = chosen["sentence"] + chosen["pronoun_word"]
    key = pl.col("occurrence") - pl.col("occurrence") % KEYS_PER_SENTENCE + pl.col("word")
    moved = pl.col("id").is_in(chosen["id"].implode())
    draft = draft.drop_dependents(draft.under(moved) & key.is_in(pronouns.implode()))
    particle = pl.when(pl.col("particle") > 0).then("particle").otherwise("pronoun_word")
    draft = draft.change_occurrences(moved, pronoun_role="inherent", particle=particle)
    changes = {
        (verb, pronoun, True): (_reflexive_headword(draft, verb, pronoun, cited),)
        for verb, pronoun in tally(chosen, "verb", "pronoun")
    }
    marked = draft.occurrences.with_columns(moved=moved)
    renamed = rewritten(marked, ["verb", "pronoun", "moved"], ["verb"], changes)
    return replace(draft, occurrences=renamed.drop("moved"))


def mislabelled_pronouns(draft: Draft) -> Draft:
    """Give a reflexive verb the uses in which its pronoun is labelled otherwise, or is missed."""
    if not _has_pronouns(draft):
        return draft
    occurrences, cited = draft.occurrences, _cited(draft)
    counts = count_of(occurrences, "verb")
    doubtful = one_of("pronoun_role", ("object", "passive"))
    uses = tally(occurrences.filter(doubtful), "verb", "pronoun", "pronoun_role")
    objects = sum(count for (_, _, role), count in uses.items() if role == "object")
    # Where the label of inherent reflexives is not in use, one occurrence has to be enough.
    unlabelled = objects > max(
        p.UNLABELLED_REFLEXIVE_SHARE * len(occurrences),
        occurrences.select(_ROLE == "inherent").sum().item(),
    )
    plain = count_of(occurrences.filter(_ROLE == "", pl.col("voice") == "active"), "verb")
    together: Counter[tuple[str, str]] = Counter()
    for (verb, pronoun, role), count in uses.items():
        together[_reflexive_headword(draft, verb, pronoun, cited), role] += count
    changes = {}
    for verb, pronoun, role in uses:
        spelling, case = split_form(pronoun)
        headword = _reflexive_headword(draft, verb, pronoun, cited)
        count, inherent, bare = together[headword, role], counts[headword], plain[verb]
        if role == "passive":
            joins = inherent >= max(p.FALSE_PASSIVE_COUNT, count, p.FALSE_PASSIVE_ODDS * bare)
        else:
            free = unlabelled and case == "Acc" and len(cited[case]) <= p.LONGEST_CLITIC
            usual = count > (bare if free else p.REFLEXIVE_OBJECT_ODDS * bare + p.REFLEXIVE_MARGIN)
            frequent = free and count >= max(p.CLITIC_COUNT, p.CLITIC_SHARE * bare)
            enough = count * (p.INHERENT_DATIVE_ODDS if case == "Dat" else p.INHERENT_ODDS)
            established = inherent >= max(enough, p.INHERENT_SHARE * bare)
            stressed = len(spelling) > len(cited[case])  # sebe, zichzelf
            joins = not stressed and (established or usual or frequent)
        if joins:
            changes[verb, pronoun, role] = ("absorbed",)
    keys = ["verb", "pronoun", "pronoun_role"]
    draft = replace(draft, occurrences=rewritten(occurrences, keys, ["pronoun_role"], changes))
    draft = as_active(draft, (_ROLE == "absorbed") & (pl.col("voice") == "reflexive"))
    return _with_missed_pronouns(_made_inherent(draft, _ROLE == "absorbed", cited), cited)


def _with_missed_pronouns(draft: Draft, cited: dict[str, str]) -> Draft:
    """A verb that nearly always has the pronoun has it always: a parser attached it elsewhere."""
    counts = count_of(draft.occurrences, "verb")
    bare = (_ROLE == "") & (pl.col("voice") == "active")
    changes = {}
    for verb in count_of(draft.occurrences.filter(_ROLE == "inherent"), "lemma"):
        headword = _reflexive_headword(draft, verb, "Acc", cited)
        if 0 < p.MISSED_PRONOUN_ODDS * counts[verb] <= counts[headword]:
            changes[verb, True] = (headword,)
    marked = draft.occurrences.with_columns(bare=bare & ~draft.having(pl.col("deprel") == "obj"))
    renamed = rewritten(marked, ["verb", "bare"], ["verb"], changes)
    return replace(draft, occurrences=renamed.drop("bare"))
