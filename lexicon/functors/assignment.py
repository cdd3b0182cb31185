"""Give every argument a functor, and then every word that fills one."""

from collections import Counter
from collections.abc import Iterator, Mapping

import polars as pl

from lexicon.functors.arguments import describe_arguments
from lexicon.functors.borrowing import borrow
from lexicon.functors.choice import choose_functors, distinct_actants
from lexicon.functors.matching import functor_shares, match_frames
from lexicon.functors.projection import project
from lexicon.functors.votes import generalise
from lexicon.tables.values import Tables
from lexicon.vallex.entries import verb_entries
from lexicon.vallex.uses import Reading, Uses, match_uses


def assign_functors(tables: Tables) -> Tables:
    """The lexicon with `matches`, and with functors on its `arguments` and `fillers`."""
    arguments = describe_arguments(tables)
    uses, readings = match_uses(tables, verb_entries(tables))
    matches, votes = match_frames(readings.values())
    tables = tables.having(matches=matches)
    # Each step sees the votes of those before it, and adds its own.
    votes = pl.concat([votes, project(votes, arguments, tables)])
    votes = pl.concat([votes, generalise(votes, arguments)])
    votes = pl.concat([votes, borrow(votes, arguments, tables)])
    chosen = choose_functors(arguments, votes).rename({"argument": "id"})
    unlabelled = tables.arguments.drop(pl.selectors.starts_with("functor"))
    tables = tables.having(arguments=unlabelled.join(chosen, on="id", maintain_order="left"))
    return tables.having(fillers=label_fillers(tables, uses, readings))


_COLUMNS = pl.selectors.by_name("functor", "functor_source")

_INHERITED = 1e-3
"""A functor that an argument only has from its frame yields to one from a slot."""


def label_fillers(tables: Tables, uses: Uses, readings: Mapping[int, Reading]) -> pl.DataFrame:
    """The table `fillers`, given the functors of `tables.arguments`."""
    inherited = tables.arguments.select(
        pl.col("frame").cast(pl.Categorical), "position", _COLUMNS.cast(pl.Categorical)
    )
    frames = tables.instances.select("occurrence", pl.col("frame").cast(pl.Categorical))
    own = pl.DataFrame(
        list(_exceptions(tables.arguments, readings)),
        {"use": pl.UInt32, "index": pl.Int64, "functor": str, "functor_source": str},
        orient="row",
    )
    own = uses.members.join(own.with_columns(_COLUMNS.cast(pl.Categorical)), on="use")
    arguments = own.select("occurrence", _COLUMNS, position=(pl.col("index") + 1).cast(pl.Int32))
    adjuncts = own.join(uses.adjuncts, on=["occurrence", "index"])
    return (
        tables.fillers.drop(_COLUMNS)
        .join(frames, on="occurrence", how="left", maintain_order="left")
        .join(inherited, on=["frame", "position"], how="left", maintain_order="left")
        .with_columns(_COLUMNS.fill_null(""))
        .update(arguments, on=["occurrence", "position"])
        .update(adjuncts.select("occurrence", "slot", _COLUMNS), on=["occurrence", "slot"])
    )


def _exceptions(
    arguments: pl.DataFrame, readings: Mapping[int, Reading]
) -> Iterator[tuple[int, int, str, str]]:
    """A use, the index of a complement, and its functor and source, where the frame's may fail."""
    counts = Counter(use.frame for use, _ in readings.values())
    apart = {
        number: reading
        for number, reading in readings.items()
        if counts[reading.use.frame] > 1 or any(c.adjunct for c in reading.use.complements)
    }
    frames = [use.frame for use, _ in apart.values()]
    rows = arguments.filter(pl.col("frame").is_in(frames)).select("id", _COLUMNS)
    of_frame = {argument: (functor, source) for argument, functor, source in rows.iter_rows()}
    for number, (use, matches) in apart.items():
        shares = functor_shares(matches)
        inherited = [of_frame.get(f"{use.frame}.{n + 1}", ("", "")) for n in range(len(shares))]
        claims = [
            found or {functor: _INHERITED}
            for found, (functor, _) in zip(shares, inherited, strict=True)
        ]
        for index, functor in enumerate(distinct_actants(claims)):
            if functor in shares[index]:
                yield number, index, functor, "vallex"
            elif functor != inherited[index][0]:
                yield number, index, functor, "default"
