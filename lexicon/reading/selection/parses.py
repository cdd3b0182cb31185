"""Choose one of several parses of a sentence, by EM selection on the frames that they give."""

from collections import Counter, defaultdict
from typing import NamedTuple

import polars as pl

from lexicon.reading.selection.em import Forest, em_selection
from lexicon.storage.tables.treebank import Treebank


class _Use(NamedTuple):
    """What one parse makes of one word."""

    lemma: str
    analysis: str
    size: int


_NO_VERB = _Use("", "", 0)

_Parses = dict[int, dict[int, _Use]]
"""For each parse of a sentence, by its id, the uses of verbs by their words."""


def losing_parses(treebank: Treebank) -> list[int]:
    """The ids of the trees that lose to another with the same `sent_id` and the same words."""
    sentences = [(parses, _forests(parses)) for parses in _sentences(treebank)]
    chances = em_selection(Counter(f for _, forests in sentences for f in forests.values()))
    losers = []
    for parses, forests in sentences:
        ranks = []
        for parse, uses in parses.items():
            right = sum(
                chances[f][uses.get(word, _NO_VERB).analysis] for word, f in forests.items()
            )
            # Of equally likely parses the shortest wins, as in the paper, and then the first.
            ranks.append((-round(right, 9), sum(use.size for use in uses.values()), parse))
        losers += [parse for *_, parse in sorted(ranks)[1:]]
    return losers


def _sentences(treebank: Treebank) -> list[_Parses]:
    described = pl.concat_str("deprel", "form", "standing", separator=":")
    frames = treebank.dependents.group_by(id="occurrence").agg(
        frame=described.sort().str.join(" "), size=pl.len()
    )
    rows = treebank.occurrences.join(frames, on="id", how="left").select(
        "sentence",
        "word",
        "lemma",
        pl.concat_str("verb", "frame", separator="\t", ignore_nulls=True),
        pl.col("size").fill_null(0),
    )
    uses: _Parses = defaultdict(dict)
    for sentence, word, *use in rows.iter_rows():
        uses[sentence][word] = _Use(*use)
    sentences = treebank.sentences.with_columns(treebank.column("texts", "tokens"))
    rivals = sentences.group_by("named", "sent_id", "tokens").agg("id")["id"]
    return [{parse: uses[parse] for parse in ids} for ids in rivals.to_list()]


def _forests(parses: _Parses) -> dict[int, Forest]:
    """For each word that any parse takes for a verb, the analysis that each parse gives it."""
    forests = {}
    for word in sorted(set().union(*parses.values())):
        uses = sorted(found.get(word, _NO_VERB) for found in parses.values())
        forests[word] = Forest(uses[-1].lemma, tuple(use.analysis for use in uses))
    return forests
