"""Find idioms and light verbs: a verb and a fixed word that together have one meaning.

Nothing is listed for any language. The signs are that the noun keeps to this verb, that the verb
takes all sorts of other nouns, that the noun's form and place are frozen, and that the two are
translated otherwise than the verb alone.
"""

from typing import Literal

import polars as pl

from lexicon.senses import parameters as p
from lexicon.senses.evidence import (
    dependents_of,
    with_tokens,
)
from lexicon.storage.tables.values import Scans, Tables, Written, cue

_PHRASE = ["lang", "verb", "place", "lemma"]

Reads = Literal[
    "sentences",
    "occurrences",
    "dependents",
    "frames",
    "fillers",
    "noun_habits",
    "passages",
    "translated",
    "translated_dependents",
]


def find_phrases(tables: Tables[Reads]) -> Written[Literal["fixed_words"]]:
    """The `occurrence`, `slot` and `functor` of each fixed word: DPHR in an idiom, else CPHR."""
    occurrences = tables.occurrences.join(_speaking(tables), ["lang", "verb"], "anti")
    candidates = _candidates(tables, occurrences)
    if candidates.is_empty():
        return {"fixed_words": candidates.select("occurrence", "slot", functor=pl.lit(""))}
    score = pl.sum_horizontal(pl.col(name) * weight for name, weight in p.PHRASE_WEIGHTS.items())
    phrases = _with_signs(tables, occurrences, candidates).with_columns(score=score.round(6))
    least = pl.when(place="obj").then(p.LEAST_OBJECT_LOYALTY).otherwise(p.LEAST_LOYALTY)
    phrases = phrases.filter(
        pl.col("score") >= p.PHRASE_THRESHOLD,
        pl.col("loyalty") >= least,
        pl.col("passages") >= p.PHRASE_COUNT,
    )
    is_idiom = pl.col("frozenness") + p.OBLIQUE_FROZENNESS * pl.col("oblique") >= p.IDIOM_FROZENNESS
    fixed = (
        candidates.join(phrases, on=_PHRASE)
        .sort(-pl.col("score"), "slot")
        .unique("occurrence", keep="first")
        .select(
            "occurrence",
            "slot",
            functor=pl.when(is_idiom).then(pl.lit("DPHR")).otherwise(pl.lit("CPHR")),
        )
    )
    return {"fixed_words": fixed}


def place_of_word() -> pl.Expr:
    """A dependent's relation with its marker. The case, which taggers often mistake, counts only
    where nothing else marks an oblique."""
    deprel, form = pl.col("deprel").cast(pl.String), pl.col("form").cast(pl.String)
    marked = deprel + ":" + form.str.replace(r"\+.*", "")
    return pl.when(deprel == "obl").then(marked).otherwise(deprel.replace("iobj", "obj"))


def _speaking(tables: Tables[Reads]) -> pl.DataFrame:
    count, has_clause = pl.col("count"), pl.col("label").cast(pl.String).str.contains("ccomp")
    return (
        tables.frames.group_by("lang", verb=pl.col("headword").cast(pl.Categorical))
        .agg(share=count.filter(has_clause).sum() / count.sum())
        .filter(pl.col("share") >= p.SPEAKING_SHARE)
        .drop("share")
    )


def _is_candidate() -> pl.Expr:
    noun = (pl.col("upos") == "NOUN") & pl.col("deprel").is_in(["obj", "iobj", "obl"])
    adjective = (pl.col("upos") == "ADJ") & (pl.col("deprel") == "xcomp")
    return (pl.col("word") > 0) & (noun | adjective)


