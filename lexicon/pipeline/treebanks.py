"""Read a corpus shard by shard, and gather the shards into a treebank for each language."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain

from lexicon.extraction.settle import settle
from lexicon.pipeline.settings import Settings
from lexicon.pipeline.shards import Shard, ShardResult, read_shard
from lexicon.reading.assembly import Assembly, repeated_files
from lexicon.reading.invalid import InvalidSentences
from lexicon.reading.selection.parses import losing_parses
from lexicon.reading.sources import Source, find_sources, languages_of, unknown_language
from lexicon.storage.tables.pieces import IN_MEMORY, Piece, Shelf
from lexicon.storage.tables.treebank import Treebank
from lexicon.storage.tables.values import in_order
from lexicon.work import Workers, alone, in_process, progress
from loaders.conllu.chunks import CHUNK_BYTES, cut
from loaders.errors import InputError
from loaders.text import PACKED, name_of, read_blocks

_WORTH_WORKERS = 8
"""Fewer chunks than this are read in about the time that processes take to start."""
_SIDE_BY_SIDE = range(3000, 30_000)
"""Sentences. Fewer are settled at once, and more take too much memory for several to be."""


def read_treebanks(
    specs: Sequence[str],
    corpus: str,
    settings: Settings,
    workers: Workers = in_process,
    *,
    shelf: Shelf = IN_MEMORY,
    encoding: str | None = None,
    skip_invalid: bool = False,
    warn: Callable[[str], None],
) -> dict[str, Treebank]:
    """The treebanks of `[LANG=]FILE...`, by language, the same for any workers."""
    on_invalid = InvalidSentences(skip_invalid, warn)
    reader = Reader(corpus, settings, workers, encoding, shelf=shelf)
    treebanks = reader.read(find_sources(specs, warn), on_invalid, warn)
    on_invalid.report()
    return reader.settled(treebanks, warn)


def _settle(
    settings: Settings, shelf: Shelf, treebank: Treebank
) -> tuple[dict[str, list[Piece]], list[str]]:
    warnings: list[str] = []
    tables = settle(treebank, settings.extraction, warnings.append)
    return {name: [shelf.write(in_order(name, rows))] for name, rows in tables.items()}, warnings


@dataclass(frozen=True)
class _Fault:
    """Why the rest of a file cannot be read.

    Shards are cut ahead of the work, by an amount that depends on the workers. A fault met there
    takes its turn among them, so that the first one is always the one reported.
    """

    file: int
    error: InputError


def _read(shard: Shard | _Fault) -> ShardResult | _Fault:
    return read_shard(shard) if isinstance(shard, Shard) else shard


def _refuse(error: InputError) -> None:
    raise error


@dataclass(frozen=True)
class Reader:
    corpus: str
    settings: Settings
    workers: Workers = in_process
    encoding: str | None = None
    chunk_bytes: int = CHUNK_BYTES
    shelf: Shelf = IN_MEMORY

    def read(
        self,
        sources: Sequence[Source],
        on_invalid: Callable[[InputError], None],
        warn: Callable[[str], None],
        on_unusable: Callable[[InputError], None] = _refuse,
    ) -> dict[str, Treebank]:
        """The treebanks, without the sentences and the files that the callbacks are told of."""
        assemblies: dict[str, Assembly] = {}
        unused = dict(enumerate(sources))
        with progress("Reading", _total_bytes(sources)) as advance:
            for result in self._results(sources):
                if isinstance(result, _Fault):
                    on_unusable(result.error)
                    unused.pop(result.file, None)
                    continue
                for error in result.errors:
                    on_invalid(error)
                for lang, piece in result.treebanks.items():
                    assembly = assemblies.setdefault(lang, Assembly(self.corpus, lang, self.shelf))
                    assembly.add(piece, result.file, name_of(sources[result.file].path))
                    unused.pop(result.file, None)
                advance(result.size)
        for source in unused.values():
            zone = f" in {source.lang}" if source.lang else ""
            error = InputError(name_of(source.path), None, f"the file holds no sentences{zone}")
            if (source.lang or source.guess) in assemblies:
                warn(str(error))
            else:
                on_unusable(error)
        treebanks = {}
        for lang in sorted(assemblies):
            try:
                treebanks[lang] = assemblies.pop(lang).finish(
                    on_invalid,
                    warn,
                    losing_parses if self.settings.induction.alternatives else None,
                )
            except InputError as error:
                on_unusable(error)
        for repeated in repeated_files(treebanks.values()):
            on_unusable(repeated)
        return treebanks

    def settled(
        self, treebanks: dict[str, Treebank], warn: Callable[[str], None]
    ) -> dict[str, Treebank]:
        """The treebanks after the rules that need a whole corpus."""
        work = partial(_settle, self.settings, self.shelf)
        drafts = [each.only("words", "occurrences", "dependents") for each in treebanks.values()]
        if max((each.count for each in drafts), default=0) in _SIDE_BY_SIDE:
            results = self.workers(work, drafts)
        else:
            results = (alone(self.workers, work, draft) for draft in drafts)
        finished = {}
        for (lang, treebank), (pieces, warnings) in zip(treebanks.items(), results, strict=True):
            finished[lang] = treebank.having(**pieces)
            for warning in warnings:
                warn(warning)
        return finished

    def _results(self, sources: Sequence[Source]) -> Iterator[ShardResult | _Fault]:
        def all_shards() -> Iterator[Shard | _Fault]:
            for file, source in enumerate(sources):
                try:
                    yield from self.shards(file, source)
                except InputError as error:
                    yield _Fault(file, error)

        shards, workers = all_shards(), in_process
        first, size = [], 0
        for shard in shards:
            first.append(shard)
            if isinstance(shard, Shard):
                size += len(shard.chunk.data)
            if size > _WORTH_WORKERS * self.chunk_bytes:
                workers = self.workers
                break
        return workers(_read, chain(first, shards))

    def shards(self, file: int, source: Source) -> Iterator[Shard]:
        name, blocks = name_of(source.path), read_blocks(source.path, self.encoding)
        first = next(blocks, (1, b""))
        languages = languages_of(source, first[1])
        if not (languages.default or languages.zoned):
            raise unknown_language(source.path)
        for chunk in cut(chain([first], blocks), name, self.chunk_bytes):
            yield Shard(file, chunk, languages, self.settings)


def _total_bytes(sources: Sequence[Source]) -> int | None:
    """The size of the input, unless some of it is packed or piped."""
    paths = [source.path for source in sources]
    known = all(path.is_file() and path.suffix not in PACKED for path in paths)
    return sum(path.stat().st_size for path in paths) if known else None
