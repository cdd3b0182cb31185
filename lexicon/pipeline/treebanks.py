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
from lexicon.storage.tables.treebank import Treebank
from lexicon.work import Workers, in_process, progress
from loaders.conllu.chunks import CHUNK_BYTES, cut
from loaders.errors import InputError
from loaders.text import PACKED, name_of, read_blocks

_WORTH_WORKERS = 8
"""Fewer chunks than this are read in about the time that processes take to start."""
_WORTH_SENDING = range(3000, 150_000)
"""Sentences. Fewer are settled at once, and copies of more would take too much memory."""


def read_treebanks(
    specs: Sequence[str],
    corpus: str,
    settings: Settings,
    workers: Workers = in_process,
    *,
    encoding: str | None = None,
    skip_invalid: bool = False,
    warn: Callable[[str], None],
) -> dict[str, Treebank]:
    """The treebanks of `[LANG=]FILE...`, by language, the same for any workers."""
    on_invalid = InvalidSentences(skip_invalid, warn)
    reader = Reader(corpus, settings, workers, encoding)
    treebanks = reader.read(find_sources(specs, warn), on_invalid, warn)
    on_invalid.report()
    return settled(treebanks, settings, workers, warn)


def settled(
    treebanks: dict[str, Treebank],
    settings: Settings,
    workers: Workers,
    warn: Callable[[str], None],
) -> dict[str, Treebank]:
    """The treebanks after the rules that need a whole corpus, the languages side by side."""
    if max((each.count for each in treebanks.values()), default=0) not in _WORTH_SENDING:
        workers = in_process
    finished = {}
    for treebank, warnings in workers(partial(_settle, settings), treebanks.values()):
        finished[treebank.lang] = treebank
        for warning in warnings:
            warn(warning)
    return finished


def _settle(settings: Settings, treebank: Treebank) -> tuple[Treebank, list[str]]:
    warnings: list[str] = []
    return settle(treebank, settings.extraction, warnings.append), warnings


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
                    assembly = assemblies.setdefault(lang, Assembly(self.corpus, lang))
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
