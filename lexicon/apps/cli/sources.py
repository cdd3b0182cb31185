"""What the commands that change a lexicon share."""

from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from lexicon.apps.cli.terminal import say
from lexicon.errors import LexiconError
from lexicon.pipeline.changes import Contents
from lexicon.pipeline.vallexes import load_vallex
from lexicon.reading.sources import split_spec
from lexicon.storage.tables.values import Tables
from lexicon.wording import counted


def read_vallexes(specs: Iterable[str] | None, encoding: str | None = None) -> Tables:
    """The tables of the Vallexes given as `[LANG=]FILE`."""
    tables = Tables.empty()
    for lang, path in map(split_spec, specs or ()):
        vallex = load_vallex(path, lang, say, encoding)
        about = vallex.vallexes.row(0, named=True)
        size = (
            f"{len(vallex.vallex_frames):,} frames in {about['lang']}"
            if vallex.slot_pairs.is_empty()
            else f"{len(vallex.slot_pairs):,} pairs"
        )
        say(f"{path}: read as {about['format']}, {size}.")
        tables += vallex
    for name, count in Counter(tables.vallexes["id"]).items():
        if count > 1:
            raise LexiconError(f"Two Vallexes would be named {name!r}. Rename one of the files.")
    return tables


def report(contents: Contents, location: str) -> None:
    """Say what a lexicon holds after a change."""
    corpora, langs = (
        ", ".join(contents.corpora) or "none",
        ", ".join(contents.langs) or "no language",
    )
    verbs, frames = counted(contents.verbs, "verb"), counted(contents.frames, "frame")
    pairs = counted(contents.frame_pairs, "frame pair")
    say(f"{location} holds {verbs}, {frames} and {pairs} in {langs}. Corpora: {corpora}.")
    if contents.unsettled:
        say("Only the verbs that this touches were derived again; `valency project` settles all.")


def refuse_overwriting(output: Path | None, inputs: Iterable[str | Path | None]) -> None:
    """Stop if the output is one of the inputs, which are paths or `[LANG=]FILE`."""
    paths = (split_spec(each)[1] if isinstance(each, str) else each for each in inputs if each)
    if output and output.is_file() and any(p.exists() and p.samefile(output) for p in paths):
        raise LexiconError(f"{output} is an input, and would be overwritten. Name another file.")
