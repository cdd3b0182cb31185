"""How many of the phrases that are found without a Vallex does a Vallex list?

    python benchmarks/senses_phrases.py LEXICON LANG

The lexicon holds a corpus and a Vallex with CPHR and DPHR slots. The baselines are as many pairs of
a verb and its object or oblique, the commonest and those with the highest logDice.
"""

import sys

import polars as pl

from lexicon.pipeline.derive import worked_out
from lexicon.pipeline.stores import open_store
from lexicon.senses.evidence import dependents_of
from lexicon.senses.fillers import log_dice

PAIR = ["verb", "lemma"]


def main(location: str, lang: str) -> None:
    with open_store(location) as store:
        tables = worked_out(store.read(), "fixed_words")
    is_noun = (pl.col("upos") == "NOUN") & pl.col("deprel").is_in(["obj", "obl"])
    dependents = dependents_of(tables, tables.occurrences.filter(lang=lang))
    dependents = dependents.cast(dict.fromkeys(PAIR, pl.String))
    listed = (
        tables.slots.join(tables.vallex_frames.filter(lang=lang), left_on="frame", right_on="id")
        .select(verb="headword", lemma="words")
        .explode("lemma", empty_as_null=False)
    )
    found = dependents.join(tables["fixed_words"], ["occurrence", "slot"]).select(PAIR).unique()
    count = pl.col("len")
    pairs = (
        dependents.filter(is_noun)
        .group_by(PAIR)
        .len()
        .with_columns(dice=log_dice(count, *(count.sum().over(word) for word in PAIR)))
        .filter(count >= 3)
    )
    print(f"The Vallex lists {pairs.join(listed, PAIR, 'semi').height} of {pairs.height} pairs.")
    methods = {
        "phrases": found,
        "commonest": pairs.top_k(found.height, by=["len", *PAIR]),
        "logDice": pairs.top_k(found.height, by=["dice", *PAIR]),
    }
    for name, rows in methods.items():
        print(f"{name}: {rows.join(listed, PAIR, 'semi').height} of {rows.height}")


if __name__ == "__main__":
    main(*sys.argv[1:])
