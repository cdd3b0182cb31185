"""The Vallex entries that an occurrence may have, and the slots that it fills in each.

Unlike a frame's match, this looks at all that hangs on the verb: what was taken for an adjunct or
an adverbial clause is evidence for an entry that lists its form. Occurrences whose complements have
the same shapes are one use, and are matched once.
"""

from functools import lru_cache
from typing import Literal, NamedTuple

import polars as pl

from lexicon.frames.parameters import POSSIBLE_FIT, USUAL_FIT
from lexicon.frames.vallex.entries import PHRASEMES, Slot, entries_by_headword
from lexicon.frames.vallex.matching import Complement, fit
from lexicon.senses.evidence import category, children_of
from lexicon.storage.tables.values import Tables, cue
from lexicon.syntax.trees import SUBJECTS

_SHAPE = ["headword", "deprel", "form", "asked", "standing", "animacy"]
"""What a Vallex can tell of a complement. `asked` is its lemma, if an entry asks for that word."""

Reads = Literal["sentences", "occurrences", "vallex_frames", "slots"]


class Candidates(NamedTuple):
    """Headwords, entries, uses and shapes are numbered."""

    entries: pl.DataFrame
    """Each `entry` of each `headword`, in the Vallex's order: `vallex_frame` and `revisions`."""
    slots: pl.DataFrame
    """Those of each `entry`, as in the table of that name. One may be the `subject`."""
    uses: pl.DataFrame
    """The `headword` and `use` of each `occurrence`."""
    pairs: pl.DataFrame
    """Each `use`, of `count` occurrences, with every `entry` whose fixed words it has."""
    filled: pl.DataFrame
    """For such a pair, each slot that is filled, with the `_SHAPE` that fills it and its `fit`."""
    complements: pl.DataFrame
    """The `occurrence`, `slot` and `shape` of each. `slot` is 0 for a word that is no dependent."""


def find_candidates(
    tables: Tables[Reads], occurrences: pl.DataFrame, dependents: pl.DataFrame
) -> Candidates:
    entries = _entries(tables, occurrences)
    slots = entries.select("headword", "entry", "lang", frame="vallex_frame").join(
        tables.slots.drop("id"), on="frame"
    )
    slots = slots.with_columns(subject=_takes_the_subject())
    headwords = entries.select("lang", "verb", "headword").unique()
    occurrences = occurrences.join(headwords, on=["lang", "verb"])
    complements = _complements(tables, occurrences, dependents, slots)
    shapes = complements.select(_SHAPE).unique().sort(_SHAPE).with_row_index("shape")
    fits = _fits(shapes, slots)
    complements = complements.join(shapes, on=_SHAPE).select("occurrence", "slot", "shape")
    complements = complements.join(fits, on="shape", how="semi")
    uses = (
        occurrences.select("headword", occurrence="id")
        .join(complements.group_by("occurrence").agg(pl.col("shape").sort()), "occurrence", "left")
        .with_columns(use=pl.col("occurrence").min().over("headword", "shape"))
    )
    own = complements.filter(pl.col("occurrence").is_in(uses["use"].implode()))
    own = own.select("shape", use="occurrence").sort("use", "shape").with_row_index("complement")
    pairs = _pairs(uses, entries, slots, own, fits)
    return Candidates(
        entries, slots, uses.drop("shape"), pairs, _filled(pairs, own, fits), complements
    )


def _takes_the_subject() -> pl.Expr:
    """The actor's slot, unless that is oblique; then the first that lists the nominative."""
    functor, forms, position = pl.col("functor"), pl.col("forms"), pl.col("position")
    is_bare = forms.list.eval(pl.element().is_in(["", "*", "Abs", "Erg"])).list.any()
    may = forms.list.contains("Nom") | (is_bare & (functor == "ACT"))
    return may & (position == position.filter(may).min().over("entry"))


