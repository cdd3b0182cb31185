from typing import Annotated

from lexicon.apps.cli import options
from lexicon.apps.cli.options import Format
from lexicon.apps.cli.rows import print_rows
from lexicon.apps.cli.terminal import print_lines

_TWO_LINES = "{unit}  {state:3}  {languages:5}  {rule}\n                  {example}"


def units(
    lang: Annotated[
        str | None, options.language_option("--lang", help="Only this language's units.")
    ] = None,
    config: options.Config = None,
    overrides: options.Overrides = None,
    form: options.Formats = Format.TEXT,
    output: options.Output = None,
) -> None:
    """List the rules of extraction, in the order in which they run.

    Switch them with --set extraction.off=pass,coor or --set extraction.on=mdex, here and in build.
    """
    from lexicon.extraction.catalogue import all_units, languages_with, units_of
    from lexicon.languages.catalogue import language_of
    from lexicon.pipeline.settings import load_settings

    settings = load_settings(config, overrides).extraction
    listed = units_of(language_of(lang)) if lang else all_units().values()
    rows = [
        {
            "unit": unit.name,
            "state": "on" if settings.runs(unit) else "off",
            "languages": " ".join(languages_with(unit)) or "all",
            "rule": unit.summary,
            "example": unit.example,
        }
        for unit in sorted(listed, key=lambda unit: unit.stage)
    ]
    if form is Format.TEXT:
        print_lines(map(_TWO_LINES.format_map, rows), output)
    else:
        print_rows(rows, form, output)
