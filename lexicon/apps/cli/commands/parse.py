from pathlib import Path
from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.terminal import results, say

LINDAT = "https://lindat.mff.cuni.cz/repository/server/api/core/bitstreams/handle/11234/1-3131"


def parse(
    files: Annotated[
        list[str],
        typer.Argument(
            metavar="[LANG=]FILE...", help="Text files aligned line by line, or one TMX file."
        ),
    ],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="The folder for the treebanks.")
    ],
    models: Annotated[
        list[str] | None,
        typer.Option(
            "--model",
            metavar="LANG=FILE",
            help="A UDPipe model: a file, or a name such as de=german-gsd."
            " Default: the language's own is downloaded.",
        ),
    ] = None,
    unaligned: Annotated[
        bool,
        typer.Option("--unaligned", help="The files are running text: split it into sentences."),
    ] = False,
    langs: Annotated[
        list[str] | None,
        typer.Option(
            "--lang",
            metavar="LANG",
            help="A language to take from the TMX file; repeatable."
            " Default: those of --model, or else all.",
        ),
    ] = None,
    cache: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Where to keep models. Default: your cache folder."),
    ] = None,
    mirror: Annotated[
        str,
        typer.Option(envvar="VALENCY_UDPIPE_MIRROR", metavar="URL", help="Where the models are."),
    ] = LINDAT,
    encoding: options.Encoding = None,
    jobs: options.Jobs = None,
) -> None:
    """Turn translated text or TMX into treebanks, with UDPipe."""
    from lexicon.apps.acquiring.downloads import default_cache
    from lexicon.apps.acquiring.models import ModelCache
    from lexicon.apps.acquiring.parsing import given_models, models_for, parse_document, parse_lines
    from lexicon.apps.acquiring.texts import find_texts
    from lexicon.languages.codes import language_code
    from lexicon.pipeline.workers import start_workers

    given = given_models(models or ())
    named = list(dict.fromkeys([*given, *map(language_code, langs or ())]))
    texts = find_texts(files, named, encoding, aligned=not unaligned)
    paths = models_for(texts, given, ModelCache(cache or default_cache("udpipe"), mirror, say))
    output.mkdir(parents=True, exist_ok=True)
    with start_workers(jobs) as workers:
        for text, model in zip(texts, paths, strict=True):
            with results(output / text.treebank_name) as stream:
                stream.writelines(
                    parse_document(text, model, workers)
                    if unaligned
                    else parse_lines(text, model, workers, say)
                )
            say(f"Wrote {output / text.treebank_name}")
    pairing = " --pair-by alignment" if unaligned and len(texts) > 1 else ""
    say(f'Next: valency build "{output}"{pairing}')
