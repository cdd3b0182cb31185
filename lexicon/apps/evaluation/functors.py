"""Score a lexicon's functors against gold ones."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path

import polars as pl

from lexicon.apps.annotation.clauses import Method, read_clauses
from lexicon.apps.evaluation.measures import measure
from lexicon.errors import LexiconError
from lexicon.model import ACTANTS, KEYS_PER_SENTENCE
from lexicon.storage.tables.values import Tables
from lexicon.wording import counted, percent
from loaders.errors import InputError
from loaders.table import read_table

Dependency = tuple[str, int, int]
"""A `sent_id`, and the CoNLL-U ids of a verb and of its dependent."""

Gold = Mapping[Dependency, str]

_KINDS = {"actants": ACTANTS, "marked": ACTANTS[2:]}
"""The relation alone gives most ACTs and PATs away, so the other actants are scored apart."""


def read_gold(path: Path) -> Gold:
    """The functors in a table. A row for an unexpressed argument is left out."""
    gold = {}
    columns = ("sent_id", "verb_word", "argument_word", "functor")
    for line, (sent_id, verb, argument, functor) in read_table(path, *columns):
        if argument and "." not in argument:
            if not all(word.isdecimal() and len(word) < 10 for word in (verb, argument)):
                raise InputError(str(path), line, "a word is not given by its CoNLL-U id")
            gold[sent_id, int(verb), int(argument)] = functor.upper()
    return gold


def score_functors(
    tables: Tables, lang: str, gold: Gold, method: Method
) -> list[dict[str, object]]:
    """Rows for all actants and for the marked ones, and then the precision of each source.

    Only the words that the gold lists are judged.
    """
    judged = [found for found in found_functors(tables, lang, gold, method) if found[0] in gold]
    rows: list[dict[str, object]] = []
    for kind, functors in _KINDS.items():
        right = {item for item in gold.items() if item[1] in functors}
        by_source = defaultdict(set)
        for dependency, functor, source in judged:
            if functor in functors:
                by_source[source].add((dependency, functor))
        found = set().union(*by_source.values())
        scores = measure(found, right).rounded()
        rows.append({"functors": kind, "source": "all", "found": len(found)} | scores)
        for source, own in sorted(by_source.items()):
            precision = round(percent(len(own & right), len(own)), 1)
            part = {"source": source, "found": len(own), "precision": precision}
            rows.append({"functors": kind} | part | {"recall": None, "f1": None})
    return rows


def found_functors(
    tables: Tables, lang: str, gold: Gold, method: Method
) -> Iterator[tuple[Dependency, str, str]]:
    """Each functor in the gold's sentences, with its source."""
    sentences = _sentences(tables, lang, {sent_id for sent_id, _, _ in gold})
    occurrences = tables.occurrences.join(sentences, left_on="sentence", right_on="id")
    hops = _hops(tables, lang)
    clauses = read_clauses(tables, occurrences["id"])
    for sent_id, clause in zip(occurrences["sent_id"], clauses, strict=True):
        positions = {(filler.word, filler.functor): filler.position for filler in clause.fillers}
        for word, _, functor, source in method(clause).roles:
            count = hops.get(f"{clause.frame}.{positions.get((word, functor))}")
            if source == "projected" and count is not None:
                source = f"projected, {counted(count, 'hop')}"
            yield (sent_id, clause.occurrence % KEYS_PER_SENTENCE, word), functor, source


def _sentences(tables: Tables, lang: str, sent_ids: set[str]) -> pl.DataFrame:
    """Those of the corpus that has the most of them, since corpora may use the same ids."""
    named = tables.sentences.filter(pl.col("lang") == lang, pl.col("sent_id").is_in(list(sent_ids)))
    if named.is_empty():
        raise LexiconError(
            f"The lexicon has none of the gold's sentences in {lang}. Add them with: valency build"
        )
    return named.filter(pl.col("corpus") == min(named["corpus"].mode())).select("id", "sent_id")


def _hops(tables: Tables, lang: str) -> dict[str, int]:
    """For each argument that has a path, how many times the path changes language."""
    steps = (
        tables.arguments.filter(pl.col("lang") == lang)
        .select("id", step="functor_path")
        .explode("step", empty_as_null=False)
        .join(tables.arguments.select("lang", step="id"), on="step", maintain_order="left")
    )
    changes = (pl.col("lang") != pl.col("lang").shift()).sum()
    return dict(steps.group_by("id").agg(changes).iter_rows())
