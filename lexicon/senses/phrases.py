"""Find idioms and light verbs: a verb and a fixed word that together have one meaning.

Nothing is listed for any language. The signs are that the noun keeps to this verb, that the verb
takes all sorts of other nouns, that the noun's form and place are frozen, and that the two are
translated otherwise than the verb alone.
"""

import polars as pl

from lexicon.senses import parameters as p
from lexicon.senses.evidence import (
    dependents_of,
    linked_dependents,
    translations_of,
    with_tokens,
)
from lexicon.storage.tables.excerpts import occurrences_of
from lexicon.storage.tables.values import Tables, cue

_PHRASE = ["lang", "verb", "place", "lemma"]


def fixed_words(tables: Tables, verbs: pl.Series | None = None) -> pl.DataFrame:
    """The `occurrence`, `slot` and `functor` of each fixed word: DPHR in an idiom, else CPHR."""
    occurrences = occurrences_of(tables, verbs).join(_speaking(tables), ["lang", "verb"], "anti")
    candidates = _candidates(tables, occurrences)
    if candidates.is_empty():
        return candidates.select("occurrence", "slot", functor=pl.lit(""))
    score = pl.sum_horizontal(pl.col(name) * weight for name, weight in p.PHRASE_WEIGHTS.items())
    phrases = _with_signs(tables, occurrences, candidates).with_columns(score=score.round(6))
    least = pl.when(place="obj").then(p.LEAST_OBJECT_LOYALTY).otherwise(p.LEAST_LOYALTY)
    phrases = phrases.filter(
        pl.col("score") >= p.PHRASE_THRESHOLD,
        pl.col("loyalty") >= least,
        pl.col("passages") >= p.PHRASE_COUNT,
    )
    is_idiom = pl.col("frozenness") + p.OBLIQUE_FROZENNESS * pl.col("oblique") >= p.IDIOM_FROZENNESS
    return (
        candidates.join(phrases, on=_PHRASE)
        .sort(-pl.col("score"), "slot")
        .unique("occurrence", keep="first")
        .select(
            "occurrence",
            "slot",
            functor=pl.when(is_idiom).then(pl.lit("DPHR")).otherwise(pl.lit("CPHR")),
        )
        .sort("occurrence")
    )


def place_of_word() -> pl.Expr:
    """A dependent's relation with its marker. The case, which taggers often mistake, counts only
    where nothing else marks an oblique."""
    deprel, form = pl.col("deprel").cast(pl.String), pl.col("form").cast(pl.String)
    marked = deprel + ":" + form.str.replace(r"\+.*", "")
    return pl.when(deprel == "obl").then(marked).otherwise(deprel.replace("iobj", "obj"))


def _speaking(tables: Tables) -> pl.DataFrame:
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


def _candidates(tables: Tables, occurrences: pl.DataFrame) -> pl.DataFrame:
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
    tables: Tables, occurrences: pl.DataFrame, candidates: pl.DataFrame
) -> pl.DataFrame:
    """Each possible phrase with the signs in `PHRASE_WEIGHTS`: all but `frequency` from 0 to 1."""
    everywhere = (
        tables.dependents.lazy()
        .filter(pl.col("upos").is_in(["NOUN", "ADJ"]))
        .join(tables.occurrences.lazy().select("lang", "verb", occurrence="id"), on="occurrence")
        .collect()
    )
    as_subject = (pl.col("relation") == "nsubj").sum() / (pl.len() + p.SIGN_SMOOTHING)
    subjects = everywhere.group_by("lang", "lemma").agg(subject=as_subject)
    everywhere = everywhere.filter(_is_candidate())
    word = ["lang", "place", "lemma"]
    totals = (
        everywhere.group_by("lang", "deprel", "form", "lemma")
        .len()
        .group_by("lang", "lemma", place=place_of_word())
        .agg(with_any_verb=pl.col("len").sum())
    )
    widest = (
        everywhere.group_by("lang", "verb")
        .agg(widest=pl.col("lemma").n_unique())
        .group_by("lang")
        .agg(pl.col("widest").max().clip(p.LIGHT_VERB_NOUNS))
    )
    count = pl.col("count")
    return (
        candidates.join(_passages(tables), on="sentence")
        .group_by(*_PHRASE, "nouns")
        .agg(
            count=pl.len(),
            passages=pl.col("passage").n_unique(),
            passive=(pl.col("voice") != "active").mean(),
        )
        .join(totals, on=word)
        .join(subjects, on=["lang", "lemma"])
        .join(widest, on="lang")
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
        .pipe(_with_deverbal, tables)
    )


def _passages(tables: Tables) -> pl.DataFrame:
    """The `passage` of each `sentence`. Words that recur in only one article (`use arsenic`) are
    no phrase. Sentences go by their ids, as their order in a file must not matter."""
    name, text = pl.col("sent_id"), ["corpus", "lang"]
    width = (pl.len() // p.PASSAGES).clip(1, p.LONGEST_PASSAGE)
    return (
        tables.sentences.select("id", "sent_id", *text)
        # A shard has no sentence without a verb, and must count as the whole lexicon does.
        .join(tables.occurrences, left_on="id", right_on="sentence", how="semi")
        .sort(name.str.len_bytes(), name)
        .with_columns(number=(pl.int_range(pl.len()) // width).over(text))
        .select(sentence="id", passage=pl.struct("corpus", "number").hash())
    )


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
    tables: Tables, occurrences: pl.DataFrame, candidates: pl.DataFrame
) -> pl.DataFrame:
    """How often the verb has a translation that it hardly has without this word; how often the
    word has no counterpart because one verb translates both; how much oftener than usual no verb
    translates it (`mít pravdu`, `be right`); and how much the verb keeps to one translation."""
    links = translations_of(tables, occurrences).join(
        occurrences.select("lang", "verb", occurrence="id"), on="occurrence"
    )
    verb = ["lang", "verb", "into"]
    usual = links.group_by(*verb, "translation").len("all")
    usual = usual.with_columns(total=pl.col("all").sum().over(verb))
    nouns = tables.dependents.lazy().filter(pl.col("upos").is_in(["NOUN", "PROPN", "ADJ"]))
    kept = (
        linked_dependents(tables)
        .join(candidates.lazy(), on=["occurrence", "slot"], how="semi")
        .join(
            nouns.select(counterpart="occurrence", counterpart_slot="slot"),
            on=["counterpart", "counterpart_slot"],
        )
        .select("occurrence", "slot", "counterpart", kept=True)
        .collect()
    )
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


def _with_deverbal(phrases: pl.DataFrame, tables: Tables) -> pl.DataFrame:
    """Add whether some verb begins as the word does: `decide`, `decision`."""
    stem = pl.col("lemma").cast(pl.String).str.to_lowercase().str.head(p.DEVERBAL_LETTERS)
    stems = tables.verbs.filter(pl.col("count") > 1).select("lang", stem=stem, deverbal=1.0)
    return (
        phrases.with_columns(stem=stem)
        .join(stems.unique(), on=["lang", "stem"], how="left")
        .with_columns(pl.col("deverbal").fill_null(0))
    )
