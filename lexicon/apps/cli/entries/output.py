"""What `lookup` prints: an entry as text with hints at what it leaves out, or as data."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from lexicon.apps.cli.entries.by_frame import frames_text
from lexicon.apps.cli.entries.by_sense import full_lines, screen_lines
from lexicon.apps.cli.entries.styles import show_text
from lexicon.apps.cli.options import Format
from lexicon.apps.cli.rows import write_json, write_rows
from lexicon.apps.cli.terminal import results, say
from lexicon.apps.export import records
from lexicon.apps.export.edition import as_frames
from lexicon.dictionary.fetching.languages import linked_languages, require_language
from lexicon.dictionary.lookup import Lookup, look_up_frames, look_up_senses
from lexicon.dictionary.parameters import Limits
from lexicon.dictionary.values.by_frame import Entry
from lexicon.storage.graph.store import Store
from lexicon.wording import counted

_FRAMES_SHOWN, _TRANSLATIONS_SHOWN = 8, 3
_COLUMNS = (*records.DICTIONARY_COLUMNS, *records.FUNCTOR_SOURCES)


def show_senses(
    store: Store, asked: Lookup, limits: Limits, form: Format, output: Path | None, *, brief: bool
) -> None:
    verbs = look_up_senses(store, asked, limits)
    if form is not Format.TEXT:
        _write_data(verbs, as_frames(verbs), (*_COLUMNS, *records.SENSE_COLUMNS), form, output)
        return
    # A reader who chose the least score sees all that reach it.
    word, every = asked.word or "", limits.min_score is not None
    lines, left_out = screen_lines(verbs, word, every=every) if brief else (full_lines(verbs), 0)
    show_text("\n".join(lines), output)
    hints = [f"--all shows {counted(left_out, 'more sense')}"] if left_out else []
    if hidden := sum(entry.hidden for entry in verbs[0].senses):
        hints.append(f"--min-score 0 shows {counted(hidden, 'doubtful translation')}")
    if hints:
        say(f"\n{'; '.join(hints)}.")


def show_frames(
    store: Store, asked: Lookup, limits: Limits, form: Format, output: Path | None, *, brief: bool
) -> None:
    if brief:
        limits = replace(limits, frames=_FRAMES_SHOWN, translations=_TRANSLATIONS_SHOWN)
    entries = look_up_frames(store, asked, limits)
    if form is Format.TEXT:
        show_text(frames_text(entries), output)
    else:
        _write_data(entries, entries, _COLUMNS, form, output)
    if len(entries) == limits.frames:
        say("\nThese are the commonest frames; --all shows any others.")
    reached = {t.target.lang for entry in entries for t in entry.translations}
    wanted = (require_language(linked_languages(store), lang) for lang in asked.targets or ())
    if unreached := [lang for lang in wanted if lang not in reached]:
        say(f"No frame shown has a path to {' or '.join(unreached)}.")


def _write_data(
    found: Sequence[object],
    entries: Sequence[Entry],
    columns: Sequence[str],
    form: Format,
    output: Path | None,
) -> None:
    with results(output) as stream:
        if form is Format.JSON:
            write_json([records.record_of(each) for each in found], stream)
        else:
            rows = records.dictionary_rows(entries, columns, untranslated=True)
            write_rows(list(rows), form, stream)
