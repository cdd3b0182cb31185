"""How well `valency annotate` restores arguments that were taken out of a treebank.

    python benchmarks/unexpressed.py LANG=TREEBANK VALLEX GOLD.tsv

No gold data for empty nodes is at hand. So each verb loses its first gold actant that is not a
subject, and the empty nodes that this adds are compared with the lost functor.
"""

import sys
from pathlib import Path

import polars as pl

from lexicon.apps.annotation.clauses import read_clauses
from lexicon.apps.annotation.methods import method_for
from lexicon.apps.evaluation.functors import Gold, read_gold
from lexicon.apps.evaluation.measures import measure
from lexicon.model import ACTANTS
from lexicon.pipeline.corpus import read_corpus
from lexicon.pipeline.derive import derive
from lexicon.pipeline.vallexes import load_vallex
from lexicon.reading.sources import split_spec
from lexicon.storage.tables.values import Tables

METHODS = {"default": None} | {v or "basic": frozenset(v) for v in ("", *"abcd", "bcd", "abcd")}


def victims(tables: Tables, gold: Gold) -> pl.DataFrame:
    """The `occurrence`, `slot` and gold `functor` of each dependent to take out."""
    actants = pl.DataFrame(
        [(*dependency, functor) for dependency, functor in gold.items() if functor in ACTANTS],
        {"sent_id": str, "verb_word": pl.Int32, "word": pl.Int32, "functor": str},
        orient="row",
    )
    verbs = tables.occurrences.join(tables.sentences, left_on="sentence", right_on="id")
    return (
        tables.dependents.filter(~pl.col("relation").cast(pl.String).str.contains("subj"))
        .filter(pl.col("deprel") != "nsubj")
        .join(verbs.select("sent_id", occurrence="id", verb_word="word"), on="occurrence")
        .join(actants, on=["sent_id", "verb_word", "word"])
        .sort("slot")
        .unique("occurrence", keep="first")
    )


def empty_nodes(tables: Tables, ids: pl.Series, variants: frozenset[str] | None) -> set[object]:
    method = method_for(tables, variants, unexpressed=True)
    return {
        (clause.occurrence, role.functor)
        for clause in read_clauses(tables, ids)
        for role in method(clause).roles
        if not role.word
    }


def main(treebank: str, vallex: str, gold: str) -> None:
    lang, _ = split_spec(treebank)
    observed = read_corpus([treebank]) + load_vallex(Path(vallex), lang, lambda _: None)
    lost = victims(observed, read_gold(Path(gold)))
    kept = observed.dependents.join(lost, ["occurrence", "slot"], "anti", maintain_order="left")
    before, after = derive(observed), derive(observed.having(dependents=kept))
    right = set(lost.select("occurrence", "functor").rows())
    print(f"{len(right)} arguments taken out")
    for name, variants in METHODS.items():
        old, new = (empty_nodes(each, lost["occurrence"], variants) for each in (before, after))
        print(f"{name}\t{measure(new - old, right)}")


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(*sys.argv[1:])
