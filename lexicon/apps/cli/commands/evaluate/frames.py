from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import Format
from lexicon.apps.cli.rows import print_rows
from lexicon.apps.cli.terminal import say
from lexicon.errors import LexiconError


def frames(
    gold_file: Annotated[
        Path, typer.Argument(metavar="GOLD.tsv", help="Gold frames, as in export occurrences.")
    ],
    files: Annotated[
        list[str], typer.Argument(metavar="[LANG=]FILE...", help="The treebank of one language.")
    ],
    ablation: Annotated[
        bool, typer.Option("--ablation", help="Show what each unit contributes.")
    ] = False,
    errors: Annotated[bool, typer.Option("--errors", help="List the frames that differ.")] = False,
    vallex: options.Vallexes = None,
    encoding: options.Encoding = None,
    skip_invalid: options.SkipInvalid = False,
    config: options.Config = None,
    overrides: options.Overrides = None,
    form: options.Formats = Format.TEXT,
    output: options.Output = None,
) -> None:
    """Score the frames extracted from a treebank against gold frames for some of its sentences."""
    from lexicon.apps.cli.sources import read_vallexes, refuse_overwriting
    from lexicon.apps.evaluation import gold_frames
    from lexicon.apps.evaluation.ablation import ablate, scorer
    from lexicon.pipeline.corpus import read_corpus
    from lexicon.pipeline.settings import load_settings
    from lexicon.reading.sources import split_spec

    refuse_overwriting(output, [gold_file, *files, *(vallex or ()), config])
    if ablation and errors:
        raise LexiconError("Give either --ablation or --errors.")
    if ablation and any(str(split_spec(spec)[1]) == "-" for spec in files):
        raise LexiconError("--ablation reads the treebank many times, so it must be a file.")
    settings, gold = load_settings(config, overrides), gold_frames.read_gold(gold_file)
    vallexes = read_vallexes(vallex, encoding)
    read = partial(read_corpus, files, encoding=encoding, skip_invalid=skip_invalid)
    corpus = read(settings=settings, warn=say)
    lang = gold_frames.language_of_gold(gold, corpus)
    if ablation:
        rows = list(ablate(lang, settings.extraction, scorer(gold, lang, vallexes, read, settings)))
    else:
        found = gold_frames.extracted(vallexes + corpus, lang, gold)
        compare = gold_frames.differences if errors else gold_frames.summary
        rows = list(compare(gold, found))
    print_rows([{name: _rounded(row[name]) for name in row} for row in rows], form, output)


def _rounded(value: object) -> object:
    return round(value, 2) if isinstance(value, float) else value
