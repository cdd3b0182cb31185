"""The functors of single words: those of their frame, unless their use matches otherwise."""

from collections import Counter
from collections.abc import Iterator, Mapping

import polars as pl

from lexicon.functors.choice import distinct_actants
from lexicon.functors.matching import functor_shares
from lexicon.tables.values import Tables
from lexicon.vallex.uses import Reading, Uses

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
            {functor: 1.0} if source == "manual" else found or {functor: _INHERITED}
            for found, (functor, source) in zip(shares, inherited, strict=True)
        ]
        for index, functor in enumerate(distinct_actants(claims)):
            if inherited[index][1] == "manual":
                continue
            if functor in shares[index]:
                yield number, index, functor, "vallex"
            elif functor != inherited[index][0]:
                yield number, index, functor, "default"
