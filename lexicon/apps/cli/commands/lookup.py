from typing import Annotated, Literal

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import DEFAULT_DB, Format


def lookup(
    word: Annotated[
        str,
        typer.Argument(
            parser=options.typed, metavar="VERB", help="A lemma, a word form or a phrase."
        ),
    ],
    source: options.VerbLanguage,
    targets: options.Targets = None,
    via: options.Via = None,
    by: Annotated[
        Literal["sense", "frame"] | None,
        typer.Option(help="Default: by sense in text, by frame in data for programs."),
    ] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="In text, show the whole entry and not one screen.")
    ] = False,
    min_score: Annotated[
        float | None,
        typer.Option(
            min=0,
            max=1,
            metavar="X",
            help="Hide translations that score less. Default: 0.35; by frame, only noise.",
        ),
    ] = None,
    examples: Annotated[
        int, typer.Option(min=0, max=3, help="Sentences for each sense, frame and link.")
    ] = 1,
    form: options.FormatOrEnding = None,
    output: options.Output = None,
    db: options.Db = DEFAULT_DB,
) -> None:
    """Show a verb's senses and their translations.

    Without --to, into every language within reach.
    """
    from lexicon.apps.cli.entries.output import show_frames, show_senses
    from lexicon.dictionary.lookup import Lookup
    from lexicon.dictionary.parameters import Limits
    from lexicon.pipeline.stores import open_store

    form = options.format_for(form, output)
    by_sense = by == "sense" if by else form is Format.TEXT
    show = show_senses if by_sense else show_frames
    asked, limits = Lookup(word, source, targets, via or ()), Limits(min_score, examples)
    with open_store(db) as store:
        show(store, asked, limits, form, output, brief=form is Format.TEXT and not everything)
