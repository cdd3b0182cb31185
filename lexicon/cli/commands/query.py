import sys
from collections.abc import Iterable
from typing import Annotated

import typer

from lexicon.cli import options
from lexicon.cli.options import DEFAULT_DB, Format, typed
from lexicon.cli.terminal import results, say
from lexicon.errors import LexiconError

app = typer.Typer()


@app.command()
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
    form: options.Formats = Format.TEXT,
    output: options.Output = None,
    db: options.Db = DEFAULT_DB,
) -> None:
    """Ask a question of the library, or in your own Cypher. Alone, list the questions."""
    from lexicon.cli.questions import read_parameters, standalone, write_library
    from lexicon.cli.rows import write_rows
    from lexicon.graph.library import load_query
    from lexicon.pipeline.stores import open_store

    if name is not None and cypher is not None:
        raise LexiconError("Give either a question's name or --cypher, not both.")
    if name is None and (show or (param and cypher is None)):
        raise LexiconError("Name the question. To list them, run: valency query")
    question = None if name is None else load_query(name)
    values = read_parameters(_pairs(param or ()), question)
    with results(output) as stream:
        if question and show:
            stream.write(standalone(question, values))
        elif question or cypher is not None:
            with open_store(db) as store:
                if question:
                    rows = store.ask(question.name, **values)
                else:
                    text = sys.stdin.read() if cypher == "-" else cypher or ""
                    rows = store.cypher(typed(text), values, timeout)
            write_rows(rows, form, stream)
            stream.flush()
            if not rows:
                say("No rows.")
            elif question and len(rows) == question.bind(values).get("limit"):
                say(f"These are the first {len(rows)} rows. For more, raise --param limit=N.")
        else:
            write_library(form, stream)


def _pairs(specs: Iterable[str]) -> dict[str, str]:
    pairs = {}
    for spec in specs:
        key, equals, value = spec.partition("=")
        if not (key and equals):
            raise LexiconError(f"--param takes KEY=VALUE, such as lang=cs, not {spec!r}.")
        pairs[key.strip()] = typed(value)
    return pairs
