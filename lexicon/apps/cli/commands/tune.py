import sys
from itertools import chain
from pathlib import Path
from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import Format
from lexicon.apps.cli.rows import write_rows
from lexicon.apps.cli.terminal import results, say
from lexicon.errors import LexiconError


def tune(
    files: options.Treebanks,
    gold: Annotated[Path, options.GOLD_LINKS],
    output: options.Output = None,
    scorer: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME",
            help="A scorer to try beside those in use. Default: model, order, structure, spelling.",
        ),
    ] = None,
    folds: Annotated[int, typer.Option(min=2, metavar="N", help="Parts to hold out in turn.")] = 4,
    source: options.FirstLanguage = None,
    alignment: options.Alignments = None,
    pair_by: options.PairBy = None,
    encoding: options.Encoding = None,
    skip_invalid: options.SkipInvalid = False,
    config: options.Config = None,
    overrides: options.Overrides = None,
    jobs: options.Jobs = None,
) -> None:
    """Fit the linking settings to manual links, and write them as a file for --config."""
    from lexicon.apps.cli.bitexts import open_bitext
    from lexicon.apps.cli.sources import refuse_overwriting
    from lexicon.apps.evaluation import tuning
    from lexicon.apps.evaluation.links import linked_lexicon, read_gold
    from lexicon.linking.external import alignment_files
    from lexicon.pipeline.settings import load_settings
    from lexicon.storage.tables.values import Tables

    settings = load_settings(config, options.with_pairing(overrides, pair_by))
    alignments = alignment_files(alignment)
    refuse_overwriting(output, [*files, *chain(*alignments.values()), gold, config])
    names = scorer or ["model", "order", "structure", "spelling"]
    if "alignment" in names and not alignments:
        raise LexiconError("The scorer 'alignment' needs a file: add --alignment LANG-LANG=FILE.")
    opened = open_bitext(files, source, jobs, encoding, skip_invalid, settings, alignments)
    with opened as (bitext, first):
        manual = read_gold(gold, bitext, first, say)
        lexicon = linked_lexicon(bitext, settings, Tables.empty())
        tuned = tuning.tune(bitext, lexicon, manual, names, folds)
    say("F1 on each fold, before tuning and after tuning on the other folds:")
    write_rows(tuned.rows(), Format.TEXT, sys.stderr)
    with results(output) as stream:
        stream.write(tuned.config(settings))
