"""From a corpus's files to the tables of what it shows: read, extract, pair, link."""

import json
import re
from collections import deque
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from itertools import combinations
from pathlib import Path

import polars as pl

from lexicon.errors import LexiconError
from lexicon.languages.codes import did_you_mean, language_code
from lexicon.linking.bitext import Bitext, check_alignments, given_links
from lexicon.linking.corpus import link_tables
from lexicon.linking.external import Alignments
from lexicon.linking.pairing.methods import pair_sentences
from lexicon.model import KEYS_PER_SENTENCE
from lexicon.pipeline.settings import Settings
from lexicon.pipeline.treebanks import read_treebanks
from lexicon.reading.sources import find_sources, name_of_spec
from lexicon.storage.tables.treebank import Treebank
from lexicon.storage.tables.values import Tables, conform, from_rows, in_order
from lexicon.work import Workers, in_process

CORPUS = "bitext"
"""The name of a corpus that is read but not stored."""


def read_corpus(
    specs: Sequence[str],
    *,
    name: str = "corpus",
    pivot: str | None = None,
    settings: Settings = Settings(),  # noqa: B008 - frozen
    workers: Workers = in_process,
    alignments: Alignments = {},  # noqa: B006 - never changed
    encoding: str | None = None,
    skip_invalid: bool = False,
    licence: str = "",
    citation: str = "",
    warn: Callable[[str], None] = lambda _: None,
) -> Tables:
    """The observed tables of one corpus, whose treebanks are given as `[LANG=]FILE`."""
    treebanks = read_treebanks(
        specs, name, settings, workers, encoding=encoding, skip_invalid=skip_invalid, warn=warn
    )
    linked = language_pairs(treebanks, pivot)
    check_alignments(alignments, linked)
    # All are paired before any is linked, so that a refusal comes early.
    bitexts = deque(
        _bitext(treebanks[source], treebanks[target], settings, alignments, workers, warn)
        for source, target in linked
    )

    def each_in_turn() -> Iterator[Bitext]:
        while bitexts:
            yield (bitext := bitexts.popleft())
            if rejection := rejection_warning(bitext):
                warn(f"{rejection} valency check shows them.")

    verb_links, dependent_links = link_tables(each_in_turn())
    corpus = unlinked_corpus(name, treebanks, settings, licence, citation)
    return corpus.having(
        corpora=corpus.corpora.with_columns(linked=pl.lit([" ".join(pair) for pair in linked])),
        verb_links=verb_links,
        dependent_links=dependent_links,
    )


def write_corpus(
    specs: Sequence[str],
    folder: Path,
    *,
    name: str = "corpus",
    pivot: str | None = None,
    settings: Settings = Settings(),  # noqa: B008 - frozen
    workers: Workers = in_process,
    alignments: Alignments = {},  # noqa: B006 - never changed
    encoding: str | None = None,
    skip_invalid: bool = False,
    licence: str = "",
    citation: str = "",
    warn: Callable[[str], None] = lambda _: None,
) -> dict[str, list[Path]]:
    """Write the observed tables of one corpus, a file for each language or linked pair."""
    tables = read_corpus(
        specs,
        name=name,
        pivot=pivot,
        settings=settings,
        workers=workers,
        alignments=alignments,
        encoding=encoding,
        skip_invalid=skip_invalid,
        licence=licence,
        citation=citation,
        warn=warn,
    )
    paths: dict[str, list[Path]] = {"verb_links": [], "dependent_links": []}

    def write(table: str, part: str, *conditions: pl.Expr) -> None:
        path = folder / f"{table}-{part}.parquet"
        rows = in_order(table, tables[table].filter(*conditions))
        rows.write_parquet(path, compression_level=1, row_group_size=20_000)
        paths.setdefault(table, []).append(path)

    def within(column: str, lang: str) -> pl.Expr:
        ids = tables.sentences.filter(lang=lang)["id"]
        return pl.col(column).is_between(ids[0], ids[-1] + KEYS_PER_SENTENCE)

    write("corpora", "all", pl.lit(True))
    for lang in tables.corpora["langs"][0]:
        write("sentences", lang, within("id", lang))
        write("occurrences", lang, within("id", lang))
        write("dependents", lang, within("occurrence", lang))
    for source, target in map(str.split, tables.corpora["linked"][0]):
        for table in ("verb_links", "dependent_links"):
            write(table, f"{source}+{target}", within("source", source), within("target", target))
    return paths