def _candidates(tables: Tables[Reads], occurrences: pl.DataFrame) -> pl.DataFrame:
    """The dependents that are with their verb, in their form, often enough to be fixed words."""
    dependents = dependents_of(tables, occurrences, _is_candidate())
    dependents = dependents.join(occurrences.select("voice", occurrence="id"), "occurrence")
    dependents = dependents.with_columns(
        place=place_of_word(), nouns=pl.col("lemma").n_unique().over("lang", "verb")
    )
    frequent = dependents.filter(pl.len().over(_PHRASE) >= p.PHRASE_COUNT)
    is_a_thing = (cue("time") | cue("animate")).mean().over(_PHRASE) < p.THING_SHARE
    is_a_word = pl.col("lemma").cast(pl.String).str.contains(r"^\p{L}")
    return with_tokens(tables, frequent.filter(is_a_thing, is_a_word)).filter(
        pl.col("tokens").hash().n_unique().over(_PHRASE) >= p.PHRASE_COUNT
    )


def _with_signs(
    tables: Tables[Reads], occurrences: pl.DataFrame, candidates: pl.DataFrame
) -> pl.DataFrame:
    """Each possible phrase with the signs in `PHRASE_WEIGHTS`: all but `frequency` from 0 to 1."""
    count = pl.col("count")
    return (
        candidates.join(tables["passages"], on="occurrence")
        .group_by(*_PHRASE, "nouns")
        .agg(
            count=pl.len(),
            passages=pl.col("passage").n_unique(),
            passive=(pl.col("voice") != "active").mean(),
        )
        .join(tables["noun_habits"], on=["lang", "place", "lemma"])
        .join(_frozenness(candidates), on=_PHRASE)
        .join(_translation_signs(tables, occurrences, candidates), on=_PHRASE, how="left")
        .with_columns(
            pl.col("own_translation", "fusion", "untranslated").fill_null(0),
            pl.col("one_translation").fill_null(p.UNLINKED_ONE_TRANSLATION),
            frequency=pl.col("passages").log().clip(upper_bound=p.MOST_FREQUENCY),
            oblique=pl.col("place").str.starts_with("obl"),
            predicative=pl.col("place") == "xcomp",
            loyalty=count / (pl.col("with_any_verb") + p.SIGN_SMOOTHING),
            lightness=pl.col("nouns").log() / pl.col("widest").log(),
        )
    )


def count_nouns(
    tables: Scans[Literal["occurrences", "dependents", "verbs"]],
) -> Written[Literal["noun_habits"]]:
    """For each noun or adjective in each `place`: how often it is there `with_any_verb`, how often
    it is a `subject`, and whether it is `deverbal`, as `decision` begins like `decide`.

    `widest` is the most different nouns that any verb of the language takes.
    """
    verbs = tables["occurrences"].select("lang", "verb", occurrence="id")
    nouns = (
        tables["dependents"]
        .filter(pl.col("upos").is_in(["NOUN", "ADJ"]))
        .join(verbs, on="occurrence")
    )
    as_subject = (pl.col("relation") == "nsubj").sum() / (pl.len() + p.SIGN_SMOOTHING)
    subjects = nouns.group_by("lang", "lemma").agg(subject=as_subject)
    candidates = nouns.filter(_is_candidate())
    widest = (
        candidates.group_by("lang", "verb")
        .agg(widest=pl.col("lemma").n_unique())
        .group_by("lang")
        .agg(pl.col("widest").max().clip(p.LIGHT_VERB_NOUNS))
    )
    stem = pl.col("lemma").cast(pl.String).str.to_lowercase().str.head(p.DEVERBAL_LETTERS)
    stems = tables["verbs"].filter(pl.col("count") > 1).select("lang", stem=stem, deverbal=1.0)
    habits = (
        candidates.group_by("lang", "deprel", "form", "lemma")
        .len()
        .group_by("lang", "lemma", place=place_of_word())
        .agg(with_any_verb=pl.col("len").sum())
        .join(subjects, on=["lang", "lemma"])
        .join(widest, on="lang")
        .with_columns(stem=stem)
        .join(stems.unique(), on=["lang", "stem"], how="left")
        .with_columns(pl.col("deverbal").fill_null(0))
    )
    return {"noun_habits": habits.collect(engine="streaming")}


