"""A verb with no votes from a Vallex or a link uses the entries of its close relatives."""

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.functors.matching import match_frames
from lexicon.frames.functors.votes import as_votes
from lexicon.frames.vallex.entries import entries_under
from lexicon.frames.vallex.uses import match_uses
from lexicon.model import differs_in_suffix, lexeme_of
from lexicon.storage.tables.values import Tables, named_derivations


def borrow(votes: pl.DataFrame, arguments: pl.DataFrame, tables: Tables) -> pl.DataFrame:
    """Votes for the arguments of the verbs that have none."""
    if tables.derivations.is_empty() or tables.slots.is_empty():
        return votes.clear()
    served = arguments.join(votes, on="argument", how="semi")
    verbs = tables.verbs.join(served, left_on="id", right_on="verb", how="anti")
    lent = entries_under(tables, _close_relatives(verbs, tables))
    entries = {verb: own for (_, verb), own in lent.items()}
    _, borrowed = match_frames(match_uses(tables, entries)[1].values())
    return as_votes(borrowed.with_columns(pl.col("weight") * p.RELATIVE_WEIGHT), "family")


def _close_relatives(verbs: pl.DataFrame, tables: Tables) -> pl.DataFrame:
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