def unlinked_corpus(
    name: str,
    treebanks: Mapping[str, Treebank],
    settings: Settings,
    licence: str = "",
    citation: str = "",
) -> Tables:
    """The observed tables of treebanks that were read under this name, with no links."""
    langs = sorted(treebanks)
    ordered = [treebanks[lang] for lang in langs]
    files = sorted({Path(file.name).name for treebank in ordered for file in treebank.files})
    stored = json.dumps(settings.sections(), sort_keys=True)
    return Tables.empty().having(
        corpora=from_rows("corpora", [(name, langs, [], files, licence, citation, stored)]),
        sentences=pl.concat(conform("sentences", treebank.sentences) for treebank in ordered),
        occurrences=pl.concat(treebank.occurrences for treebank in ordered),
        dependents=pl.concat(treebank.dependents for treebank in ordered),
    )


def corpus_name(specs: Sequence[str]) -> str:
    """A name from the files' own: `cs+en_pud-ud-test` for two PUD treebanks."""
    names = set()
    for lang, stem in map(name_of_spec, specs):
        names.add(stem if not lang or re.match(rf"{lang}(\b|_)", stem) else f"{lang}_{stem}")
    parts = [name.partition("_") for name in sorted(names)]
    if len({rest for _, _, rest in parts}) == 1:
        return "+".join(start for start, _, _ in parts) + "".join(parts[0][1:])
    return "+".join(sorted(names))


def language_pairs(langs: Collection[str], pivot: str | None) -> list[tuple[str, str]]:
    """The pairs to link: all, or each language with the pivot."""
    pivot = pivot and language_code(pivot)
    if pivot is not None and pivot not in langs:
        raise LexiconError(
            f"The pivot {pivot!r} is not among the corpus's languages: {', '.join(sorted(langs))}."
            + did_you_mean(pivot, langs)
        )
    return [pair for pair in combinations(sorted(langs), 2) if pivot is None or pivot in pair]


def read_bitext(
    specs: Sequence[str],
    source: str | None,
    settings: Settings,
    alignments: Alignments,
    workers: Workers = in_process,
    *,
    encoding: str | None = None,
    skip_invalid: bool = False,
    warn: Callable[[str], None],
) -> tuple[Bitext, str]:
    """The two languages, in the order in which a build links them, and the one that the user has
    first: `source` if it is given, or else the first file's."""
    treebanks = read_treebanks(
        specs, CORPUS, settings, workers, encoding=encoding, skip_invalid=skip_invalid, warn=warn
    )
    langs = sorted(treebanks)
    if len(langs) != 2:
        raise LexiconError(f"Give treebanks of two languages; these have {', '.join(langs)}.")
    source = source and language_code(source)
    if source is not None and source not in langs:
        raise LexiconError(f"--from must be {' or '.join(langs)}, not {source!r}.")
    first = find_sources(specs[:1], lambda _: None)[0]
    named = next(lang for lang in (source, first.lang, first.guess, langs[0]) if lang in treebanks)
    left, right = (treebanks[lang] for lang in langs)
    check_alignments(alignments, [(left.lang, right.lang)])
    return _bitext(left, right, settings, alignments, workers, warn), str(named)


def _bitext(
    source: Treebank,
    target: Treebank,
    settings: Settings,
    alignments: Alignments,
    workers: Workers,
    warn: Callable[[str], None],
) -> Bitext:
    pairing = pair_sentences(source, target, settings.linking.pair_by, workers)
    for line in (f"{pairing.summary()}.", *pairing.warnings()):
        warn(line)
    given = given_links(source, target, pairing.pairs, alignments)
    return Bitext(source, target, pairing.pairs, settings.linking, workers, given)


def rejection_warning(bitext: Bitext) -> str | None:
    """Words for the pairs that give no links, if there are any."""
    if bitext.rejected.is_empty():
        return None
    units = "sentence pairs" if bitext.verdicts.height == bitext.pairs.height else "groups"
    return (
        f"{bitext.source.lang}-{bitext.target.lang}: no links are made in {len(bitext.rejected):,}"
        f" of {bitext.verdicts.height:,} {units}, which do not look like translations."
    )
