import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, TextIO

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import Format, language
from lexicon.apps.cli.terminal import results, say
from lexicon.errors import LexiconError

if TYPE_CHECKING:
    from lexicon.pipeline.sifting import Sifted, Verdicts


def _print_rules(lang: str | None) -> None:
    if lang:
        from lexicon.reading.selection.sentences import shipped_rules

        with results(None) as stream:
            stream.write(shipped_rules(lang))
        raise typer.Exit


def select(
    files: options.Treebanks,
    rules: Annotated[
        str, typer.Option(metavar="simple|FILE", help="The shipped rules, or your rule file.")
    ] = "simple",
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="FILE", help="Write the kept sentences here; - is stdout."
        ),
    ] = None,
    print_rules: Annotated[
        str | None,
        typer.Option(
            parser=language,
            callback=_print_rules,
            is_eager=True,
            metavar="LANG",
            help="Only print the shipped rules for this language, to copy and change.",
        ),
    ] = None,
    form: options.Formats = Format.TEXT,
    encoding: options.Encoding = None,
    skip_invalid: options.SkipInvalid = False,
    jobs: options.Jobs = None,
) -> None:
    """Keep only very simple sentences, and report what each filter rejected."""
    from lexicon.apps.cli.rows import write_rows
    from lexicon.apps.cli.sources import refuse_overwriting
    from lexicon.pipeline.settings import InductionSettings, Settings
    from lexicon.pipeline.sifting import filter_report, sift
    from lexicon.pipeline.treebanks import Reader
    from lexicon.pipeline.workers import start_workers
    from lexicon.reading.sources import find_sources

    sources = find_sources(files, say)
    refuse_overwriting(output, [Path(rules), *(source.path for source in sources)])
    settings = Settings(induction=InductionSettings(select=rules))
    reader = Reader("", settings, encoding=encoding)
    shards = (shard for file, source in enumerate(sources) for shard in reader.shards(file, source))
    with start_workers(jobs) as workers, results(output) as stream:
        verdicts = _gather(workers(sift, shards), stream if output else None, skip_invalid)
    with results(None) as stream:
        report = list(filter_report(verdicts, rules))
        write_rows(report, form, sys.stderr if str(output) == "-" else stream)
    kept = sum(count for (_, rejection), count in verdicts.items() if not rejection)
    hint = "" if output else "; -o FILE writes them"
    say(f"Kept {kept:,} of {verdicts.total():,} sentences{hint}.")


def _gather(parts: Iterable["Sifted"], kept: TextIO | None, skip_invalid: bool) -> "Verdicts":
    from lexicon.pipeline.sifting import Verdicts
    from lexicon.reading.invalid import InvalidSentences
    from loaders.conllu.chunks import COLUMNS

    verdicts, columns, on_invalid = Verdicts(), None, InvalidSentences(skip_invalid, say)
    for part in parts:
        for error in part.errors:
            on_invalid(error)
        verdicts += part.verdicts
        if kept:
            if columns not in (None, part.columns):
                raise LexiconError("The files have different columns. Select from one at a time.")
            if columns is None and part.columns != COLUMNS:
                kept.write(f"# global.columns = {' '.join(part.columns)}\n")
            columns = part.columns
            kept.write(part.kept)
    on_invalid.report()
    if not verdicts:
        raise LexiconError("The files hold no valid sentences.")
    return verdicts
