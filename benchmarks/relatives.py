"""Measure what borrowing a relative's Vallex entries gains over the default functors.

    python benchmarks/relatives.py LANG TREEBANK VALLEX NETWORK GOLD

Each fifth of the Vallex's verbs is hidden in turn, and the borrowed functors are checked.
"""

import sys
import zlib
from collections import Counter
from pathlib import Path

import polars as pl

from lexicon.apps.annotation.methods import method_for
from lexicon.apps.evaluation.functors import found_functors, read_gold
from lexicon.frames.families.networks import listed_network
from lexicon.pipeline.corpus import read_corpus
from lexicon.pipeline.derive import derive
from lexicon.pipeline.vallexes import load_vallex
from lexicon.storage.tables.values import Tables

FOLDS = 5


def without_fold(vallex: Tables, fold: int) -> Tables:
    lemmas = (headword.split()[0] for headword in vallex.vallex_frames["headword"])
    frames = vallex.vallex_frames.filter([zlib.crc32(w.encode()) % FOLDS != fold for w in lemmas])
    slots = vallex.slots.filter(pl.col("frame").is_in(frames["id"].implode()))
    return vallex.having(vallex_frames=frames, slots=slots)


def main(lang: str, treebank: str, *files: str) -> None:
    vallex_file, network_file, gold_file = map(Path, files)
    corpus, gold = read_corpus([f"{lang}={treebank}"]), read_gold(gold_file)
    vallex, network = load_vallex(vallex_file, lang, print), listed_network(network_file, lang)

    def functors(sources: Tables) -> dict[tuple[str, int, int], tuple[str, str]]:
        tables = derive(sources)
        found = found_functors(tables, lang, gold, method_for(tables, None, unexpressed=False))
        return {word: (functor, source) for word, functor, source in found if word in gold}

    counts: Counter[str] = Counter()
    for fold in range(FOLDS):
        sources = corpus + without_fold(vallex, fold)
        plain = functors(sources)
        for word, (functor, source) in functors(sources + network).items():
            if source == "family":
                counts["borrowed"] += 1
                counts["right"] += functor == gold[word]
                counts["right by default"] += plain[word][0] == gold[word]
    print(dict(counts))


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) == 6 else sys.exit(__doc__)
