"""A user's sense-tagged sentences: read them, and find their occurrences in the lexicon."""

from pathlib import Path
from typing import Literal

import polars as pl

from lexicon.errors import LexiconError
from lexicon.model import content_id, normalised
from lexicon.storage.tables.values import Tables, conform
from loaders.errors import InputError
from loaders.table import find_table
from loaders.text import name_of, read_lines

_COLUMNS = ("sent_id", "verb_word", "sense")
PLACE = ["corpus", "lang", "sent_id", "word"]
"""The columns that name an occurrence as the files do."""

Reads = Literal["sentences", "occurrences", "sense_tags"]


def read_tags(path: Path, encoding: str | None = None) -> pl.DataFrame:
    """The `sent_id`, `word` and `tag` of each row, and its `lemma` and `corpus` if it has them.

    A row with no sense is passed over, so a partly tagged export can be given as it is.
    """
    name = name_of(path)
    table = find_table(name, list(read_lines(path, encoding)), _COLUMNS)
    if table is None:
        raise InputError(name, 1, f"no header names the columns {', '.join(_COLUMNS)}")
    rows: dict[tuple[str, str, int], tuple[int, str, str]] = {}
    for line, (sent_id, word, tag, lemma, corpus) in table.rows(*_COLUMNS, "lemma", "corpus"):
        if not tag:
            continue
        if not (word.isdecimal() and len(word) < 10):
            raise InputError(name, line, f"verb_word is {word!r}", "Give the verb's CoNLL-U id.")
        tag = normalised(tag)
        first, earlier, _ = rows.setdefault((corpus, sent_id, int(word)), (line, tag, lemma))
        if earlier != tag:
            cause = f"the verb has the sense {tag!r}, but line {first} gives it {earlier!r}"
            raise InputError(name, line, cause, "Keep one of them.")
    if not rows:
        raise InputError(name, table.header_line, "no row has a sense")
    return pl.DataFrame(
        [(*place, tag, lemma) for place, (_, tag, lemma) in rows.items()],
        {"corpus": str, "sent_id": str, "word": pl.Int32, "tag": str, "lemma": str},
        orient="row",
    )


def place_tags(tables: Tables, lang: str, tags: pl.DataFrame) -> pl.DataFrame:
    """Those of the tags that are on verbs of the lexicon, with their `occurrence` and `verb`.

    Corpora may use the same sentence ids, so a tag that names none is for the corpus that has most
    of the tagged verbs.
    """
    places = _places(tables).filter(pl.col("lang") == lang)
    found = tags.rename({"corpus": "named"}).join(places, on=["sent_id", "word"])
    corpus, named = pl.col("corpus").cast(pl.String), pl.col("named")
    if not found.is_empty():
        likeliest = found.select(corpus.mode().min()).item()
        found = found.filter(corpus == named.replace("", likeliest))
    if found.is_empty():
        raise LexiconError(
            f"The lexicon has none of the tagged verbs in {lang}. "
            "Add their sentences with: valency build"
        )
    return (
        found.drop("named").sort("occurrence").unique("occurrence", keep="last").sort("occurrence")
    )


def as_stored(placed: pl.DataFrame) -> pl.DataFrame:
    """The placed tags as rows of the table `sense_tags`."""
    ids = [content_id("tag", *map(str, place)) for place in placed.select(PLACE).iter_rows()]
    return conform("sense_tags", placed.with_columns(id=pl.Series(ids, dtype=pl.String)))


def tagged_occurrences(tables: Tables[Reads]) -> pl.DataFrame:
    """The `occurrence`, `lang`, `verb` and `tag` of each stored tag whose sentence is at hand."""
    return tables.sense_tags.join(_places(tables), on=PLACE).select(
        "occurrence", "lang", "verb", "tag"
    )


def _places(tables: Tables[Reads]) -> pl.DataFrame:
    return tables.occurrences.join(
        tables.sentences.select("sent_id", sentence="id"), on="sentence"
    ).select(*PLACE, "verb", occurrence="id")
