"""Give every argument a functor, and then every word that fills one."""

import polars as pl

from lexicon.functors.arguments import describe_arguments
from lexicon.functors.borrowing import borrow
from lexicon.functors.choice import choose_functors
from lexicon.functors.fillers import label_fillers
from lexicon.functors.manual import with_manual_fillers, with_manual_votes
from lexicon.functors.matching import match_frames, stored_votes
from lexicon.functors.phrasemes import with_fixed_words
from lexicon.functors.projection import project
from lexicon.functors.provenance import projections, slot_fillings
from lexicon.functors.votes import generalise
from lexicon.tables.values import Tables
from lexicon.vallex.entries import verb_entries
from lexicon.vallex.uses import match_uses


def assign_functors(
    tables: Tables, verbs: pl.Series | None = None, fixed: pl.DataFrame | None = None
) -> Tables:
    """The lexicon with `matches`, and with functors on its `arguments` and `fillers`.

    Given the ids of some `verbs`, only these are matched anew, and only their fillers are right.
    `fixed` has the `occurrence`, `slot` and `functor` of the fixed words of idioms.
    """
    anew = pl.lit(True) if verbs is None else pl.col("id").is_in(verbs.implode())
    entries = verb_entries(tables.having(verbs=tables.verbs.filter(anew)))
    uses, readings = match_uses(tables, entries)
    matches, votes = match_frames(readings.values())
    others = tables.frames.join(tables.verbs.filter(~anew), left_on="verb", right_on="id")
    kept = tables.matches.filter(pl.col("frame").is_in(others["id"].implode()))
    tables = tables.having(matches=pl.concat([matches, kept]))

    # Each step sees the votes of those before it, and adds its own.
    arguments = describe_arguments(tables)
    votes = with_manual_votes(pl.concat([votes, stored_votes(kept, tables)]), arguments, tables)
    votes = pl.concat([votes, project(votes, arguments, tables)])
    votes = pl.concat([votes, generalise(votes, arguments)])
    votes = pl.concat([votes, borrow(votes, arguments, tables)])

    chosen = choose_functors(arguments, votes).rename({"argument": "id"})
    unlabelled = tables.arguments.drop(pl.selectors.starts_with("functor"))
    tables = tables.having(arguments=unlabelled.join(chosen, on="id", maintain_order="left"))
    fillers = label_fillers(tables, uses, readings)
    tables = tables.having(fillers=with_manual_fillers(fillers, tables))
    if fixed is not None:
        tables = with_fixed_words(tables, fixed)
    return tables.having(projections=projections(tables), slot_fillings=slot_fillings(tables))
