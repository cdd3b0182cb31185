"""A verb with no votes from a Vallex or a link uses the entries of its close relatives."""

from typing import Literal

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.functors.matching import match_frames
from lexicon.frames.functors.votes import VOTES, as_votes
from lexicon.frames.vallex.entries import entries_under
from lexicon.frames.vallex.uses import match_uses
from lexicon.model import differs_in_suffix, lexeme_of
from lexicon.storage.tables.values import Tables, Written, named_derivations

Reads = Literal[
    "dependents",
    "verbs",
    "frames",
    "arguments",
    "instances",
    "fillers",
    "vallex_frames",
    "slots",
    "lexemes",
    "derivations",
    "unserved_verbs",
]


def borrow(tables: Tables[Reads]) -> Written[Literal["family_votes"]]:
    """Votes for the arguments of the `unserved_verbs`, which have none."""
    if tables.derivations.is_empty() or tables.slots.is_empty():
        return {"family_votes": pl.DataFrame(schema=VOTES)}
    verbs = tables.verbs.join(tables["unserved_verbs"], on="id", how="semi")
    lent = entries_under(tables, _close_relatives(verbs, tables))
    entries = {verb: own for (_, verb), own in lent.items()}
    _, borrowed = match_frames(match_uses(tables, entries)[1].values())
    weakened = borrowed.with_columns(pl.col("weight") * p.RELATIVE_WEIGHT)
    return {"family_votes": as_votes(weakened, "family")}


def _close_relatives(verbs: pl.DataFrame, tables: Tables[Reads]) -> pl.DataFrame:
    """The `lang` and the id of each `verb`, with the `headword` of each of its close relatives."""
    edges = named_derivations(tables).filter(base_upos="VERB", derived_upos="VERB")
    close: dict[tuple[str, str], set[str]] = {}
    for lang, base, derived in edges.select("lang", "base_lemma", "derived_lemma").iter_rows():
        if differs_in_suffix(base, derived):
            close.setdefault((lang, base), set()).add(derived)
            close.setdefault((lang, derived), set()).add(base)
    rows = [
        (lang, verb, " ".join(relative if word == own else word for word in headword.split()))
        for verb, lang, headword, lemma in verbs.select("id", "lang", "headword", "lemma").rows()
        for own in [lexeme_of(headword, lemma)]
        for relative in close.get((lang, own), ())
    ]
    return pl.DataFrame(rows, {"lang": pl.Categorical, "verb": str, "headword": str}, orient="row")
