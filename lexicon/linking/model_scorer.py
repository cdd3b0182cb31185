"""The default scorer: probabilities from the built-in aligner.

For dependents the aligner's word links are only part of the evidence. Their verbs are known to
be linked, and two phrases may translate each other though their heads do not.
"""

import numpy as np
import polars as pl

from lexicon.linking import parameters as p
from lexicon.linking.aligner.evidence import weighed
from lexicon.linking.arrays import Ints, Reals, matches
from lexicon.linking.bitext import Bitext
from lexicon.linking.candidates import scores_in
from lexicon.linking.keys import SIDES, sentence_of
from lexicon.model import KEYS_PER_SENTENCE
from lexicon.storage.tables.treebank import Treebank, word_rows
from lexicon.weights import load_weights

DEPENDENT_WEIGHTS = load_weights("links")["dependents"]


def model_verbs(bitext: Bitext, candidates: pl.DataFrame) -> pl.Series:
    return scores_in(bitext.word_links, candidates)


def model_dependents(bitext: Bitext, candidates: pl.DataFrame) -> pl.Series:
    odds = weighed(dependent_evidence(bitext, candidates), DEPENDENT_WEIGHTS)
    return pl.Series(1 / (1 + np.exp(-odds)))


def dependent_evidence(bitext: Bitext, candidates: pl.DataFrame) -> dict[str, Reals]:
    first, last = candidates.select(first=sentence_of("source").min(), last=pl.max("source")).row(0)
    links = bitext.word_links.filter(sentence_of("source").is_between(first, last))
    scores, width = links["score"].to_numpy(), bitext.target.words.height
    (source, source_head), (target, target_head) = (
        _with_heads(treebank, links[side]) for side, treebank in bitext.sides.items()
    )
    lefts, rights = (
        word_rows(treebank, candidates[f"{side}_key"]) for side, treebank in bitext.sides.items()
    )

    def between(sources: Ints, targets: Ints) -> Reals:
        pairs = np.where((sources | targets) >= 0, sources * width + targets, -1)
        return _totals(lefts * width + rights, pairs, scores).clip(0, 1)

    left, right = bitext.source.words["upos"][lefts], bitext.target.words["upos"][rights]
    rows = candidates.with_columns(
        words=between(source, target),
        swapped=between(source, target_head) + between(source_head, target),
        linked=_totals(lefts, source, scores) + _totals(rights, target, scores),
    )
    words, margin = pl.col("words"), p.WORD_ODDS_SMOOTHING
    phrase = (rows["words"] + rows["swapped"]).clip(0, 1).to_numpy()
    evidence = {
        "prior": pl.lit(1),
        "words": ((words + margin) / (1 + margin - words)).log(),
        "head and child": pl.col("swapped"),
        "linked elsewhere": pl.col("linked") - 2 * words,
        "taken": sum(_of_rivals(rows[f"{side}_item"], phrase) for side in SIDES),
        "same relation": pl.col("source_deprel") == pl.col("target_deprel"),
        "names": (left == "PROPN") & (right == "PROPN"),
    }
    rows = rows.with_columns(**evidence)
    return {name: rows[name].cast(pl.Float32).to_numpy() for name in evidence}


def _with_heads(treebank: Treebank, keys: pl.Series) -> tuple[Ints, Ints]:
    """The rows of some words, and those of their heads; -1 for the root's."""
    rows = word_rows(treebank, keys)
    heads = treebank.words["head"].to_numpy()[rows]
    return rows, np.where(heads > 0, rows - keys.to_numpy() % KEYS_PER_SENTENCE + heads, -1)


def _totals(asked: Ints, codes: Ints, scores: Reals) -> Reals:
    """For each asked code, the sum of the scores that have it."""
    distinct, index = np.unique(asked, return_inverse=True)
    found, places = matches(distinct, codes)
    return np.bincount(places, scores[found], len(distinct)).astype(np.float64)[index]


def _of_rivals(items: pl.Series, scores: Reals) -> Reals:
    """For each candidate, the sum of the scores of the others with the same item."""
    return np.bincount(items, scores)[items] - scores
