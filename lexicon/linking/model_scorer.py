"""The default scorer: probabilities from the built-in aligner.

For dependents the aligner's word links are only part of the evidence. Their verbs are known to
be linked, and two phrases may translate each other though their heads do not.
"""

import numpy as np
import polars as pl

from lexicon.linking.aligner.evidence import Weights, weighed
from lexicon.linking.arrays import Reals
from lexicon.linking.bitext import Bitext
from lexicon.linking.candidates import scores_in
from lexicon.linking.keys import SIDES, sentence_of
from lexicon.tables.treebank import words_at

DEPENDENT_WEIGHTS: Weights = {
    "prior": 0.95,
    "words": 0.53,
    "head and child": 1.41,
    "linked elsewhere": -2.13,
    "taken": -1.26,
    "same relation": 1.22,
    "names": 1.97,
}
"""What each piece of evidence adds to the log-odds; benchmarks/fit_links.py fits them."""


def model_verbs(bitext: Bitext, candidates: pl.DataFrame) -> pl.Series:
    return scores_in(bitext.word_links, candidates)


def model_dependents(bitext: Bitext, candidates: pl.DataFrame) -> pl.Series:
    odds = weighed(dependent_evidence(bitext, candidates), DEPENDENT_WEIGHTS)
    return pl.Series(1 / (1 + np.exp(-odds)))


def dependent_evidence(bitext: Bitext, candidates: pl.DataFrame) -> dict[str, Reals]:
    first, last = candidates.select(first=sentence_of("source").min(), last=pl.max("source")).row(0)
    links = bitext.word_links.filter(sentence_of("source").is_between(first, last))
    # In 64 bits the sums of these scores are exact, and so the same for any number of threads.
    links = links.cast({"score": pl.Float64}).with_columns(
        (sentence_of(side) + words_at(treebank, links[side])["head"]).alias(f"{side}_head")
        for side, treebank in bitext.sides.items()
    )

    def between(source: str, target: str) -> pl.Series:
        total = links.group_by(source=source, target=target).agg(pl.sum("score"))
        return scores_in(total, candidates).clip(0, 1)

    def in_all(side: str) -> pl.Series:
        total = links.group_by(pl.col(side).alias("key")).agg(pl.sum("score"))
        keys = candidates.select(key=f"{side}_key")
        return keys.join(total, "key", "left", maintain_order="left")["score"].fill_null(0)

    left, right = (
        words_at(treebank, candidates[f"{side}_key"])["upos"]
        for side, treebank in bitext.sides.items()
    )
    rows = candidates.with_columns(
        words=scores_in(links.select(*SIDES, "score"), candidates),
        swapped=between("source", "target_head") + between("source_head", "target"),
        linked=in_all("source") + in_all("target"),
    )
    words = pl.col("words")
    phrase = (words + pl.col("swapped")).clip(0, 1)
    evidence = {
        "prior": pl.lit(1),
        "words": ((words + 0.02) / (1.02 - words)).log(),
        "head and child": pl.col("swapped"),
        "linked elsewhere": pl.col("linked") - 2 * words,
        "taken": sum(phrase.sum().over(f"{side}_item") - phrase for side in SIDES),
        "same relation": pl.col("source_deprel") == pl.col("target_deprel"),
        "names": (left == "PROPN") & (right == "PROPN"),
    }
    rows = rows.with_columns(**evidence)
    return {name: rows[name].cast(pl.Float32).to_numpy() for name in evidence}
