"""From a corpus's files to the tables of what it shows: read, extract, pair, link."""

import json
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from itertools import combinations
from pathlib import Path

import polars as pl

from lexicon.errors import LexiconError
from lexicon.linking.bitext import Alignments, Bitext, check_alignments, given_links
from lexicon.linking.corpus import link_corpus
from lexicon.pipeline.settings import Settings
from lexicon.pipeline.treebanks import read_treebanks
from lexicon.reading.pairing import pair_sentences
from lexicon.reading.sources import find_sources, split_spec
from lexicon.tables.treebank import Treebank
from lexicon.tables.values import Tables, conform, from_rows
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
    alignments: Mapping[tuple[str, str], Path] = {},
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
    langs = sorted(treebanks)
    pairs = {
        (source, target): pair_sentences(treebanks[source], treebanks[target], warn)
        for source, target in language_pairs(langs, pivot)
    }
    verb_links, dependent_links = link_corpus(
        treebanks, pairs, settings.linking, workers, alignments
    )
    corpus = unlinked_corpus(name, treebanks, settings, licence, citation)
    return corpus.having(
        corpora=corpus.corpora.with_columns(linked=pl.lit([" ".join(pair) for pair in pairs])),
        verb_links=verb_links,
        dependent_links=dependent_links,
    )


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
    for lang, path in map(split_spec, specs):
        stem = re.sub(r"(\.conllup?)?(\.(gz|xz|bz2))?$", "", path.absolute().name, count=1)
        names.add(stem if not lang or re.match(rf"{lang}(\b|_)", stem) else f"{lang}_{stem}")
    parts = [name.partition("_") for name in sorted(names)]
    if len({rest for _, _, rest in parts}) == 1:
        return "+".join(start for start, _, _ in parts) + "".join(parts[0][1:])
    return "+".join(sorted(names))


def language_pairs(langs: Collection[str], pivot: str | None) -> list[tuple[str, str]]:
    """The pairs to link: all, or each language with the pivot."""
    if pivot is not None and pivot not in langs:
        raise LexiconError(
            f"The pivot {pivot!r} is not among the corpus's languages: {', '.join(sorted(langs))}."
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
    if source is not None and source not in langs:
        raise LexiconError(f"--from must be {' or '.join(langs)}, not {source!r}.")
    first = find_sources(specs[:1], lambda _: None)[0]
    named = next(lang for lang in (source, first.lang, first.guess, langs[0]) if lang in treebanks)
    left, right = (treebanks[lang] for lang in langs)
    check_alignments(alignments, [(left.lang, right.lang)])
    pairs = pair_sentences(left, right, warn)
    given = given_links(left, right, pairs, alignments)
    return Bitext(left, right, pairs, settings.linking, workers, given), str(named)