def _entries(tables: Tables[Reads], occurrences: pl.DataFrame) -> pl.DataFrame:
    listed = entries_by_headword(tables, occurrences)
    rows = [
        (*verb, number, entry.id, entry.revisions)
        for number, verb in enumerate(sorted(listed))
        for entry in listed[verb]
    ]
    names = dict.fromkeys(("lang", "verb"), pl.Categorical)
    others = {"headword": pl.Int32, "vallex_frame": pl.String, "revisions": pl.Int32}
    return pl.DataFrame(rows, names | others, orient="row").with_row_index("entry")


def _complements(
    tables: Tables[Reads], occurrences: pl.DataFrame, dependents: pl.DataFrame, slots: pl.DataFrame
) -> pl.DataFrame:
    """The dependents, and the adverbs and adverbial clauses, with the columns of `_SHAPE`."""
    headwords = occurrences.select("headword", occurrence="id")
    is_argument = pl.col("position") > 0
    dependents = dependents.join(headwords, on="occurrence")
    own = dependents.filter(is_argument | ~cue("time")).select(
        ["occurrence", "headword", "slot", "deprel", "form", "lemma"],
        standing=pl.when(pl.col("word") == 0)
        .then(category("elided"))
        .when(is_argument)
        .then(category("argument"))
        .otherwise(category("adjunct")),
        animacy=pl.when(cue("animate")).then(1).when(upos="NOUN").then(-1).otherwise(0),
    )
    is_clause = pl.col("relation").is_in(["advcl", "acl", "dep"]) & (pl.col("marker") != "")
    loose = (
        children_of(tables, occurrences)
        .filter(is_clause | (pl.col("relation") == "advmod"))
        .join(dependents, on=["occurrence", "word"], how="anti")
        .join(headwords, on="occurrence")
        .select(
            ["occurrence", "headword"],
            slot=0,
            deprel=pl.when(is_clause).then(category("ccomp")).otherwise(category("advmod")),
            form=pl.when(is_clause).then(pl.col("marker") + "+Fin").otherwise(pl.lit("")),
            lemma="token",
            standing=category("loose"),
            animacy=0,
        )
    )
    asked = slots.select("headword", lemma="words").explode("lemma", empty_as_null=False).unique()
    asked = asked.cast({"lemma": pl.Categorical}).with_columns(asked="lemma")
    return (
        pl.concat([own, loose.cast(own.schema)])
        .join(asked, on=["headword", "lemma"], how="left")
        .with_columns(pl.col("asked").fill_null(""))
        # Any verb takes any adverb, so one says something only as the word of an idiom.
        .filter((pl.col("slot") > 0) | (pl.col("deprel") != "advmod") | (pl.col("asked") != ""))
    )


@lru_cache(maxsize=1 << 16)
def _fit(deprel: str, form: str, listed: str, functor: str, lang: str) -> float:
    return fit(Complement(deprel, form), Slot(functor, "", (listed,), ()), lang)


def with_fit(pairs: pl.DataFrame) -> pl.DataFrame:
    """Rows with a `deprel` and `form`, each once for every form `listed` in the `forms` of a slot
    with a `functor` in a `lang`, and with their `fit`. Those that do not fit are left out."""
    keys = ["deprel", "form", "listed", "usual_of", "lang"]
    pairs = (
        pairs.with_columns(listed="forms")
        .drop("forms")
        .explode("listed", empty_as_null=False)
        .with_columns(usual_of=pl.when(listed="*").then("functor").otherwise(category("")))
    )
    kinds = pairs.select(keys).unique()
    fits = pl.Series([_fit(*kind) for kind in kinds.iter_rows()], dtype=pl.Float64)
    return pairs.join(kinds.with_columns(fit=fits).filter(fits > 0), on=keys).drop("usual_of")


