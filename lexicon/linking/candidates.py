"""What might be linked: the verbs of paired sentences, and the dependents of paired verbs.

A candidate is a row with the occurrences `source` and `target`. For each side it has the word's
`key`, null if it is elided; its `rank` among its fellows; and its `item`, a number that rival
candidates share.
"""

import polars as pl

from lexicon.linking.bitext import Bitext
from lexicon.linking.choice import with_items
from lexicon.linking.keys import SIDES, sentence_of


def verb_candidates(bitext: Bitext, pairs: pl.DataFrame) -> pl.DataFrame:
    """Each verb with each, in those of these pairs of sentences that are translations."""
    pairs = pairs.filter(~pl.col("group").is_in(bitext.rejected.implode()))
    rows = pairs.select("group", pl.col(SIDES).name.suffix("_sentence"))
    for side, treebank in bitext.sides.items():
        members = pairs.select("group", sentence=side).unique()
        verbs = treebank.occurrences.select("sentence", key="id").join(members, on="sentence")
        verbs = verbs.sort("group", "key").with_columns(rank=_place_in_run("group"))
        named = verbs.select("group", pl.exclude("group").name.prefix(f"{side}_"))
        rows = rows.join(named, on=["group", f"{side}_sentence"])
    rows = rows.with_columns(source="source_key", target="target_key").sort(SIDES)
    return with_items(rows, pl.col("group"), "rank")


def _place_in_run(column: str) -> pl.Expr:
    """From 1, among neighbouring rows with one value. A window would take far longer."""
    row = pl.int_range(pl.len())
    return row + 1 - (row * pl.col(column).is_first_distinct()).cum_max()


def dependent_candidates(bitext: Bitext, verbs: pl.DataFrame) -> pl.DataFrame:
    """Each dependent with each, in these pairs of occurrences."""
    rows = verbs.select(SIDES)
    for side, treebank in bitext.sides.items():
        dependents = treebank.dependents.select("occurrence", "slot", "word", "deprel")
        word = pl.when(pl.col("word") > 0).then("word")
        linked = dependents.join(verbs, left_on="occurrence", right_on=side, how="semi")
        named = linked.sort("occurrence", word, nulls_last=True).select(
            "occurrence",
            "slot",
            "deprel",
            key=sentence_of("occurrence") + word,
            rank=pl.when(word > 0).then(_place_in_run("occurrence")),
        )
        named = named.select(pl.all().name.prefix(f"{side}_"))
        rows = rows.join(named, left_on=side, right_on=f"{side}_occurrence")
    rows = rows.sort(*SIDES, "source_slot", "target_slot")
    return with_items(rows, pl.struct(SIDES).rle_id(), "slot")


def scores_in(links: pl.DataFrame, candidates: pl.DataFrame) -> pl.Series:
    """For each candidate, the `score` of its two words among some word links, or 0."""
    keys = candidates.select(source="source_key", target="target_key")
    near = links.filter(pl.col("source").is_between(keys["source"].min(), keys["source"].max()))
    return keys.join(near, on=SIDES, how="left", maintain_order="left")["score"].fill_null(0)
