from itertools import chain
from pathlib import Path
from typing import Annotated

from lexicon.apps.cli import options
from lexicon.apps.cli.options import Format
from lexicon.apps.cli.rows import print_rows
from lexicon.apps.cli.terminal import say
from lexicon.errors import LexiconError


def links(
    files: options.Treebanks,
    gold: Annotated[Path | None, options.GOLD_LINKS] = None,
    vallex: options.Vallexes = None,
    source: options.FirstLanguage = None,
    alignment: options.Alignments = None,
    pair_by: options.PairBy = None,
    encoding: options.Encoding = None,
    skip_invalid: options.SkipInvalid = False,
    config: options.Config = None,
    overrides: options.Overrides = None,
    jobs: options.Jobs = None,
    form: options.Formats = Format.TEXT,
    output: options.Output = None,
) -> None:
    """Link two treebanks, and score the links against --gold, or else against CzEngVallex."""
    from lexicon.apps.cli.bitexts import open_bitext
    from lexicon.apps.cli.sources import read_vallexes, refuse_overwriting
    from lexicon.apps.evaluation.czengvallex import against_czengvallex
    from lexicon.apps.evaluation.links import against_gold, linked_lexicon, read_gold
    from lexicon.linking.external import alignment_files
    from lexicon.pipeline.settings import load_settings

    if not (gold or vallex):
        raise LexiconError("Give --gold FILE, or both PDT-Vallex and CzEngVallex with --vallex.")
    settings = load_settings(config, options.with_pairing(overrides, pair_by))
    alignments = alignment_files(alignment)
    refuse_overwriting(
        output, [*files, *(vallex or ()), *chain(*alignments.values()), gold, config]
    )
    vallexes = read_vallexes(vallex, encoding)
    opened = open_bitext(files, source, jobs, encoding, skip_invalid, settings, alignments)
    with opened as (bitext, first):
        manual = read_gold(gold, bitext, first, say) if gold else None
        lexicon = linked_lexicon(bitext, settings, vallexes)
    scores = against_gold(lexicon, manual) if manual else against_czengvallex(lexicon, bitext)
    print_rows([{"links": kind} | score.rounded() for kind, score in scores.items()], form, output)
