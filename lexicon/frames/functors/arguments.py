"""The arguments of a lexicon, each with its role in its frame and the Vallex slots it fills."""

from collections import Counter
from functools import lru_cache
from typing import Literal

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.vallex.adpositions import meanings_of
from lexicon.frames.vallex.forms import is_infinitive
from lexicon.model import split_label
from lexicon.storage.tables.values import Scans, Tables, Written, cue
from lexicon.syntax.trees import SUBJECTS

CROWDED = (
    "recipient",
    "predicative",
    "further oblique",
    "object beside a clause",
    "object beside an infinitive",
    "object beside a topic",
    "infinitive beside an object",
    "clause beside a topic",
)
"""The roles in which another argument of the frame may well be the PAT."""

Reads = Literal["verbs", "frames", "arguments", "argument_usage"]


@lru_cache(maxsize=1 << 14)
def roles(lang: str, label: str) -> tuple[str, ...]:
    """The role of each argument of a frame."""
    kinds = [_kind(lang, *split_label(argument)) for argument in label.split()]
    counts = Counter(kinds)
    return tuple(_role(kind, set(counts - Counter([kind]))) for kind in kinds)


def _role(kind: str, beside: set[str]) -> str:
    alone = beside.isdisjoint({"object", "clause", "infinitive", "predicative"})
    match kind:
        case "subject":
            return "subject beside a lone recipient" if beside == {"recipient"} else kind
        case "object":
            rivals = ("a clause", "an infinitive", "a topic")
            return next((f"object beside {r}" for r in rivals if r.split()[1] in beside), kind)
        case "infinitive":
            return "infinitive beside an object" if "object" in beside else "clause"
        case "clause":
            return "clause beside a topic" if "topic" in beside else kind
        case "recipient" | "predicative":
            return f"lone {kind}" if alone and "topic" not in beside else kind
        case "adverb":
            return kind
    alone &= kind == "topic" or "topic" not in beside
    return "lone oblique" if alone else "further oblique"


def _kind(lang: str, deprel: str, form: str) -> str:
    if deprel in SUBJECTS:
        return "subject"
    if deprel == "iobj" or (deprel in ("obj", "obl") and form == "Dat"):
        return "recipient"
    if deprel == "xcomp":
        return "infinitive" if is_infinitive(form) else "predicative"
    if deprel == "obl":
        # The genitive of `jemanden des Mordes anklagen` does the work of `of`.
        return "topic" if meanings_of(lang, form)[0] in ("topic", "possessor") else "oblique"
    return {"obj": "object", "ccomp": "clause", "advmod": "adverb"}[deprel]


def describe_arguments(tables: Tables[Reads]) -> pl.DataFrame:
    """Columns: argument, frame, position, lang, deprel, form, verb, headword, verb_count, role,
    and those of `count_usage`."""
    frames = tables.frames.select(
        "verb", "headword", "label", pl.col("lang").cast(pl.String), frame="id"
    )
    placed = pl.DataFrame(
        [
            (lang, label, position, role)
            for lang, label in frames.select("lang", "label").unique().iter_rows()
            for position, role in enumerate(roles(lang, label), 1)
        ],
        schema={"lang": pl.String, "label": pl.String, "position": pl.Int32, "role": pl.String},
        orient="row",
    )
    return (
        tables.arguments.select(
            "frame", "position", pl.col("deprel", "form").cast(pl.String), argument="id"
        )
        .join(frames, on="frame")
        .join(placed, on=["lang", "label", "position"])
        .join(tables.verbs.select(verb="id", verb_count="count"), on="verb")
        .join(tables["argument_usage"], on=["frame", "position"], how="left")
        .with_columns(pl.col("animate", "place").fill_null(0), pl.col("governed").fill_null(1))
        .drop("label")
    )


def count_usage(
    tables: Scans[Literal["dependents", "fillers", "instances"]],
) -> Written[Literal["argument_usage"]]:
    """The shares of an argument's nouns that are `animate` and that name a `place`, and the odds
    that it is `governed`: an actant, as opposed to an adverbial that the verb requires."""
    confidence, reason = pl.col("confidence"), pl.col("reason")
    governed = (
        pl.when(reason == "adverbial")
        .then(p.ADVERBIAL_ACTANT_ODDS)
        # Some treebanks give their label to required adverbials too.
        .when(reason.is_in(["core", "label"]))
        .then(1)
        .otherwise((confidence / (1 - confidence)).clip(upper_bound=p.MOST_ACTANT_ODDS))
    )
    overt = tables["dependents"].filter(pl.col("word") > 0, pl.col("deprel") != "nsubj")
    usage = (
        overt.select("occurrence", "slot", animate=cue("animate"), place=cue("place"))
        .join(tables["fillers"].filter(pl.col("position") > 0), on=["occurrence", "slot"])
        .join(tables["instances"], on="occurrence")
        .group_by("frame", "position")
        .agg(pl.col("animate", "place").mean(), governed=governed.mean().round(6))
    )
    return {"argument_usage": usage.collect(engine="streaming")}


def best_matches(tables: Tables) -> pl.DataFrame:
    """The best row of `matches` for each frame."""
    ranked = tables.matches.sort("score", "vallex_frame", descending=[True, False])
    return ranked.unique("frame", keep="first")


def filled_slots(matches: pl.DataFrame, tables: Tables[Literal["slots"]]) -> pl.DataFrame:
    """Each `argument`, with its `slot` in each match and that slot's `functor` and `status`."""
    return (
        matches.with_columns(position=pl.int_ranges(1, pl.col("slots").list.len() + 1))
        .explode("position", "slots", empty_as_null=False)
        .select(
            "score",
            "vallex_frame",
            argument=pl.format("{}.{}", "frame", "position"),
            slot=pl.format("{}.{}", "vallex_frame", "slots"),
        )
        .join(tables.slots.select("functor", "status", slot="id"), on="slot")
    )


def with_obligatoriness(arguments: pl.DataFrame, tables: Tables) -> pl.DataFrame:
    """The arguments with `obligatory`: whether the slot that gave each its functor is."""
    statuses = filled_slots(best_matches(tables), tables).select("status", origin="argument")
    # With no Vallex slot behind it, an oblique may well be optional, and a core argument hardly.
    is_core = ~pl.col("deprel").is_in(("obl", "advmod"))
    return (
        arguments.with_columns(origin=pl.col("functor_path").list.first().fill_null(pl.col("id")))
        .join(statuses, on="origin", how="left")
        .with_columns(obligatory=(pl.col("status") == "obligatory").fill_null(is_core))
        .drop("origin", "status")
    )
