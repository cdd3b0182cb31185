"""Read a corpus shard by shard, and gather the shards into a treebank for each language."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain

import polars as pl

from lexicon.extraction.settle import settle
from lexicon.model import KEYS_PER_SENTENCE, first_sentence_id
from lexicon.pipeline.settings import Settings
from lexicon.pipeline.shards import Shard, ShardResult, ShardTreebank, read_shard
from lexicon.reading.sources import Source, find_sources, languages_of
from lexicon.selection.parses import losing_parses
from lexicon.tables.treebank import WORDS, Part, Treebank
from lexicon.tables.values import conform, schema_of
from lexicon.wording import counted
from lexicon.work import Workers, in_process, progress
from loaders.conllu.chunks import CHUNK_BYTES, cut
from loaders.errors import InputError
from loaders.text import PACKED, name_of, read_blocks


class Draft:
    def __init__(self, corpus: str, lang: str) -> None:
        self.corpus, self.lang = corpus, lang
        self.count = 0
        self.parts: dict[int, Part] = {}
        self.tables: dict[str, list[pl.DataFrame]] = defaultdict(list)
        self.rejected: Counter[str] = Counter()

    def add(self, piece: ShardTreebank, file: int, name: str) -> None:
        """Append the next piece, giving its rows their keys in the corpus."""
        part = self.parts.get(file, Part(name, 0))
        self.parts[file] = replace(part, count=part.count + piece.count)
        base = first_sentence_id(self.corpus, self.lang) + self.count * KEYS_PER_SENTENCE
        labels = {"corpus": pl.lit(self.corpus), "lang": pl.lit(self.lang)}
        position = pl.col("id") // KEYS_PER_SENTENCE + self.count
        named = pl.col("sent_id") != ""
        sentences = piece.tables["sentences"].with_columns(
            id=pl.col("id") + base,
            sent_id=pl.when(named).then("sent_id").otherwise((position + 1).cast(pl.String)),
            named=named,
            position=position,
            part=pl.lit(len(self.parts) - 1),
            **labels,
        )
        occurrences = piece.tables["occurrences"].with_columns(
            id=pl.col("sentence") + pl.col("word") + base,
            sentence=pl.col("sentence") + base,
            **labels,
        )
        dependents = piece.tables["dependents"].with_columns(pl.col("occurrence") + base)
        self.tables["sentences"].append(sentences.cast(schema_of("sentences")))
        self.tables["words"].append(piece.tables["words"].cast(WORDS))
        self.tables["occurrences"].append(conform("occurrences", occurrences))
        self.tables["dependents"].append(conform("dependents", dependents))
        self.count += piece.count
        self.rejected += piece.rejected

    def finish(
        self, on_invalid: Callable[[InputError], None], warn: Callable[[str], None], rivals: bool
    ) -> Treebank:
        """The treebank, without the sentences that repeat an id within their file."""
        tables = {name: pl.concat(self.tables.pop(name), rechunk=True) for name in [*self.tables]}
        treebank = Treebank(self.lang, parts=tuple(self.parts.values()), **tables)
        read = treebank.sentences.height
        if rivals:
            treebank = _without(treebank, losing_parses(treebank))
            warn(f"{self.lang}: chose {treebank.sentences.height:,} of {read:,} parses.")
        treebank = _without_repeats(treebank, on_invalid)
        files = ", ".join(part.name for part in treebank.parts)
        if treebank.sentences.is_empty():
            raise InputError(files, None, f"none of the {self.count:,} sentences is valid")
        if self.rejected:
            counts = ", ".join(f"{name} {count:,}" for name, count in sorted(self.rejected.items()))
            total = f"{self.rejected.total():,} of {read:,}"
            warn(f"{self.lang}: the filters rejected {total} sentences ({counts}).")
        elif treebank.occurrences.is_empty():
            warn(f"{files}: no verbs were found. Are the words tagged VERB in the UPOS column?")
        return treebank


def _without_repeats(treebank: Treebank, on_invalid: Callable[[InputError], None]) -> Treebank:
    same_id = ("part", "named", "sent_id")
    sentences = treebank.sentences
    kept = sentences.select(pl.struct(same_id).is_first_distinct()).to_series()
    if kept.all():
        return treebank
    repeats = sentences.with_columns(first=pl.col("line").min().over(same_id)).filter(~kept)
    for part, line, sent_id, first in repeats.select("part", "line", "sent_id", "first").rows():
        cause = f"sent_id {sent_id!r} was already used on line {first}"
        remedy = (
            "Give each sentence its own id; if files were joined, name them one by one."
            " For several parses of one sentence, give --set induction.alternatives=true."
        )
        on_invalid(InputError(treebank.parts[part].name, line, cause, remedy))
    return _without(treebank, repeats["id"].to_list())


def _without(treebank: Treebank, sentence_ids: list[int]) -> Treebank:
    sentences, dropped = treebank.sentences, pl.Series(sentence_ids, dtype=pl.Int64).implode()
    kept = ~sentences["id"].is_in(dropped)
    dropped_verbs = treebank.occurrences.filter(pl.col("sentence").is_in(dropped))["id"].implode()
    return replace(
        treebank,
        sentences=sentences.filter(kept),
        words=treebank.words.filter(kept.to_numpy().repeat(sentences["length"].to_numpy())),
        occurrences=treebank.occurrences.filter(~pl.col("id").is_in(dropped_verbs)),
        dependents=treebank.dependents.filter(~pl.col("occurrence").is_in(dropped_verbs)),
    )


_WORTH_WORKERS = 8
"""Fewer chunks than this are read in about the time that processes take to start."""
_ERRORS_SHOWN = 5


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
    left_out = 0

    def on_invalid(error: InputError) -> None:
        nonlocal left_out
        if not skip_invalid:
            remedy = f"{error.remedy} To leave such sentences out, give --skip-invalid."
            raise InputError(error.path, error.line, error.cause, remedy)
        left_out += 1
        if left_out <= _ERRORS_SHOWN:
            warn(f"Skipped {error}")

    reader = Reader(corpus, settings, workers, encoding)
    treebanks = reader.read(find_sources(specs, warn), on_invalid, warn)
    if left_out:
        more = "; valency check lists them" if left_out > _ERRORS_SHOWN else ""
        warn(f"Skipped {counted(left_out, 'invalid sentence')}{more}.")
    return {lang: settle(treebank, settings.extraction) for lang, treebank in treebanks.items()}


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
        drafts: dict[str, Draft] = {}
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
                    draft = drafts.setdefault(lang, Draft(self.corpus, lang))
                    draft.add(piece, result.file, name_of(sources[result.file].path))
                    unused.pop(result.file, None)
                advance(result.size)
        for source in unused.values():
            zone = f" in {source.lang}" if source.lang else ""
            error = InputError(name_of(source.path), None, f"the file holds no sentences{zone}")
            if (source.lang or source.guess) in drafts:
                warn(str(error))
            else:
                on_unusable(error)
        treebanks = {}
        for lang in sorted(drafts):
            try:
                treebanks[lang] = drafts.pop(lang).finish(
                    on_invalid, warn, rivals=self.settings.induction.alternatives
                )
            except InputError as error:
                on_unusable(error)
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
            remedy = f"Put its code before it, as in cs={source.path}."
            raise InputError(name, None, "the name does not tell the language", remedy)
        for chunk in cut(chain([first], blocks), name, self.chunk_bytes):
            yield Shard(file, chunk, languages, self.settings)


def _total_bytes(sources: Sequence[Source]) -> int | None:
    """The size of the input, unless some of it is packed or piped."""
    paths = [source.path for source in sources]
    known = all(path.is_file() and path.suffix not in PACKED for path in paths)
    return sum(path.stat().st_size for path in paths) if known else None
