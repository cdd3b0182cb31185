"""Join the shards of one language into a treebank."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass

import numpy as np
import polars as pl

from lexicon.model import KEYS_PER_SENTENCE, first_sentence_id
from lexicon.reading import parameters as p
from lexicon.reading.sources import split_of
from lexicon.storage.tables.pieces import Piece, Shelf
from lexicon.storage.tables.treebank import Treebank, TreebankFile
from lexicon.storage.tables.values import schema_of, with_blanks
from loaders.errors import InputError

_SHARDS_AT_ONCE = 16
"""Taking in a shard costs much the same whatever its size, but waiting ones fill the memory."""
_TEXTS = ("corpus", "lang", "text", "tokens", "heads", "relations")


@dataclass(frozen=True)
class ShardTreebank:
    """What a shard holds in one language."""

    count: int
    """Its sentences, the invalid ones included."""
    tables: dict[str, pl.DataFrame]
    rejected: Counter[str]


class Assembly:
    """A treebank while its shards come in. It puts their rows on the shelf, and holds few."""

    def __init__(self, corpus: str, lang: str, shelf: Shelf) -> None:
        self.corpus, self.lang, self.shelf = corpus, lang, shelf
        self.count = 0
        self.files: dict[int, TreebankFile] = {}
        self.file_starts: list[int] = []
        self.waiting: list[tuple[int, ShardTreebank]] = []
        self.pieces: dict[str, list[Piece]] = defaultdict(list)
        self.documents: list[pl.DataFrame] = []
        self.rejected: Counter[str] = Counter()

    def add(self, shard: ShardTreebank, file: int, name: str) -> None:
        """Append the next shard."""
        before = self.files[file].count if file in self.files else 0
        self.files[file] = TreebankFile(name, before + shard.count, split_of(name))
        if not before:
            self.file_starts.append(self.count)
        self.waiting.append((self.count, shard))
        self.count += shard.count
        self.rejected += shard.rejected
        if len(self.waiting) == _SHARDS_AT_ONCE:
            self._take_in()

    def _take_in(self) -> None:
        """Give the rows of the waiting shards their keys in the corpus, and their small types."""
        starts, shards = zip(*self.waiting, strict=True)
        self.waiting = []

        def joined(name: str) -> tuple[pl.DataFrame, pl.Expr]:
            """The table, and for each row the number of sentences before its shard."""
            parts = [shard.tables[name] for shard in shards]
            return pl.concat(parts), pl.lit(np.repeat(starts, [part.height for part in parts]))

        def put(name: str, rows: pl.DataFrame) -> None:
            self.pieces[name].append(self.shelf.write(rows))

        def key(column: str, start: pl.Expr) -> pl.Expr:
            first = first_sentence_id(self.corpus, self.lang)
            return pl.col(column) + start * KEYS_PER_SENTENCE + first

        labels = {"corpus": pl.lit(self.corpus), "lang": pl.lit(self.lang)}
        rows, start = joined("sentences")
        position = pl.col("id") // KEYS_PER_SENTENCE + start
        named = pl.col("sent_id") != ""
        sentences = rows.with_columns(
            id=key("id", start),
            sent_id=pl.when(named).then("sent_id").otherwise((position + 1).cast(pl.String)),
            named=named,
            position=position,
            letters=pl.col("tokens").str.len_chars(),
            fingerprint=pl.col("tokens").hash(),
            **labels,
        )
        file = np.searchsorted(self.file_starts, sentences["position"], side="right") - 1
        put("sentences", sentences.drop(_TEXTS).with_columns(file=file.astype(np.int32)))
        put("texts", sentences.select("id", *_TEXTS).cast(dict.fromkeys(labels, pl.Categorical)))
        words = joined("words")[0].cast({pl.String: pl.Categorical})
        put(
            "words",
            words.with_columns(sentence=sentences["id"].to_numpy().repeat(sentences["length"])),
        )
        rows, start = joined("occurrences")
        sentence = key("sentence", start)
        rows = rows.with_columns(id=sentence + pl.col("word"), sentence=sentence, **labels)
        put("occurrences", _compact("occurrences", rows))
        rows, start = joined("dependents")
        rows = rows.with_columns(key("occurrence", start))
        put("dependents", _compact("dependents", rows))
        rows, start = joined("documents")
        self.documents.append(rows.with_columns(pl.col("position") + start))

    def finish(
        self,
        on_invalid: Callable[[InputError], None],
        warn: Callable[[str], None],
        losing_parses: Callable[[Treebank], list[int]] | None,
    ) -> Treebank:
        """The treebank, without the sentences that repeat an id within their file.

        `losing_parses` chooses among the parses of a sentence, where files may have several.
        """
        if self.waiting:
            self._take_in()
        untitled = pl.DataFrame({"position": self.file_starts, "name": ""})
        documents = pl.concat([untitled, *self.documents]).unique("position", keep="last")
        treebank = Treebank(self.lang, dict(self.pieces), tuple(self.files.values()))
        sentences = self.shelf.write(_in_documents(treebank.sentences, documents))
        treebank = treebank.having(sentences=[sentences])
        read = treebank.height("sentences")
        if losing_parses:
            treebank = treebank.without(
                pl.Series(losing_parses(treebank), dtype=pl.Int64), self.shelf
            )
            warn(f"{self.lang}: chose {treebank.height('sentences'):,} of {read:,} parses.")
        if len(repeats := _repeats(treebank, on_invalid)):
            treebank = treebank.without(repeats, self.shelf)
        files = ", ".join(file.name for file in treebank.files)
        if not treebank.height("sentences"):
            raise InputError(files, None, f"none of the {self.count:,} sentences is valid")
        _count_verbs_without_lemma(treebank, warn)
        if self.rejected:
            counts = ", ".join(f"{name} {count:,}" for name, count in sorted(self.rejected.items()))
            total = f"{self.rejected.total():,} of {read:,}"
            warn(f"{self.lang}: the filters rejected {total} sentences ({counts}).")
        elif not treebank.height("occurrences"):
            warn(f"{files}: no verbs were found. Are the words tagged VERB in the UPOS column?")
        return treebank


def _compact(name: str, rows: pl.DataFrame) -> pl.DataFrame:
    """The rows in the types of their table, keeping the columns that only extraction reads."""
    working = rows.drop(schema_of(name), strict=False).cast({pl.String: pl.Categorical})
    return with_blanks(name, rows).hstack(working)


def _in_documents(sentences: pl.DataFrame, documents: pl.DataFrame) -> pl.DataFrame:
    """Add `document`, `own_id` and `whole_id`, which is the `sent_id` where ids restart."""
    starts = documents.sort("position").with_row_index("document")
    rows = sentences.join_asof(starts, on="position").with_columns(own_id="sent_id")
    document = pl.col("document")
    restarts = pl.col("named") & (document != document.first().over("file", "sent_id"))
    number = (document - document.min().over("file") + 1).cast(pl.String)
    whole_id = pl.format("{}/{}", pl.col("name").replace("", None).fill_null(number), "sent_id")
    needed = pl.col("named") & pl.col("restarts").any().over("file")
    return (
        rows.with_columns(restarts=restarts, whole_id=whole_id)
        .with_columns(sent_id=pl.when(needed).then("whole_id").otherwise("sent_id"))
        .drop("name", "restarts")
    )


def _count_verbs_without_lemma(treebank: Treebank, warn: Callable[[str], None]) -> None:
    lacks = pl.col("lemma") == "_"
    counts = (
        treebank.scan("words")
        .filter(upos="VERB")
        .select(pl.len(), lacking=lacks.sum(), first=pl.when(lacks).then("sentence").min())
    )
    verbs, lacking, first = counts.collect().row(0)
    if not lacking:
        return
    file, line = treebank.scan("sentences").filter(id=first).select("file", "line").collect().row(0)
    name = treebank.files[file].name
    if lacking == verbs:
        remedy = "Run a lemmatiser, or use a treebank that has lemmas."
        raise InputError(name, line, "no verb has a lemma", remedy)
    warn(
        f"{treebank.lang}: left out {lacking:,} of {verbs:,} verbs for having no lemma"
        f" (the first is in the sentence at {name}:{line})."
    )


def _repeats(treebank: Treebank, on_invalid: Callable[[InputError], None]) -> pl.Series:
    """The ids of the sentences whose `sent_id` stands earlier in their file."""
    same_id = ("file", "named", "sent_id")
    sentences = treebank.read("sentences", "id", "line", *same_id)
    kept = sentences.select(pl.struct(same_id).is_first_distinct()).to_series()
    if kept.all():
        return sentences["id"].clear()
    repeats = sentences.with_columns(first=pl.col("line").min().over(same_id)).filter(~kept)
    for file, line, sent_id, first in repeats.select("file", "line", "sent_id", "first").rows():
        cause = f"sent_id {sent_id!r} was already used on line {first}"
        remedy = (
            "Give each sentence its own id; if files were joined, name them one by one."
            " For several parses of one sentence, give --set induction.alternatives=true."
        )
        on_invalid(InputError(treebank.files[file].name, line, cause, remedy))
    return repeats["id"]


def repeated_files(treebanks: Collection[Treebank]) -> Iterator[InputError]:
    """An error for each file that repeats an earlier one, as a copy or another release does."""
    files = [(each.lang, file.name) for each in treebanks for file in each.files]
    if len(files) < 2:
        return
    numbered, first = [], 0
    for treebank in treebanks:
        rows = treebank.read("sentences", "file", "fingerprint", "line")
        numbered.append(rows.with_columns(pl.col("file") + first))
        first += len(treebank.files)
    texts = pl.concat(numbered).unique(["file", "fingerprint"], keep="first")
    starts = dict(texts.group_by("file").agg(pl.min("line")).rows())
    texts = texts.with_columns(
        size=pl.len().over("file"), earliest=pl.min("file").over("fingerprint")
    )
    shared = texts.filter(pl.col("earliest") < pl.col("file")).group_by("file", "size", "earliest")
    for file, size, earliest, count in shared.len().sort("file", "earliest").iter_rows():
        (lang, name), (other_lang, other) = files[file], files[earliest]
        # Two annotations of one text may be compared, under codes such as pl and pl-parsed.
        varieties = lang != other_lang and lang.split("-")[0] == other_lang.split("-")[0]
        fewest = 2 if lang == other_lang else p.LEAST_REPEATED_SENTENCES
        one_file = name == other and starts[file] == starts[earliest]
        if count > p.REPEATED_FILE_SHARE * size and (count >= fewest or one_file) and not varieties:
            cause = f"its sentences are those of {other_lang}={other}"
            yield InputError(name, None, cause, "Give each treebank once, under one language.")
