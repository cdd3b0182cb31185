"""What the matched Vallex entries say of a frame: its `matches`, and votes for functors."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Literal

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.functors.arguments import filled_slots
from lexicon.frames.functors.votes import as_votes
from lexicon.frames.vallex.entries import verb_entries
from lexicon.frames.vallex.uses import Match, Reading, Uses, match_uses
from lexicon.storage.tables.values import Tables, Written, from_rows

Reads = Literal[
    "occurrences",
    "dependents",
    "verbs",
    "frames",
    "arguments",
    "instances",
    "fillers",
    "vallex_frames",
    "slots",
]


def match_vallex(
    tables: Tables[Reads],
) -> Written[Literal["matches", "entry_votes", "readings", "listed_verbs"]]:
    """Match the verbs that have Vallex entries, which are the `listed_verbs`, with those."""
    entries = verb_entries(tables)
    uses, readings = match_uses(tables, entries)
    matches, votes = match_frames(readings.values())
    return {
        "matches": matches,
        "entry_votes": votes,
        "readings": _own_readings(uses, readings),
        "listed_verbs": tables.verbs.filter(pl.col("id").is_in(list(entries))).select("id", "lang"),
    }


def _own_readings(uses: Uses, readings: Mapping[int, Reading]) -> pl.DataFrame:
    """The occurrences for which the functors of their frame may fail, since it has several uses
    or they have an adjunct that an entry requires.

    Each complement has its `index`, its `slot` if it is an adjunct, and `functors` with `shares`.
    """
    counts = Counter(use.frame for use, _ in readings.values())
    rows = [
        (number, use.frame, index, list(shares), list(shares.values()))
        for number, (use, matches) in readings.items()
        if counts[use.frame] > 1 or any(complement.adjunct for complement in use.complements)
        for index, shares in enumerate(functor_shares(matches))
    ]
    schema = {"use": pl.UInt32, "frame": pl.String, "index": pl.Int64}
    lists = {"functors": pl.List(pl.String), "shares": pl.List(pl.Float64)}
    complements = pl.DataFrame(rows, {**schema, **lists}, orient="row")
    return uses.members.join(complements, on="use").join(
        uses.adjuncts, on=["occurrence", "index"], how="left"
    )


def functor_shares(matches: Sequence[Match]) -> list[dict[str, float]]:
    """For each complement, what the entries together say its functor is; nothing if too little."""
    shares: list[dict[str, float]] = [defaultdict(float) for _ in matches[0].slots]
    for entry, share, positions in matches:
        for found, position in zip(shares, positions, strict=True):
            if position and (functor := entry.slots[position - 1].functor):
                found[functor] += share
    return [found if sum(found.values()) >= p.SETTLED_SHARE else {} for found in shares]


def match_frames(readings: Iterable[Reading]) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The table `matches`, and the votes of the entries: a frame is the sum of its uses."""
    by_frame = defaultdict(list)
    for reading in readings:
        by_frame[reading.use.frame].append(reading)
    matches, votes = [], []
    for frame, own in by_frame.items():
        mixed = _mixed(own)
        matches += [(frame, *kept) for kept in _kept(mixed)]
        votes += [
            (f"{frame}.{position}", *share)
            for position, shares in enumerate(functor_shares(mixed), 1)
            for share in shares.items()
        ]
    voted = pl.DataFrame(votes, {"argument": str, "functor": str, "weight": float}, orient="row")
    voted = voted.filter(pl.col("weight") >= p.LEAST_VOTE).with_columns(path="argument")
    return from_rows("matches", matches).sort("frame", "vallex_frame"), as_votes(voted, "vallex")


def stored_votes(matches: pl.DataFrame, tables: Tables[Literal["slots"]]) -> pl.DataFrame:
    """The votes of the entries for frames that were matched earlier."""
    return as_votes(
        filled_slots(matches, tables)
        .filter(pl.col("functor") != "")
        .group_by("argument", "functor")
        .agg(weight=pl.col("score").sum().round(9))
        .filter(pl.col("weight").sum().over("argument") >= p.SETTLED_SHARE)
        .with_columns(path="argument"),
        "vallex",
    )


def _mixed(readings: Sequence[Reading]) -> list[Match]:
    count = sum(use.occurrences for use, _ in readings)
    arguments = sum(not complement.adjunct for complement in readings[0].use.complements)
    return [
        Match(entry, share * use.occurrences / count, slots[:arguments])
        for use, matches in readings
        for entry, share, slots in matches
    ]


def _kept(matches: Sequence[Match]) -> list[tuple[str, float, tuple[int, ...]]]:
    """Each entry that places any argument, with its whole share and its likeliest slots."""
    shares: dict[str, float] = defaultdict(float)
    slots = {}
    for match in sorted(matches, key=lambda match: match.share):
        if any(match.slots) or not match.slots:
            shares[match.entry.id] += match.share
            slots[match.entry.id] = match.slots
    least = min(p.LEAST_FRAME_MATCH, max(shares.values(), default=0))
    return [(key, round(share, 3), slots[key]) for key, share in shares.items() if share >= least]
