"""Link the verbs of parallel sentences, and the dependents of linked verbs."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import chain

import polars as pl

from lexicon.errors import LexiconError
from lexicon.linking.bitext import Alignments, Bitext, check_alignments, given_links
from lexicon.linking.candidates import dependent_candidates, verb_candidates
from lexicon.linking.choice import chosen
from lexicon.linking.scorers import scored
from lexicon.linking.settings import LinkingSettings
from lexicon.tables.treebank import Treebank
from lexicon.tables.values import conform, from_rows
from lexicon.work import Workers, in_process

_PAIRS_AT_ONCE = 25_000


def link_corpus(
    treebanks: Mapping[str, Treebank],
    pairs: Mapping[tuple[str, str], pl.DataFrame],
    settings: LinkingSettings,
    workers: Workers = in_process,
    alignments: Alignments = {},  # noqa: B006 - never changed
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The tables `verb_links` and `dependent_links`."""
    check_alignments(alignments, pairs)

    def bitexts() -> Iterator[Bitext]:
        for langs, paired in sorted(pairs.items()):
            source, target = (treebanks[lang] for lang in langs)
            given = given_links(source, target, paired, alignments)
            yield Bitext(source, target, paired, settings, workers, given)

    return link_tables(bitexts())


def link_tables(bitexts: Iterable[Bitext]) -> tuple[pl.DataFrame, pl.DataFrame]:
    verbs, dependents = [from_rows("verb_links", ())], [from_rows("dependent_links", ())]
    for found in chain.from_iterable(map(_linked, bitexts)):
        verbs.append(conform("verb_links", found[0]))
        dependents.append(conform("dependent_links", found[1]))
    return pl.concat(verbs), pl.concat(dependents)


def _linked(bitext: Bitext) -> Iterator[tuple[pl.DataFrame, pl.DataFrame]]:
    """The chosen candidates, verbs and dependents, for one run of sentence pairs after another."""
    settings, weights = bitext.settings, scorers_in_use(bitext)
    for pairs in bitext.pairs.iter_slices(_PAIRS_AT_ONCE):
        verbs = scored(bitext, verb_candidates(bitext, pairs), weights)
        verbs = chosen(verbs, weights, settings.verb_threshold)
        dependents = scored(bitext, dependent_candidates(bitext, verbs), weights)
        yield verbs, chosen(dependents, weights, settings.argument_threshold)


def scorers_in_use(bitext: Bitext) -> dict[str, float]:
    """The weights of the scorers that are asked for and have something to go on."""
    weights = {name: weight for name, weight in bitext.settings.scorers.items() if weight}
    langs = f"{bitext.source.lang}-{bitext.target.lang}"
    if bitext.given_links is None:
        weights.pop("alignment", None)
    elif "alignment" not in weights:
        raise LexiconError(
            f"The alignment of {langs} would not be used: give it a weight in linking.scorers,"
            " as in {model = 1, alignment = 1}."
        )
    if not weights:
        raise LexiconError(f"The scorer 'alignment' needs a file: add --alignment {langs}=FILE.")
    return weights
