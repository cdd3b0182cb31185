from pathlib import Path
from typing import Annotated

import typer

from lexicon.cli import options
from lexicon.cli.terminal import results, say

app = typer.Typer()


@app.command()
def parse(
    files: Annotated[
        list[str],
        typer.Argument(
            metavar="[LANG=]FILE...", help="Text files aligned line by line, or one TMX file."
        ),
    ],
    models: Annotated[
        list[str], typer.Option("--model", metavar="LANG=FILE", help="A language's UDPipe model.")
    ],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="The folder for the treebanks.")
    ],
    encoding: options.Encoding = None,
    jobs: options.Jobs = None,
) -> None:
    """Turn sentence-aligned text or TMX into paired treebanks, with UDPipe."""
    from lexicon.acquiring.parsing import find_texts, parse_text
    from lexicon.pipeline.workers import start_workers

    texts = find_texts(files, models, encoding)
    output.mkdir(parents=True, exist_ok=True)
    with start_workers(jobs) as workers:
        for text in texts:
            with results(output / text.treebank_name) as stream:
                stream.writelines(parse_text(text, workers, say))
            say(f"Wrote {output / text.treebank_name}")
    say(f'Next: valency build "{output}"')
