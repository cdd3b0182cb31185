"""Damage the pairing of two parallel treebanks, and see how much of it is put right.

    python benchmarks/pairing.py cs=czech.conllu en=english.conllu

The files must translate each other sentence by sentence. In the second, some sentences are
dropped, split or joined and the ids are replaced by counters; then, afresh, some are shuffled.
"""

import argparse
from dataclasses import replace

import numpy as np
import polars as pl

from lexicon.linking.bitext import Bitext
from lexicon.linking.corpus import link_tables
from lexicon.linking.keys import SIDES, sentence_of
from lexicon.linking.pairing.methods import pair_sentences
from lexicon.linking.settings import LinkingSettings
from lexicon.model import KEYS_PER_SENTENCE
from lexicon.pipeline.settings import Settings
from lexicon.pipeline.treebanks import read_treebanks
from lexicon.storage.tables.pieces import Held
from lexicon.storage.tables.treebank import Treebank, TreebankFile


def counted(treebank: Treebank, sentences: pl.DataFrame, words: pl.DataFrame) -> Treebank:
    """A treebank of sentences with these `letters` and `length`s, with ids that count them."""
    position = pl.int_range(pl.len())
    number = (position + 1).cast(pl.String)
    ids = dict.fromkeys(("sent_id", "own_id", "whole_id"), number)
    blank = dict.fromkeys(("parallel_id", "verses"), pl.lit(""))
    sentences = sentences.select("letters", "length").with_columns(
        id=position * KEYS_PER_SENTENCE, position=position, **ids, **blank
    )
    tables = {
        "sentences": sentences.with_columns(named=True, file=0, document=0),
        "words": words,
        "occurrences": treebank.occurrences.clear(),
        "dependents": treebank.dependents.clear(),
    }
    pieces = {name: [Held(rows)] for name, rows in tables.items()}
    return Treebank(treebank.lang, pieces, (TreebankFile(treebank.lang, sentences.height),))


def damaged(
    treebank: Treebank, share: float, rng: np.random.Generator
) -> tuple[Treebank, set[tuple[int, int]]]:
    """The treebank with a share of its sentences damaged, and the right pairs of positions."""
    lengths = treebank.sentences["length"].to_numpy()
    fate = rng.choice(
        ["keep", "drop", "split", "join"], len(lengths), p=[1 - share, *[share / 3] * 3]
    )
    old = np.repeat(np.arange(len(lengths)), lengths)
    place = np.arange(len(old)) - (np.cumsum(lengths) - lengths)[old]
    cut = (lengths * rng.uniform(0.25, 0.75, len(lengths))).astype(int)
    opens = (place == 0) & (fate != "join")[old] | (place == cut[old]) & (fate == "split")[old]
    kept = (fate != "drop")[old]
    head = treebank.words["head"].to_numpy()
    words = treebank.words.with_columns(
        token=treebank.texts["tokens"].str.split("\t").explode(empty_as_null=False),
        old=old,
        new=np.cumsum(opens),
        reach=np.where(head > 0, head - place - 1, 0),
    ).filter(kept)
    words = words.with_columns(pl.col("new").rank("dense") - 1)
    parent = pl.int_range(1, pl.len() + 1).over("new") + pl.col("reach")
    inside = (pl.col("reach") != 0) & parent.is_between(1, pl.len().over("new"))
    words = words.with_columns(head=pl.when(inside).then(parent).otherwise(0).cast(pl.Int16))
    sentences = words.group_by("new", maintain_order=True).agg(
        letters=pl.col("token").str.join("\t").str.len_chars(), length=pl.len()
    )
    return counted(treebank, sentences, words), set(words.select("old", "new").unique().rows())


def realigned(source: Treebank, target: Treebank, share: float, seed: int) -> None:
    source = counted(source, source.sentences, source.words)
    target, right = damaged(target, share, np.random.default_rng(seed))
    for by in ("sent_id", "auto"):
        pairs = pair_sentences(source, target, by).pairs.select(pl.col(SIDES) // KEYS_PER_SENTENCE)
        good = len(right.intersection(pairs.rows()))
        print(
            f"{share:.0%} damaged, --pair-by {by}: {good / pairs.height:.2%} of the pairs are"
            f" right, and {good / len(right):.2%} of the right ones are found"
        )


def shuffled(source: Treebank, target: Treebank, share: float, seed: int) -> None:
    pairs, rng = pair_sentences(source, target).pairs, np.random.default_rng(seed)
    moved = rng.choice(pairs.height, int(share * pairs.height), replace=False)
    pairs = pairs.with_columns(
        pairs["target"].clone().scatter(moved, pairs["target"][np.roll(moved, 1)])
    )
    wrong = sentence_of("source").is_in(pairs["source"][moved].implode())
    verbs = source.occurrences.select(source="id")
    judging = Bitext(source, target, pairs, LinkingSettings())
    trusting = replace(judging, settings=LinkingSettings(reject_pairs=False))
    vars(trusting)["aligned"] = judging.aligned
    for bitext in (trusting, judging):
        links = link_tables(bitext)[0]
        shares = [links.filter(rows).height / verbs.filter(rows).height for rows in (wrong, ~wrong)]
        print(
            f"{share:.0%} shuffled, reject_pairs={bitext.settings.reject_pairs}: linked"
            " {:.1%} of the verbs in wrong pairs, and {:.1%} in the others".format(*shares)
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebanks", nargs=2, metavar="[LANG=]FILE")
    parser.add_argument("--damaged", type=float, default=0.02, metavar="SHARE")
    parser.add_argument("--shuffled", type=float, default=0.1, metavar="SHARE")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    source, target = read_treebanks(options.treebanks, "pairing", Settings(), warn=print).values()
    realigned(source, target, options.damaged, options.seed)
    shuffled(source, target, options.shuffled, options.seed)


if __name__ == "__main__":
    main()
