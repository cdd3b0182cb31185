"""The functors of single words: those of their frame, unless their use matches otherwise."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.functors.choice import distinct_actants
from lexicon.frames.functors.defaults import adverbial_functor
from lexicon.frames.functors.matching import functor_shares
from lexicon.frames.vallex.entries import PLACES
from lexicon.frames.vallex.uses import Reading, Uses
from lexicon.storage.tables.values import Tables

_COLUMNS = pl.selectors.by_name("functor", "functor_source")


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


def listed_places(tables: Tables, uses: Uses, readings: Mapping[int, Reading]) -> pl.DataFrame:
    """The `occurrence`, `slot` and `functor` of each adjunct that a Vallex requires.

    The `fillers` of `tables` hold those of the verbs that were matched earlier.
    """
    rows = [
        (number, index, max(shares, key=shares.__getitem__))
        for number, (use, matches) in readings.items()
        if any(complement.adjunct for complement in use.complements)
        for index, shares in enumerate(functor_shares(matches))
        if shares and use.complements[index].adjunct
    ]
    found = pl.DataFrame(rows, {"use": pl.UInt32, "index": pl.Int64, "functor": str}, orient="row")
    fresh = uses.members.join(found, on="use").join(uses.adjuncts, on=["occurrence", "index"])
    stored = tables.fillers.filter(
        pl.col("functor").is_in(PLACES), position=0, functor_source="vallex"
    )
    return pl.concat(
        rows.select("occurrence", "slot", pl.col("functor").cast(pl.String))
        for rows in (fresh, stored.join(uses.members, on="occurrence", how="anti"))
    )


def with_guessed_places(tables: Tables, listed: Collection[str]) -> pl.DataFrame:
    """The fillers, with a guessed functor on the directions and places that their verbs require.

    These are in no frame. For the verbs whose ids are `listed`, the Vallex alone decides.
    """
    frames = tables.frames.select(
        "verb", "lang", frame="id", uses=pl.col("count").sum().over("verb")
    )
    with_place = pl.col("occurrence").n_unique().over("verb")
    places = (
        tables.fillers.filter(position=0, reason="adverbial")
        .select("occurrence", "slot")
        .join(tables.instances.select("occurrence", "frame"), on="occurrence")
        .join(frames.filter(~pl.col("verb").is_in(list(listed))), on="frame")
        .filter(with_place >= p.REQUIRED_PLACE_SHARE * pl.col("uses"))
        .join(tables.dependents.select("occurrence", "slot", "form"), on=["occurrence", "slot"])
    )
    kinds = places.select("lang", "form").unique()
    functors = pl.Series([adverbial_functor(*kind) for kind in kinds.rows()], dtype=pl.Categorical)
    guessed = places.join(kinds.with_columns(functor=functors), on=kinds.columns).select(
        "occurrence", "slot", "functor", functor_source=pl.lit("default", pl.Categorical)
    )
    return tables.fillers.update(guessed, on=["occurrence", "slot"])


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
            {functor: 1.0} if source == "manual" else found or {functor: p.INHERITED_WEIGHT}
            for found, (functor, source) in zip(shares, inherited, strict=True)
        ]
        for index, functor in enumerate(distinct_actants(claims)):
            if inherited[index][1] == "manual":
                continue
            if functor in shares[index]:
                yield number, index, functor, "vallex"
            elif functor != inherited[index][0]:
                yield number, index, functor, "default"
