from typing import Annotated

import typer

from lexicon.cli import options
from lexicon.cli.options import DEFAULT_DB, Format
from lexicon.cli.terminal import results, say

app = typer.Typer()

_SCREENFUL = {"frames": 8, "translations": 3}


@app.command()
def lookup(
    lemma: options.Lemma,
    source: options.From,
    targets: options.Targets = None,
    via: options.Via = None,
    everything: Annotated[
        bool, typer.Option("--all", help="As text too, show rare frames and weak translations.")
    ] = False,
    examples: Annotated[
        int, typer.Option(min=0, max=3, help="Sentences for each frame and link.")
    ] = 1,
    form: options.Formats = Format.TEXT,
    output: options.Output = None,
    db: options.Db = DEFAULT_DB,
) -> None:
    """Show a verb's frames and their translations; without --to, into every language."""
    from lexicon.cli.entries import show_entries
    from lexicon.cli.rows import write_json
    from lexicon.dictionary.lookup import look_up
    from lexicon.export.records import DICTIONARY_COLUMNS, dictionary_rows, entry_record
    from lexicon.export.tsv import write_tsv
    from lexicon.pipeline.stores import open_store

    limits = _SCREENFUL if form is Format.TEXT and not everything else {}
    with open_store(db) as store:
        entries = look_up(store, lemma, source, targets, via or (), examples=examples, **limits)
    if form is Format.TEXT:
        show_entries(entries, output)
        if len(entries) == limits.get("frames"):
            say("\nThese are the commonest frames; --all shows any others.")
    else:
        with results(output) as stream:
            if form is Format.JSON:
                write_json(list(map(entry_record, entries)), stream)
            else:
                rows = dictionary_rows(entries, untranslated=True)
                write_tsv(DICTIONARY_COLUMNS, (row.values() for row in rows), stream)
    reached = {t.target.lang for entry in entries for t in entry.translations}
    if unreached := [lang for lang in targets or () if lang not in reached]:
        say(f"No frame shown has a path to {' or '.join(unreached)}.")
