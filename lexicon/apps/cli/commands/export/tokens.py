from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.terminal import results, say


def tokens(
    files: options.Treebanks,
    source: options.FirstLanguage = None,
    lemmas: Annotated[bool, typer.Option("--lemmas", help="Write lemmas, not forms.")] = False,
    pair_by: options.PairBy = None,
    encoding: options.Encoding = None,
    skip_invalid: options.SkipInvalid = False,
    config: options.Config = None,
    overrides: options.Overrides = None,
    jobs: options.Jobs = None,
    output: options.Output = None,
) -> None:
    """Write the sentence pairs of two treebanks as input for your own word aligner."""
    from lexicon.apps.cli.bitexts import open_bitext
    from lexicon.apps.cli.sources import refuse_overwriting
    from lexicon.linking.external import token_lines
    from lexicon.pipeline.settings import load_settings

    refuse_overwriting(output, [*files, config])
    settings = load_settings(config, options.with_pairing(overrides, pair_by))
    with open_bitext(files, source, jobs, encoding, skip_invalid, settings) as (bitext, first):
        view = bitext if first == bitext.source.lang else bitext.turned()
    with results(output) as stream:
        stream.writelines(token_lines(view.source, view.target, view.pairs, lemmas=lemmas))
    say(f"Give the alignment to build as --alignment {first}-{view.target.lang}=FILE")