def cut_passages(tables: Scans[Literal["sentences", "occurrences"]]) -> Scans[Literal["passages"]]:
    """The `passage` of each `occurrence`. Words that recur in only one article (`use arsenic`)
    are no phrase. Sentences go by their ids, as their order in a file must not matter."""
    name, text = pl.col("sent_id"), ["corpus", "lang"]
    width = (pl.len() // p.PASSAGES).clip(1, p.LONGEST_PASSAGE)
    occurrences = tables["occurrences"].select("sentence", occurrence="id")
    passages = (
        tables["sentences"]
        .select("sent_id", *text, sentence="id")
        .join(occurrences, on="sentence", how="semi")
        .sort(name.str.len_bytes(), name, "sentence")
        .with_columns(number=(pl.int_range(pl.len()) // width).over(text))
        .select("sentence", passage=pl.struct("corpus", "number").hash())
    )
    return {"passages": occurrences.join(passages, on="sentence").drop("sentence")}


def _frozenness(candidates: pl.DataFrame) -> pl.DataFrame:
    """The share of sentences in which the word has the same form, after the same word."""
    word, tokens = pl.col("word"), pl.col("tokens")
    is_next = word == pl.col("verb_word") + 1
    before = pl.when(~is_next & (word > 1)).then(tokens.list.get(word - 2, null_on_oob=True))
    return (
        candidates.group_by(
            *_PHRASE,
            before.str.to_lowercase().alias("before"),
            tokens.list.get(word - 1, null_on_oob=True).str.to_lowercase().alias("token"),
        )
        .len()
        .group_by(_PHRASE)
        .agg(frozenness=(pl.col("len").max() - 1) / pl.col("len").sum())
    )


def _translation_signs(
    tables: Tables[Reads], occurrences: pl.DataFrame, candidates: pl.DataFrame
) -> pl.DataFrame:
    """How often the verb has a translation that it hardly has without this word; how often the
    word has no counterpart because one verb translates both; how much oftener than usual no verb
    translates it (`mít pravdu`, `be right`); and how much the verb keeps to one translation."""
    links = tables["translated"].join(
        occurrences.select("lang", "verb", occurrence="id"), on="occurrence"
    )
    verb = ["lang", "verb", "into"]
    usual = links.group_by(*verb, "translation").len("all")
    usual = usual.with_columns(total=pl.col("all").sum().over(verb))
    nouns = tables["translated_dependents"].filter(pl.col("upos").is_in(["NOUN", "PROPN", "ADJ"]))
    kept = nouns.select("occurrence", "slot", "counterpart", kept=True)
    same, linked = pl.len().over(*_PHRASE, "into", "translation"), pl.len().over(*_PHRASE, "into")
    elsewhere = (pl.col("all") - same) / (pl.col("total") - linked + 1)
    translated = (
        candidates.select(*_PHRASE, "occurrence", "slot")
        .join(links.drop("lang", "verb"), on="occurrence")
        .join(usual, on=[*verb, "translation"])
        .join(kept, on=["occurrence", "slot", "counterpart"], how="left")
        .with_columns(own=elsewhere < p.OWN_TRANSLATION_RATIO * same / linked)
        .group_by(_PHRASE)
        .agg(
            own_translation=pl.col("own").sum() / (pl.len() + 1),
            fusion=(pl.col("own") & pl.col("kept").is_null()).sum() / (pl.len() + 1),
            links=pl.len(),
        )
    )
    verbs = (
        usual.group_by("lang", "verb")
        .agg(
            pl.col("all").sum(),
            one_translation=(pl.col("all") ** 2 / pl.col("total")).sum() / pl.col("all").sum(),
        )
        .join(occurrences.group_by("lang", "verb").len("occurrences"), on=["lang", "verb"])
    )
    expected = pl.col("len") * pl.col("all") / pl.col("occurrences")
    missing = expected - pl.col("links").fill_null(0)
    return (
        candidates.group_by(_PHRASE)
        .len()
        .join(verbs, on=["lang", "verb"])
        .join(translated, on=_PHRASE, how="left")
        .with_columns(untranslated=(missing / (expected + p.SIGN_SMOOTHING)).clip(0))
        .select(*_PHRASE, "own_translation", "fusion", "untranslated", "one_translation")
    )