def _fits(shapes: pl.DataFrame, slots: pl.DataFrame) -> pl.DataFrame:
    """Each `shape` with each slot that it can fill, in the `order` in which they choose."""
    is_fixed = pl.col("functor").is_in(PHRASEMES)
    # Many slots are alike in all that decides whether a form fits.
    kind = ["lang", "functor", "forms"]
    slots = slots.with_row_index("kind").with_columns(
        pl.col("kind").first().over(kind),
        clausal=pl.col("forms").list.join(" ").str.contains("Fin|Inf"),
    )
    described = slots.select(
        "headword", "entry", "position", "functor", "status", "subject", "kind", "clausal"
    )
    words = slots.filter(is_fixed).select("entry", "position", asked="words")
    words = words.explode("asked", empty_as_null=False).unique().cast({"asked": pl.Categorical})
    pairs = pl.concat(
        [
            shapes.join(described.filter(~is_fixed), on="headword"),
            shapes.join(described.join(words, ["entry", "position"]), on=["headword", "asked"]),
        ]
    )
    label = ["deprel", "form", "kind"]
    kinds = pairs.select(label).unique().join(slots.select("kind", *kind).unique("kind"), "kind")
    best = with_fit(kinds).sort(-pl.col("fit"), "listed").unique(label, keep="first")
    is_core = pl.col("standing").is_in(["argument", "elided"])
    least = pl.when(is_core | is_fixed).then(POSSIBLE_FIT).otherwise(USUAL_FIT)
    return (
        pairs.join(best.select(*label, "fit", usual=pl.col("listed") == "*"), on=label)
        .filter(pl.col("fit") >= least)
        .filter(is_core | (pl.col("functor") != "ACT"))
        .sort(
            ~is_fixed,
            pl.col("standing") != "argument",
            -pl.col("fit"),
            pl.col("deprel").is_in(SUBJECTS) != pl.col("subject"),
            pl.col("status") != "obligatory",
            "position",
            "shape",
        )
        .with_row_index("order")
    )


def _pairs(
    uses: pl.DataFrame,
    entries: pl.DataFrame,
    slots: pl.DataFrame,
    complements: pl.DataFrame,
    fits: pl.DataFrame,
) -> pl.DataFrame:
    is_fixed = pl.col("functor").is_in(PHRASEMES)
    counts = uses.group_by("headword", "use").len("count")
    plain = entries.join(slots.filter(is_fixed), on="entry", how="anti").select("headword", "entry")
    worded = (
        complements.join(fits.filter(is_fixed), on="shape")
        .group_by("use", "entry")
        .agg(len=pl.col("position").n_unique())
        .join(slots.filter(is_fixed).group_by("entry").len(), on=["entry", "len"], how="semi")
    )
    pairs = pl.concat([counts.join(plain, "headword"), counts.join(worded.drop("len"), "use")])
    # A verb that is listed only in idioms has one of them, even if the parser lost the word.
    first = entries.group_by("headword").agg(pl.col("entry").min())
    return pl.concat([pairs, counts.join(pairs, "use", "anti").join(first, "headword")])


def _filled(pairs: pl.DataFrame, complements: pl.DataFrame, fits: pl.DataFrame) -> pl.DataFrame:
    """Slots are given in the order of fit, and a complement that loses its slot tries once more."""
    choices = (
        complements.join(fits.select("shape", "entry", "position", "order"), on="shape")
        .join(pairs, on=["use", "entry"], how="semi")
        .select(
            "use",
            "order",
            # One number is much quicker to compare than two or three.
            taker=pl.col("entry").cast(pl.UInt64) * 2**32 + pl.col("complement"),
            place=pl.struct("use", "entry", "position").hash(),
        )
        .sort("order", "taker")
    )

    def chosen(rows: pl.DataFrame) -> pl.DataFrame:
        favourites = rows.filter(pl.col("taker").is_first_distinct())
        return favourites.filter(pl.col("place").is_first_distinct())

    first = chosen(choices)
    rest = choices.filter(~pl.col(name).is_in(first[name].implode()) for name in ("taker", "place"))
    return pl.concat([first, chosen(rest)]).select("use", "order").join(fits, on="order")
