import sys
from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import DEFAULT_DB, typed
from lexicon.apps.cli.terminal import results, say
from lexicon.errors import LexiconError


def query(
    name: Annotated[
        str | None, typer.Argument(metavar="[NAME]", help="A question of the library.")
    ] = None,
    param: Annotated[
        list[str] | None,
        typer.Option("--param", "-p", metavar="KEY=VALUE", help="A parameter; repeatable."),
    ] = None,
    cypher: Annotated[
        str | None,
        typer.Option(metavar="TEXT", help="Your own reading statement; - is standard input."),
    ] = None,
    show: Annotated[
        bool, typer.Option("--show", help="Print the question's Cypher, to paste into Neo4j.")
    ] = False,
    timeout: Annotated[
        float, typer.Option(min=0.001, max=86_400, metavar="SECONDS", help="The limit on --cypher.")
    ] = 30,
    form: options.FormatOrEnding = None,
    output: options.Output = None,
    db: options.Db = DEFAULT_DB,
) -> None:
    """Ask a question of the library, or in your own Cypher. Alone, list the questions."""
    from lexicon.apps.cli.questions import read_parameters, standalone, write_library
    from lexicon.apps.cli.rows import write_rows
    from lexicon.dictionary.questions import Answer, answer, question
    from lexicon.pipeline.stores import open_store

    if name is not None and cypher is not None:
        raise LexiconError("Give either a question's name or --cypher, not both.")
    if name is None and (show or (param and cypher is None)):
        raise LexiconError("Name the question. To list them, run: valency query")
    form = options.format_for(form, output)
    values = read_parameters(param or (), None if name is None else question(name, {})[0])
    with results(output) as stream:
        if name is None and cypher is None:
            write_library(form, stream)
            return
        if name and show:
            stream.write(standalone(*question(name, values)))
            return
        with open_store(db) as store:
            if name:
                found = answer(store, name, values)
            else:
                text = sys.stdin.read() if cypher == "-" else cypher or ""
                found = Answer(store.cypher(typed(text), values, timeout))
        write_rows(found.rows, form, stream)
    if found.cut:
        say(f"These are the first {len(found.rows)} rows. For more, give --param limit=N or =all.")
    elif not found.rows:
        say("No rows.")
    if found.note:
        say(found.note)
