"""Match all the occurrences of a verb with its Vallex entries.

Occurrences that look alike to a Vallex are one use, and are matched together. Most frames have one
use. An occurrence stands apart if it has the word of a phraseme, or a direction or a place that is
no part of its frame although some entry of the verb requires one.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.vallex.entries import VallexEntry
from lexicon.frames.vallex.matching import Complement, aligner, requires_place
from lexicon.storage.tables.values import Tables, cue

Reads = Literal["dependents", "verbs", "frames", "arguments", "instances", "fillers"]


class Use(NamedTuple):
    frame: str
    complements: tuple[Complement, ...]
    """The frame's arguments in order, and then any adjuncts."""
    occurrences: int


class Uses(NamedTuple):
    by_verb: dict[str, dict[int, Use]]
    """For the id of each verb, its uses by their numbers."""
    members: pl.DataFrame
    """The `use` of each `occurrence`."""
    adjuncts: pl.DataFrame
    """The `slot` of each adjunct of an `occurrence`, and its `index` among the complements."""


class Match(NamedTuple):
    entry: VallexEntry
    share: float
    slots: tuple[int, ...]
    """For each complement, its slot's position or 0."""


class Reading(NamedTuple):
    use: Use
    matches: list[Match]
    """The best first."""


def match_uses(
    tables: Tables[Reads], entries: Mapping[str, Sequence[VallexEntry]]
) -> tuple[Uses, dict[int, Reading]]:
    """The uses of the verbs that have `entries`, and the reading of each by its number."""
    uses = gather_uses(tables, entries)
    langs = dict(tables.verbs.select("id", "lang").iter_rows())
    readings: dict[int, Reading] = {}
    for verb, own in uses.by_verb.items():
        readings |= _read_verb(own, entries[verb], langs[verb])
    return uses, readings


def _read_verb(
    uses: Mapping[int, Use], entries: Sequence[VallexEntry], lang: str
) -> dict[int, Reading]:
    """A sense is likelier for standing early in the Vallex, and for suiting the other uses."""
    order = _normalised([entry.prior**2 for entry in entries], p.ORDER_SMOOTHING)
    aligners = [aligner(entry.slots, lang) for entry in entries]
    aligned = {
        number: [align(use.complements) for align in aligners] for number, use in uses.items()
    }
    shown = {
        number: _normalised(
            [prior * odds for prior, (odds, _) in zip(order, alignments, strict=True)],
            uses[number].occurrences ** p.USE_EXPONENT,
        )
        for number, alignments in aligned.items()
    }
    senses = [sum(column) for column in zip(order, *shown.values(), strict=True)]
    readings = {}
    for number, alignments in aligned.items():
        terms = zip(senses, shown[number], alignments, strict=True)
        shares = _normalised(
            [(sense - own) ** p.SENSE_EXPONENT * odds for sense, own, (odds, _) in terms]
        )
        matches = [
            Match(entry, share, slots)
            for entry, share, (_, slots) in zip(entries, shares, alignments, strict=True)
            if share >= min(p.LEAST_USE_MATCH, 1 / len(entries) / 2)
        ]
        readings[number] = Reading(uses[number], sorted(matches, key=lambda match: -match.share))
    return readings


def _normalised(weights: Sequence[float], total: float = 1) -> list[float]:
    # The likelihood of a parser's clause with hundreds of arguments is too small for a float.
    whole = sum(weights)
    return [total * (weight / whole if whole else 1 / len(weights)) for weight in weights]


def _frame_complements(arguments: pl.DataFrame) -> dict[str, tuple[Complement, ...]]:
    """The complements of each frame."""
    found: dict[str, tuple[Complement, ...]] = defaultdict(tuple)
    rows = arguments.sort("position").select("frame", "deprel", "form", pl.col("expressed") == 0)
    for frame, *complement in rows.iter_rows():
        found[frame] += (Complement(*complement),)
    return found


def gather_uses(tables: Tables[Reads], entries: Mapping[str, Sequence[VallexEntry]]) -> Uses:
    """The uses of the verbs that have `entries`."""
    frames = tables.frames.filter(pl.col("verb").is_in(list(entries))).select("verb", frame="id")
    instances = tables.instances.select("occurrence", "frame").join(frames, on="frame")
    marked = _distinguishing(tables, instances, entries)
    described = ["position", "deprel", "form", "lemma"]
    kinds = marked.select(described).unique().sort(described).with_row_index("kind")
    marked = marked.join(kinds, on=described).sort("occurrence", "kind", "slot")
    marked = marked.unique(["occurrence", "kind"], keep="first", maintain_order=True)
    members = instances.join(marked.group_by("occurrence").agg("kind"), "occurrence", "left")
    members = members.with_columns(pl.col("kind").fill_null([]))
    uses = (
        members.group_by("verb", "frame", "kind").len().sort("frame", "kind").with_row_index("use")
    )
    arguments = tables.arguments.join(frames, on="frame", how="semi")
    plain, kind_rows = _frame_complements(arguments), kinds.select(described).rows()
    by_verb: dict[str, dict[int, Use]] = defaultdict(dict)
    for number, verb, frame, own, count in uses.iter_rows():
        complements = list(plain[frame])
        for position, deprel, form, lemma in (kind_rows[kind] for kind in own):
            if position:
                complements[position - 1] = complements[position - 1]._replace(lemma=lemma)
            else:
                complements.append(Complement(deprel, form, adjunct=True))
        by_verb[verb][number] = Use(frame, tuple(complements), count)
    adjuncts = (
        marked.filter(pl.col("position") == 0)
        .join(arguments.group_by("frame").len(), on="frame", how="left", maintain_order="left")
        .select(
            "occurrence",
            "slot",
            index=pl.col("len").fill_null(0) + pl.int_range(pl.len()).over("occurrence"),
        )
    )
    members = members.join(uses, on=["frame", "kind"]).select("occurrence", "use")
    return Uses(by_verb, members, adjuncts)


def _distinguishing(
    tables: Tables[Reads], instances: pl.DataFrame, entries: Mapping[str, Sequence[VallexEntry]]
) -> pl.DataFrame:
    """The arguments with a `lemma` that an entry asks for, and the adjuncts that one may need."""
    dependents = (
        tables.dependents.lazy()
        .filter(pl.col("word") > 0)
        .join(instances.lazy(), on="occurrence")
        .join(tables.fillers.lazy(), on=["occurrence", "slot"])
        .select(
            pl.col("occurrence", "slot", "position", "verb", "frame"),
            pl.col("deprel", "form", "lemma").cast(pl.String),
            time=cue("time"),
        )
        .collect()
    )
    slots = {verb: {slot for entry in own for slot in entry.slots} for verb, own in entries.items()}
    asked = [(verb, word) for verb, own in slots.items() for slot in own for word in slot.words]
    worded = dependents.filter(pl.col("position") > 0).join(
        pl.DataFrame(asked, {"verb": str, "lemma": str}, orient="row"), ["verb", "lemma"], "semi"
    )
    loose = dependents.filter(pl.col("position") == 0, ~pl.col("time"))
    kinds = loose.select("verb", "deprel", "form").unique()
    kinds = kinds.join(tables.verbs.select("lang", verb="id"), on="verb")
    needed = [
        any(requires_place(Complement(deprel, form), slot, lang) for slot in slots[verb])
        for verb, deprel, form, lang in kinds.iter_rows()
    ]
    required = kinds.filter(pl.Series(needed, dtype=pl.Boolean))
    placed = loose.join(required, on=["verb", "deprel", "form"], how="semi")
    return pl.concat([worded, placed.with_columns(lemma=pl.lit(""))])
