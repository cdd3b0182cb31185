"""Options that several commands share."""

from collections.abc import Sequence
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from lexicon.errors import LexiconError
from lexicon.model import normalised

DEFAULT_DB = "lexicon.valency"


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"
    TSV = "tsv"
    CSV = "csv"


def language(text: str) -> str:
    """A code or name as it was typed. Only the lexicon can tell which of its languages it is."""
    return text.strip().lower()


typed = normalised
language_option = partial(typer.Option, parser=language, metavar="LANG")

Db = Annotated[
    str,
    typer.Option(
        "--db",
        envvar="VALENCY_DB",
        metavar="PATH|URI",
        help="The lexicon: a folder, or a bolt:// or neo4j:// address.",
    ),
]
Output = Annotated[
    Path | None,
    typer.Option("--output", "-o", metavar="FILE", help="Write here, not to standard output."),
]
Formats = Annotated[Format, typer.Option("--format", case_sensitive=False, help="How to print.")]
FormatOrEnding = Annotated[
    Format | None,
    typer.Option(
        "--format",
        case_sensitive=False,
        help="How to print. Default: by the ending of --output, else text.",
    ),
]
VerbLanguage = Annotated[str, language_option("--from", "--lang", help="The verb's language.")]
Lemma = Annotated[str, typer.Argument(parser=typed, metavar="LEMMA", help="A lemma or headword.")]
Lang = Annotated[str, language_option("--lang", help="The language.")]
From = Annotated[str, language_option("--from", help="The source language.")]
To = Annotated[str, language_option("--to", help="The target language.")]
Targets = Annotated[
    list[str] | None, language_option("--to", help="A target language; repeatable.")
]
Via = Annotated[
    list[str] | None,
    language_option(
        "--via", help="A pivot language; repeat it for several in a row. Default: the best route."
    ),
]
Treebanks = Annotated[
    list[str],
    typer.Argument(
        metavar="[LANG=]FILE...", help="CoNLL-U files, folders or patterns; - is standard input."
    ),
]
Encoding = Annotated[
    str | None,
    typer.Option("--encoding", metavar="NAME", help="The files' code page, if it is not Unicode."),
]
SkipInvalid = Annotated[
    bool, typer.Option("--skip-invalid", help="Leave out broken sentences, and count them.")
]
PairBy = Annotated[
    str | None,
    typer.Option(
        "--pair-by",
        metavar="METHOD",
        help="Pair sentences by parallel_id, sent_id, verse, position or alignment."
        " Default: whichever fits the files.",
    ),
]
Jobs = Annotated[
    int | None,
    typer.Option("--jobs", "-j", min=1, metavar="N", help="Processes to use. Default: all cores."),
]
Licence = Annotated[str, typer.Option("--licence", metavar="TEXT", help="The source's licence.")]
Citation = Annotated[
    str, typer.Option("--citation", metavar="TEXT", help="How to cite the source.")
]
Config = Annotated[
    Path | None, typer.Option("--config", metavar="FILE", help="Settings, as a TOML file.")
]
Overrides = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="SECTION.KEY=VALUE", help="One setting; it overrides --config."),
]
Vallexes = Annotated[
    list[str] | None,
    typer.Option(
        "--vallex", metavar="[LANG=]FILE", help="A valency lexicon to take functors from."
    ),
]
Alignments = Annotated[
    list[str] | None,
    typer.Option(
        "--alignment",
        metavar="LANG-LANG=FILE",
        help="Your own word alignment, in Pharaoh format; repeatable.",
    ),
]
FirstLanguage = Annotated[
    str | None, language_option("--from", help="The source language. Default: the first.")
]
Variants = Annotated[
    list[str] | None,
    typer.Option(
        "--variant",
        metavar="basic|a|b|c|d",
        help="Use Honetschläger's method, or these variants of it, as in --variant bcd.",
    ),
]
GOLD_LINKS = typer.Option(
    "--gold", metavar="FILE", help="Manual links: a table of sent_id, source_word, target_word."
)


def format_for(asked: Format | None, output: Path | None) -> Format:
    """The format that was asked for, or else the one that the file's ending names."""
    ending = output.suffix.lower().removeprefix(".") if output else ""
    return asked or next((form for form in Format if form == ending), Format.TEXT)


def with_pairing(overrides: list[str] | None, pair_by: str | None) -> list[str]:
    """The values of `--set`, and the setting that `--pair-by` stands for."""
    method = [f"linking.pair_by={pair_by.strip().lower().replace('-', '_')}"] if pair_by else []
    return [*(overrides or ()), *method]


def chosen_variants(given: Sequence[str] | None) -> frozenset[str] | None:
    """The letters of the variants; None if his method is not asked for."""
    if not given:
        return None
    letters = frozenset("".join(given).lower().replace("basic", "")) - set(", ")
    if not letters <= set("abcd"):
        raise LexiconError(
            f"--variant takes basic, or letters from a to d, not {' '.join(given)!r}."
        )
    return letters
