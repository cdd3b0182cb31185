"""Give every argument a functor, and then every word that fills one."""

import polars as pl

from lexicon.frames.functors.arguments import describe_arguments
from lexicon.frames.functors.borrowing import borrow
from lexicon.frames.functors.choice import choose_functors
from lexicon.frames.functors.fillers import label_fillers, listed_places, with_guessed_places
from lexicon.frames.functors.manual import with_manual_fillers, with_manual_votes
from lexicon.frames.functors.matching import match_frames, stored_votes
from lexicon.frames.functors.phrasemes import with_fixed_words
from lexicon.frames.functors.projection import project
from lexicon.frames.functors.provenance import projections, slot_fillings
from lexicon.frames.functors.votes import generalise
from lexicon.frames.vallex.entries import verb_entries
from lexicon.frames.vallex.uses import match_uses
from lexicon.storage.tables.excerpts import of_verbs
from lexicon.storage.tables.values import Tables


def assign_functors(
    tables: Tables, verbs: pl.Series | None = None, fixed: pl.DataFrame | None = None
) -> Tables:
    """The lexicon with `matches`, and with functors on its `arguments` and `fillers`.

    Given the ids of some `verbs`, only their rows are made anew, and only their fillers are kept.
    `fixed` has the `occurrence`, `slot` and `functor` of the fixed words of idioms.
    """
    own = of_verbs(tables, verbs, ("verbs", "frames", "arguments", "instances", "fillers"))
    entries = verb_entries(own)
    uses, readings = match_uses(own, entries)
    matches, votes = match_frames(readings.values())
    kept = tables.matches.filter(~pl.col("frame").is_in(own.frames["id"].implode()))
    tables = tables.having(matches=pl.concat([matches, kept]))

    # Each step sees the votes of those before it, and adds its own.
    arguments = describe_arguments(tables)
    votes = with_manual_votes(pl.concat([votes, stored_votes(kept, tables)]), arguments, tables)
    votes = pl.concat(
        [votes, project(votes, listed_places(tables, uses, readings), arguments, tables)]
    )
    votes = pl.concat([votes, generalise(votes, arguments)])
    votes = pl.concat([votes, borrow(votes, arguments, tables)])

    wanted = arguments.join(own.frames, left_on="frame", right_on="id", how="semi")
    chosen = choose_functors(wanted, arguments, votes).rename({"argument": "id"})
    unlabelled = own.arguments.drop(pl.selectors.starts_with("functor"))
    own = own.having(
        arguments=unlabelled.join(chosen, on="id", maintain_order="left"), matches=matches
    )
    own = own.having(fillers=label_fillers(own, uses, readings))
    own = own.having(fillers=with_guessed_places(own, entries))
    own = own.having(fillers=with_manual_fillers(own.fillers, own))
    if fixed is not None:
        own = with_fixed_words(own, fixed)
    tables = tables.having(
        arguments=tables.arguments.update(own.arguments, on="id"),
        fillers=own.fillers,
        slot_fillings=slot_fillings(own),
    )
    return tables.having(projections=projections(tables))
