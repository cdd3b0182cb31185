from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import DEFAULT_DB, Format
from lexicon.apps.cli.terminal import results, say
from lexicon.wording import counted

if TYPE_CHECKING:
    from lexicon.dictionary.entries import Entry
    from lexicon.dictionary.senses import VerbEntry

_FRAMES_SHOWN, _TRANSLATIONS_SHOWN = 8, 3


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
    from lexicon.dictionary.lookup import look_up, look_up_senses
    from lexicon.dictionary.routes import linked_languages, require_language
    from lexicon.dictionary.senses import MIN_SCORE
    from lexicon.pipeline.stores import open_store

    form = options.format_for(form, output)
    brief = form is Format.TEXT and not everything
    with open_store(db) as store:
        asked = store, word, source, targets, via or ()
        if by == "sense" or (by is None and form is Format.TEXT):
            least = MIN_SCORE if min_score is None else min_score
            verbs = look_up_senses(*asked, min_score=least, examples=examples)
            _write_senses(verbs, word, form, output, brief=brief, every=min_score is not None)
        else:
            entries = look_up(
                *asked,
                min_score=min_score,
                frames=_FRAMES_SHOWN if brief else None,
                translations=_TRANSLATIONS_SHOWN if brief else None,
                examples=examples,
            )
            _write_frames(entries, form, output, brief=brief)
            reached = {t.target.lang for entry in entries for t in entry.translations}
            wanted = (require_language(linked_languages(store), lang) for lang in targets or ())
            if unreached := [lang for lang in wanted if lang not in reached]:
                say(f"No frame shown has a path to {' or '.join(unreached)}.")


def _write_senses(
    verbs: Sequence["VerbEntry"],
    word: str,
    form: Format,
    output: Path | None,
    *,
    brief: bool,
    every: bool,
) -> None:
    """With `every`, the reader chose the least score, and sees all that reach it."""
    from lexicon.apps.cli.entries import show_text
    from lexicon.apps.cli.senses import full_lines, screen_lines

    if form is not Format.TEXT:
        from lexicon.apps.export.edition import as_entry
        from lexicon.apps.export.records import SENSE_COLUMNS, verb_record

        entries = [as_entry(sense) for verb in verbs for sense in verb.senses]
        _write_data([*map(verb_record, verbs)], entries, SENSE_COLUMNS, form, output)
        return
    lines, left_out = screen_lines(verbs, word, every=every) if brief else (full_lines(verbs), 0)
    show_text("\n".join(lines), output)
    hints = [f"--all shows {counted(left_out, 'more sense')}"] * bool(left_out)
    if hidden := sum(entry.hidden for entry in verbs[0].senses):
        hints.append(f"--min-score 0 shows {counted(hidden, 'doubtful translation')}")
    if hints:
        say(f"\n{'; '.join(hints)}.")


def _write_frames(
    entries: Sequence["Entry"], form: Format, output: Path | None, *, brief: bool
) -> None:
    from lexicon.apps.cli.entries import show_entries
    from lexicon.apps.export.records import entry_record

    if form is not Format.TEXT:
        _write_data([*map(entry_record, entries)], entries, (), form, output)
        return
    show_entries(entries, output)
    if brief and len(entries) == _FRAMES_SHOWN:
        say("\nThese are the commonest frames; --all shows any others.")


def _write_data(
    records: Sequence[object],
    entries: Sequence["Entry"],
    more_columns: Sequence[str],
    form: Format,
    output: Path | None,
) -> None:
    from lexicon.apps.cli.rows import write_json, write_rows
    from lexicon.apps.export.records import DICTIONARY_COLUMNS, FUNCTOR_SOURCES, dictionary_rows

    with results(output) as stream:
        if form is Format.JSON:
            write_json(records, stream)
        else:
            columns = (*DICTIONARY_COLUMNS, *FUNCTOR_SOURCES, *more_columns)
            rows = dictionary_rows(entries, untranslated=True, columns=columns)
            write_rows(list(rows), form, stream)
