"""Give every argument a functor, and then every word that fills one."""

from typing import Literal

import polars as pl

from lexicon.frames.functors.arguments import describe_arguments
from lexicon.frames.functors.choice import choose_functors
from lexicon.frames.functors.fillers import fillers_with_functors, with_guessed_places
from lexicon.frames.functors.manual import with_manual_fillers, with_manual_votes
from lexicon.frames.functors.matching import stored_votes
from lexicon.frames.functors.phrasemes import with_fixed_words
from lexicon.frames.functors.projection import project
from lexicon.frames.functors.provenance import slot_fillings
from lexicon.frames.functors.votes import generalise
from lexicon.storage.tables.values import Tables, Written, conform

ProjectFunctorsReads = Literal[
    "verbs",
    "frames",
    "arguments",
    "translations",
    "correspondences",
    "vallex_frames",
    "slots",
    "slot_pairs",
    "matches",
    "corrections",
    "argument_usage",
    "entry_votes",
    "place_votes",
    "renewed",
]
LabelFillersReads = Literal[
    "occurrences",
    "dependents",
    "frames",
    "arguments",
    "instances",
    "fillers",
    "slots",
    "matches",
    "corrections",
    "fixed_words",
    "listed_verbs",
    "readings",
]
LabelArgumentsReads = Literal[
    "arguments", "described_arguments", "family_votes", "renewed", "votes"
]


def project_functors(
    tables: Tables[ProjectFunctorsReads],
) -> Written[Literal["described_arguments", "votes", "unserved_verbs"]]:
    """The votes of Vallexes and of people, and all that follow from them along links."""
    arguments = describe_arguments(tables)
    earlier = tables.frames.join(tables["renewed"], left_on="verb", right_on="id", how="anti")
    kept = tables.matches.filter(pl.col("frame").is_in(earlier["id"].implode()))

    # Each step sees the votes of those before it, and adds its own.
    votes = pl.concat([tables["entry_votes"], stored_votes(kept, tables)])
    votes = with_manual_votes(votes, arguments, tables)
    votes = pl.concat([votes, project(votes, arguments, tables)])
    votes = pl.concat([votes, generalise(votes, arguments)])

    served = arguments.join(votes, on="argument", how="semi")
    unserved = tables["renewed"].join(served, left_on="id", right_on="verb", how="anti")
    return {"described_arguments": arguments, "votes": votes, "unserved_verbs": unserved}


def label_arguments(tables: Tables[LabelArgumentsReads]) -> Written[Literal["arguments"]]:
    """The arguments, with the functor that the votes give to each of the `renewed` verbs'."""
    described = tables["described_arguments"]
    wanted = described.join(tables["renewed"], left_on="verb", right_on="id", how="semi")
    votes = pl.concat([tables["votes"], tables["family_votes"]])
    chosen = choose_functors(wanted, described, votes).rename({"argument": "id"})
    unlabelled = tables.arguments.drop(pl.selectors.starts_with("functor"))
    labelled = conform("arguments", unlabelled.join(chosen, on="id"))
    return {"arguments": tables.arguments.update(labelled, on="id")}


def label_fillers(
    tables: Tables[LabelFillersReads],
) -> Written[Literal["arguments", "fillers", "slot_fillings"]]:
    """Give each word the functor of its argument, unless its own clause calls for another."""
    tables = tables.having(fillers=fillers_with_functors(tables))
    tables = tables.having(fillers=with_guessed_places(tables))
    tables = tables.having(fillers=with_manual_fillers(tables.fillers, tables))
    arguments, fillers = with_fixed_words(tables)
    return {"arguments": arguments, "fillers": fillers, "slot_fillings": slot_fillings(tables)}
