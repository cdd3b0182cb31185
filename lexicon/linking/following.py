"""The links as each occurrence sees them: what it, and each of its dependents, is translated by."""

from typing import Literal

import polars as pl

from lexicon.storage.tables.values import Tables, Written, both_ways

Reads = Literal[
    "occurrences", "verb_links", "dependent_links", "their_occurrences", "their_dependents"
]


def follow_links(tables: Tables[Reads]) -> Written[Literal["translated", "translated_dependents"]]:
    """Two working tables, in which every link stands once for each of its ends.

    - `translated` has an `occurrence` and a `counterpart`, with the language (`into`) and the
      headword (`translation`) of that.
    - `translated_dependents` has an `occurrence` and `slot`, a `counterpart` and
      `counterpart_slot`, and the language (`into`) and the columns of the dependent there.
    """
    own = pl.col("occurrence").is_in(tables.occurrences["id"].implode())
    theirs = tables["their_occurrences"].select(counterpart="id", into="lang", translation="verb")
    verbs = both_ways(tables.verb_links, "").select(occurrence="source", counterpart="target")
    dependents = both_ways(tables.dependent_links, "", "_slot").select(
        occurrence="source",
        slot="source_slot",
        counterpart="target",
        counterpart_slot="target_slot",
    )
    described = tables["their_dependents"].select(
        "word", "lemma", "upos", "deprel", "form", counterpart="occurrence", counterpart_slot="slot"
    )
    return {
        "translated": verbs.filter(own).join(theirs, on="counterpart"),
        "translated_dependents": dependents.filter(own)
        .join(theirs.drop("translation"), on="counterpart")
        .join(described, on=["counterpart", "counterpart_slot"]),
    }
