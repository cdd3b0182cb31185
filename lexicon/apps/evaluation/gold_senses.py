"""Score senses against sense-tagged sentences, beside the plain ways of grouping a verb."""

import polars as pl

from lexicon.frames.vallex.entries import entries_by_headword
from lexicon.pipeline.derive import worked_out
from lexicon.senses.assignment import assign_senses
from lexicon.senses.evidence import commonest, dependents_of
from lexicon.senses.tags import as_stored, place_tags
from lexicon.senses.training import follow_tags
from lexicon.storage.tables.values import Tables

Row = dict[str, object]

_FREQUENT = 30
_DOMINANT = 0.9
_VERB = ["lang", "verb"]


def score_senses(tables: Tables, lang: str, tags: pl.DataFrame, folds: int = 0) -> list[Row]:
    """A row for the lexicon's senses and one for each baseline; with `folds`, also for senses
    learnt from the tags, by cross-validation.

    What the lexicon has learnt from the tags that are scored, and a person's corrections, are left
    out.
    """
    gold = place_tags(tables, lang, tags)
    tables = tables.having(sense_tags=tables.sense_tags.join(as_stored(gold), on="id", how="anti"))
    tables = worked_out(tables, "translated", "fixed_words")
    tables = tables.having(occurrences=tables.occurrences.filter(lang=lang))
    assignment = assign_senses(tables)
    frames = tables.instances.select("occurrence", key="frame", guess=None)
    methods = {
        "senses": with_guesses(tables, assignment),
        "one a headword": _first_entries(tables, gold),
        "frames": frames,
    }
    if folds:
        methods |= _cross_validated(tables, assignment, gold, folds)
    return [{"method": name} | score(gold, found) for name, found in methods.items()]


def with_guesses(tables: Tables, assignment: pl.DataFrame) -> pl.DataFrame:
    """The assignment with the tag that it would `guess`: the one it learnt, or else its entry."""
    entries = tables.vallex_frames.select("entry", vallex_frame="id")
    learnt = pl.col("key").str.extract(r"(?s)^tag:(.*)")
    return assignment.join(entries, on="vallex_frame", how="left").select(
        "occurrence", "key", guess=pl.coalesce(learnt, "entry")
    )


def score(gold: pl.DataFrame, found: pl.DataFrame) -> Row:
    """The measures, as percentages, of the `key` and `guess` that were found for each occurrence.

    Verbs are compared under the first word of the gold's lemma, so `take` and `take_off` are one.
    """
    lemma = pl.col("lemma").replace("", None).fill_null(pl.col("verb").cast(pl.String))
    rows = gold.join(found, on="occurrence").with_columns(
        lemma=lemma.str.extract(r"[^ _]+", 0), group=pl.struct("verb", "key")
    )
    right = (rows["guess"].cast(pl.String) == rows["tag"]).sum()
    b_cubed, rand = compare(rows)
    shares = {"b_cubed": b_cubed, "rand": rand, "entry": right / rows.height if right else None}
    percentages = {name: x if x is None else round(100 * x, 1) for name, x in shares.items()}
    return {"occurrences": rows.height} | percentages


def _first_entries(tables: Tables, gold: pl.DataFrame) -> pl.DataFrame:
    names = dict(tables.vallex_frames.select("id", "entry").iter_rows())
    first = pl.DataFrame(
        [(*verb, names[entries[0].id]) for verb, entries in entries_by_headword(tables).items()],
        dict.fromkeys(_VERB, pl.Categorical) | {"guess": pl.String},
        orient="row",
    )
    return gold.join(first, on=_VERB, how="left").select("occurrence", "guess", key=pl.lit(""))


def _cross_validated(
    tables: Tables, assignment: pl.DataFrame, gold: pl.DataFrame, folds: int
) -> dict[str, pl.DataFrame]:
    """The folds are stretches of the corpus, so that a text does not vouch for itself."""
    evidence = dependents_of(tables, tables.occurrences), tables["translated"]
    gold = gold.with_columns(fold=pl.int_range(pl.len()) * folds // pl.len())
    trained, usual = [], []
    for held_out in gold.partition_by("fold"):
        rest = gold.join(held_out, on="occurrence", how="anti")
        found = follow_tags(tables, assignment, rest.select("occurrence", *_VERB, "tag"), *evidence)
        trained.append(with_guesses(tables, found.join(held_out, on="occurrence", how="semi")))
        tags = commonest(rest, _VERB, "tag").select(*_VERB, guess="tag")
        usual.append(
            held_out.join(tags, on=_VERB, how="left").select("occurrence", "guess", key=pl.lit(""))
        )
    return {"trained": pl.concat(trained), "commonest tag": pl.concat(usual)}


def compare(rows: pl.DataFrame) -> tuple[float, float | None]:
    """B-cubed F1 and the adjusted Rand index of a `group` against a `tag`, within each `lemma`.

    B-cubed is over all rows, and punishes splitting. The Rand index punishes lumping: it is the
    mean over lemmas with 30 rows and no tag above 90%, and None if there are none.
    """
    # A cell has the rows of one lemma, tag and group. `both` counts them, `ours` those of its
    # group, `theirs` those of its tag, and `total` those of its lemma.
    both = pl.col("len").cast(pl.Float64)
    ours, theirs, total = (pl.col(name) for name in ("ours", "theirs", "total"))
    cells = (
        rows.group_by("lemma", "tag", "group")
        .len()
        .with_columns(
            ours=both.sum().over("lemma", "group"),
            theirs=both.sum().over("lemma", "tag"),
            total=both.sum().over("lemma"),
        )
    )
    precision, recall = cells.select(
        precision=(both**2 / ours).sum() / both.sum(), recall=(both**2 / theirs).sum() / both.sum()
    ).row(0)
    # The pairs of rows that share a cell, a tag, a group and a lemma.
    agreed, left, right, every = ((both * (size - 1)).sum() for size in (both, theirs, ours, total))
    chance = left * right / every
    rand = (
        cells.filter(total >= _FREQUENT, theirs.max().over("lemma") < _DOMINANT * total)
        .group_by("lemma")
        .agg(rand=(agreed - chance) / ((left + right) / 2 - chance))
        .select(pl.col("rand").mean())
        .item()
    )
    return 2 * precision * recall / (precision + recall), rand
