"""From a corpus's files to the tables of what it shows: read, extract, pair, link."""

import json
import re
from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations
from pathlib import Path
from typing import Any

import polars as pl

from lexicon.errors import LexiconError
from lexicon.languages.codes import did_you_mean, language_code
from lexicon.linking.bitext import Bitext, check_alignments, given_links
from lexicon.linking.corpus import write_links
from lexicon.linking.external import Alignments
from lexicon.linking.pairing.methods import pair_sentences
from lexicon.linking.settings import PairBy
from lexicon.pipeline.settings import Settings
from lexicon.pipeline.treebanks import read_treebanks
from lexicon.reading.sources import find_sources, name_of_spec
from lexicon.storage.tables.partitions import Partition, Partitions, Scratch, scratch_folder
from lexicon.storage.tables.pieces import IN_MEMORY, Piece, Shelf
from lexicon.storage.tables.schema import OF_CORPORA
from lexicon.storage.tables.treebank import Treebank, stored_sentences
from lexicon.storage.tables.values import Tables, from_rows
from lexicon.work import Workers, alone, in_process, release_memory

CORPUS = "bitext"
"""The name of a corpus that is read but not stored."""


def write_corpus(
    specs: Sequence[str],
    scratch: Scratch,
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
) -> Partitions:
    """Write the observed tables of one corpus, whose treebanks are given as `[LANG=]FILE`.

    A table has one partition for each language, or for each linked pair.
    """
    # The pieces that only lead up to the tables are large, and go with a folder of their own.
    with scratch_folder(scratch.folder) as shelf:
        treebanks = read_treebanks(
            specs,
            name,
            settings,
            workers,
            shelf=shelf,
            encoding=encoding,
            skip_invalid=skip_invalid,
            warn=warn,
        )
        linked = language_pairs(treebanks, pivot)
        check_alignments(alignments, linked)
        # All are paired before any is linked, so that a refusal comes early.
        pairings = [
            _paired(
                treebanks[source], treebanks[target], settings, alignments, workers, shelf, warn
            )
            for source, target in linked
        ]
        corpus = _corpus_row(name, treebanks, linked, settings, licence, citation)
        pieces: dict[str, list[Piece]] = defaultdict(list, corpora=[shelf.write(corpus)])
        for pairing in pairings:
            for table, piece in _links(pairing.bitext(settings, workers, shelf), warn).items():
                pieces[table].append(piece)
            release_memory()
        for treebank in treebanks.values():
            pieces["sentences"].append(shelf.write(stored_sentences(treebank)))
            pieces["occurrences"] += treebank.pieces["occurrences"]
            pieces["dependents"] += treebank.pieces["dependents"]
        return Partitions({n: [_moved(piece, scratch) for piece in pieces[n]] for n in OF_CORPORA})


def _links(bitext: Bitext, warn: Callable[[str], None]) -> dict[str, Piece]:
    links = write_links(bitext)
    if rejection := rejection_warning(bitext):
        warn(f"{rejection} valency check shows them.")
    return links


def _moved(piece: Piece, scratch: Scratch) -> Partition:
    assert isinstance(piece, Partition)
    return Partition(piece.path.rename(scratch.folder / piece.path.name), piece.sha256)


def read_corpus(specs: Sequence[str], **options: Any) -> Tables:
    """What `write_corpus` writes with these options, in memory."""
    with scratch_folder() as scratch:
        written = write_corpus(specs, scratch, **options)
        return Tables({name: written.scan(name).collect().rechunk() for name in OF_CORPORA})


def unlinked_corpus(name: str, treebanks: Mapping[str, Treebank], settings: Settings) -> Tables:
    """The observed tables of treebanks that were read under this name, with no links."""
    ordered = [treebanks[lang] for lang in sorted(treebanks)]
    return Tables.empty().having(
        corpora=_corpus_row(name, treebanks, [], settings),
        sentences=pl.concat(map(stored_sentences, ordered)).collect(),
        occurrences=pl.concat(treebank.occurrences for treebank in ordered),
        dependents=pl.concat(treebank.dependents for treebank in ordered),
    )


def _corpus_row(
    name: str,
    treebanks: Mapping[str, Treebank],
    linked: Sequence[tuple[str, str]],
    settings: Settings,
    licence: str = "",
    citation: str = "",
) -> pl.DataFrame:
    files = sorted({Path(file.name).name for each in treebanks.values() for file in each.files})
    pairs = [" ".join(pair) for pair in linked]
    stored = json.dumps(settings.sections(), sort_keys=True)
    return from_rows(
        "corpora", [(name, sorted(treebanks), pairs, files, licence, citation, stored)]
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
    pairing = _paired(left, right, settings, alignments, workers, IN_MEMORY, warn)
    return pairing.bitext(settings, workers, IN_MEMORY), str(named)


@dataclass(frozen=True)
class _Paired:
    """Two treebanks that wait to be linked."""

    source: Treebank
    target: Treebank
    pairs: Piece
    given_links: Piece | None

    def bitext(self, settings: Settings, workers: Workers, shelf: Shelf) -> Bitext:
        pairs = self.pairs.scan().collect().rechunk()
        given = self.given_links.scan().collect() if self.given_links else None
        return Bitext(self.source, self.target, pairs, settings.linking, workers, given, shelf)


def _paired(
    source: Treebank,
    target: Treebank,
    settings: Settings,
    alignments: Alignments,
    workers: Workers,
    shelf: Shelf,
    warn: Callable[[str], None],
) -> _Paired:
    both = [
        each.only("sentences", "words", "occurrences", "dependents") for each in (source, target)
    ]
    pairs, lines = alone(workers, partial(_pair, settings.linking.pair_by, shelf), both)
    for line in lines:
        warn(line)
    given = given_links(source, target, pairs.scan().collect(), alignments)
    return _Paired(source, target, pairs, None if given is None else shelf.write(given))


def _pair(by: PairBy, shelf: Shelf, treebanks: Sequence[Treebank]) -> tuple[Piece, list[str]]:
    """The pairs of sentences, and what is to be said of them."""
    source, target = (each.loaded("sentences") for each in treebanks)
    pairing = pair_sentences(source, target, by)
    return shelf.write(pairing.pairs), [f"{pairing.summary()}.", *pairing.warnings()]


def rejection_warning(bitext: Bitext) -> str | None:
    """Words for the pairs that give no links, if there are any."""
    if bitext.rejected.is_empty():
        return None
    units = "sentence pairs" if bitext.verdicts.height == bitext.pairs.height else "groups"
    return (
        f"{bitext.source.lang}-{bitext.target.lang}: no links are made in {len(bitext.rejected):,}"
        f" of {bitext.verdicts.height:,} {units}, which do not look like translations."
    )
