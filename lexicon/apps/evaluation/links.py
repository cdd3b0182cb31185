"""Score the links of verbs and arguments against a manual word alignment."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import polars as pl

from lexicon.apps.evaluation.measures import Measures, measure
from lexicon.errors import LexiconError
from lexicon.linking.bitext import Bitext
from lexicon.linking.corpus import link_tables
from lexicon.linking.keys import SIDES, sentence_of
from lexicon.pipeline.corpus import CORPUS, unlinked_corpus
from lexicon.pipeline.derive import derive
from lexicon.pipeline.settings import Settings
from lexicon.storage.tables.treebank import Treebank, words_at
from lexicon.storage.tables.values import Tables
from loaders.errors import InputError
from loaders.table import read_table

Link = tuple[int, int]
"""The keys of two words, the gold's source language first."""
Links = dict[str, set[Link]]
"""Those of `verbs` and those of `arguments`."""

_CORE = ("nsubj", "csubj", "obj", "iobj", "ccomp", "xcomp")


@dataclass(frozen=True)
class Gold:
    backwards: bool
    """Its source language is the bitext's target."""
    mentioned: set[int]
    """The source words that it passes judgement on."""
    right: set[Link]
    verbs: set[int]
    """The words tagged VERB, on either side."""
    wanted: Links

    def judged(self, verbs: pl.DataFrame, arguments: pl.DataFrame) -> Links:
        """Of some links, with a `source_key` and `target_key`, those that can be judged."""
        keys = ["target_key", "source_key"] if self.backwards else ["source_key", "target_key"]
        of_verbs, of_arguments = (
            {link for link in rows.select(keys).drop_nulls().rows() if link[0] in self.mentioned}
            for rows in (verbs, arguments)
        )
        between_verbs = {link for link in of_verbs if self.verbs.issuperset(link)}
        return {"verbs": between_verbs, "arguments": of_arguments}

    def measures(self, found: Links, keep: Callable[[int], bool]) -> dict[str, Measures]:
        """The scores of judged links, counting only the source words to `keep`."""
        return {
            kind: measure(
                {link for link in found[kind] if keep(link[0])},
                self.right,
                {link for link in wanted if keep(link[0])},
            )
            for kind, wanted in self.wanted.items()
        }


def read_gold(path: Path, bitext: Bitext, source: str, warn: Callable[[str], None]) -> Gold:
    """A table of `sent_id`, `source_word` and `target_word`, which is 0 for no counterpart."""
    backwards = source == bitext.target.lang
    view = bitext.turned() if backwards else bitext
    listed = _listed(path, view, warn)
    links = listed.drop_nulls()
    left, right = (_described(treebank, links[side]) for side, treebank in view.sides.items())
    verbs = links.filter(left["verb"] & right["verb"])
    core = left["relation"].is_in(_CORE) | (left["deprel"] == "obl:agent")
    arguments = (
        links.with_columns(left=left["parent"], right=right["parent"])
        .filter(core & right["relation"].is_in([*_CORE, "obl"]))
        .join(verbs, left_on=["left", "right"], right_on=SIDES, how="semi")
    )
    tagged: set[int] = set()
    for treebank in view.sides.values():
        ids = treebank.occurrences["id"]
        tagged.update(ids.filter(words_at(treebank, ids)["upos"] == "VERB"))
    wanted = {"verbs": set(verbs.rows()), "arguments": set(arguments.select(SIDES).rows())}
    if not wanted["verbs"]:
        raise LexiconError(f"{path} links no two verbs. Is {source} its source language (--from)?")
    return Gold(backwards, set(listed["source"]), set(links.rows()), tagged, wanted)


def _described(treebank: Treebank, keys: pl.Series) -> pl.DataFrame:
    return (
        words_at(treebank, keys)
        .with_columns(key=keys)
        .select(
            "deprel",
            relation=pl.col("deprel").cast(pl.String).str.replace(":.*", ""),
            verb=pl.col("upos") == "VERB",
            parent=sentence_of("key") + pl.col("head"),
        )
    )


def _listed(path: Path, bitext: Bitext, warn: Callable[[str], None]) -> pl.DataFrame:
    """The file's rows as word keys. A sentence in several pairs counts in its first."""
    pairs = bitext.pairs
    for side, treebank in bitext.sides.items():
        about = treebank.sentences.select(pl.col("id", "sent_id", "length").name.prefix(f"{side}_"))
        pairs = pairs.join(about, left_on=side, right_on=f"{side}_id")
    first = pairs.sort(SIDES).unique("source_sent_id", keep="first")
    known = first.select("source_sent_id", *SIDES, "source_length", "target_length")
    sentences = {sent_id: rest for sent_id, *rest in known.rows()}
    rows, unknown = [], set()
    for line, (sent_id, *words) in read_table(path, "sent_id", "source_word", "target_word"):
        if not all(word.isdecimal() and len(word) < 9 for word in words):
            raise InputError(str(path), line, "a word is not a CoNLL-U id", "Write 0 for none.")
        if sent_id not in sentences:
            unknown.add(sent_id)
            continue
        (left, right), (source, target, m, n) = map(int, words), sentences[sent_id]
        if not (0 < left <= m and right <= n):
            cause = f"link {left}-{right} is out of range for sentences of {m} and {n} words"
            remedy = f"Is {bitext.source.lang} its source language? If not, give --from."
            raise InputError(str(path), line, cause, remedy)
        rows.append((source + left, target + right if right else None))
    if not rows:
        raise LexiconError(f"{path} has no row for a paired sentence of {bitext.source.lang}.")
    if unknown:
        warn(f"{path}: {len(unknown):,} sentences are not among the pairs, and are left out.")
    return pl.DataFrame(rows, dict.fromkeys(SIDES, pl.Int64), orient="row")


def linked_lexicon(bitext: Bitext, settings: Settings, vallexes: Tables) -> Tables:
    """The lexicon that a build would make of the two treebanks."""
    treebanks = {treebank.lang: treebank for treebank in bitext.sides.values()}
    verbs, dependents = link_tables(bitext)
    corpus = unlinked_corpus(CORPUS, treebanks, settings) + vallexes
    return derive(corpus.having(verb_links=verbs, dependent_links=dependents))


def of_arguments(links: pl.DataFrame, lexicon: Tables) -> pl.DataFrame:
    """The links of dependents of which one at least is an argument, with their words' keys."""
    for side in SIDES:
        fillers = lexicon.fillers.select(
            pl.col("occurrence").alias(side),
            pl.col("slot", "position").name.prefix(f"{side}_"),
            (sentence_of("occurrence") + pl.col("word").replace(0, None)).alias(f"{side}_key"),
        )
        links = links.drop(f"{side}_key", strict=False).join(fillers, on=[side, f"{side}_slot"])
    return links.filter(pl.col("source_position") + pl.col("target_position") > 0)


def against_gold(
    lexicon: Tables, gold: Gold, keep: Callable[[int], bool] = lambda _: True
) -> dict[str, Measures]:
    verbs = lexicon.verb_links.select(source_key="source", target_key="target")
    return gold.measures(gold.judged(verbs, of_arguments(lexicon.dependent_links, lexicon)), keep)
