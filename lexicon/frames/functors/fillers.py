"""The functors of single words: those of their frame, unless their use matches otherwise."""

from collections.abc import Iterator
from typing import Literal

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.functors.choice import distinct_actants
from lexicon.frames.functors.defaults import adverbial_functor
from lexicon.storage.tables.values import Tables

_COLUMNS = pl.selectors.by_name("functor", "functor_source")

GuessedPlacesReads = Literal["dependents", "frames", "instances", "fillers", "listed_verbs"]
FillersFunctorsReads = Literal["arguments", "instances", "fillers", "readings"]


def fillers_with_functors(tables: Tables[FillersFunctorsReads]) -> pl.DataFrame:
    """The table `fillers`, given the functors of `tables.arguments`."""
    inherited = tables.arguments.select(
        pl.col("frame").cast(pl.Categorical), "position", _COLUMNS.cast(pl.Categorical)
    )
    frames = tables.instances.select("occurrence", pl.col("frame").cast(pl.Categorical))
    own = pl.DataFrame(
        list(_exceptions(tables.arguments, tables["readings"])),
        {"use": pl.UInt32, "index": pl.Int64, "functor": str, "functor_source": str},
        orient="row",
    )
    own = tables["readings"].join(own.with_columns(_COLUMNS.cast(pl.Categorical)), ["use", "index"])
    arguments = own.select("occurrence", _COLUMNS, position=(pl.col("index") + 1).cast(pl.Int32))
    adjuncts = own.drop_nulls("slot")
    return (
        tables.fillers.drop(_COLUMNS)
        .join(frames, on="occurrence", how="left", maintain_order="left")
        .join(inherited, on=["frame", "position"], how="left", maintain_order="left")
        .with_columns(_COLUMNS.fill_null(""))
        .update(arguments, on=["occurrence", "position"])
        .update(adjuncts.select("occurrence", "slot", _COLUMNS), on=["occurrence", "slot"])
    )


def with_guessed_places(tables: Tables[GuessedPlacesReads]) -> pl.DataFrame:
    """The fillers, with a guessed functor on the directions and places that their verbs require.

    These are in no frame. For the `listed_verbs`, the Vallex alone decides.
    """
    frames = tables.frames.select(
        "verb", "lang", frame="id", uses=pl.col("count").sum().over("verb")
    )
    with_place = pl.col("occurrence").n_unique().over("verb")
    places = (
        tables.fillers.filter(position=0, reason="adverbial")
        .select("occurrence", "slot")
        .join(tables.instances.select("occurrence", "frame"), on="occurrence")
        .join(
            frames.join(tables["listed_verbs"], left_on="verb", right_on="id", how="anti"),
            on="frame",
        )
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
    arguments: pl.DataFrame, readings: pl.DataFrame
) -> Iterator[tuple[int, int, str, str]]:
    """A use, the index of a complement, and its functor and source, where the frame's may fail."""
    uses = readings.unique(["use", "index"]).sort("index").group_by("use", "frame")
    rows = arguments.join(readings, on="frame", how="semi").select("id", _COLUMNS)
    of_frame = {argument: (functor, source) for argument, functor, source in rows.iter_rows()}
    for number, frame, functors, weights in uses.agg("functors", "shares").iter_rows():
        shares = [dict(zip(*own, strict=True)) for own in zip(functors, weights, strict=True)]
        inherited = [of_frame.get(f"{frame}.{n + 1}", ("", "")) for n in range(len(shares))]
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
