"""The query library as the command line shows it."""

import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from typing import TextIO

from lexicon.apps.cli.options import Format, typed
from lexicon.apps.cli.rows import write_json, write_rows
from lexicon.errors import LexiconError
from lexicon.storage.graph.library import Parameter, Query, load_query, query_names


def read_parameters(specs: Iterable[str], query: Query | None) -> dict[str, object]:
    """The values of `--param`. What the query does not declare as text is JSON where it can be."""
    declared = query.parameters if query else {}
    values: dict[str, object] = {}
    for spec in specs:
        key, equals, text = spec.partition("=")
        if not (key and equals):
            raise LexiconError(f"--param takes KEY=VALUE, such as lang=cs, not {spec!r}.")
        key, text = key.strip(), typed(text)
        if query and (key, text) == ("limit", "all"):
            values[key] = None
        else:
            values[key] = text if key in declared and declared[key].kind == "text" else _value(text)
    return values


def _value(text: str) -> object:
    try:
        # NaN and Infinity are no JSON, and may well be words.
        return json.loads(text, parse_constant=str)
    except ValueError:
        return text


def standalone(query: Query, values: Mapping[str, object]) -> str:
    """The statement with its parameters written in, so that it runs wherever it is pasted.

    A required parameter without a value stays a parameter.
    """
    defaults = {name: p.default for name, p in query.parameters.items() if p.default is not None}
    blanks = {name: [] if p.kind == "texts" else "" for name, p in query.parameters.items()}
    known = query.bind({**blanks, **defaults, **values})

    def literal(match: re.Match[str]) -> str:
        given = match[1] in values or match[1] in defaults
        return json.dumps(known[match[1]], ensure_ascii=False) if given else match[0]

    statement = re.sub(r"\$(\w+)", literal, query.text)
    return f"// {query.question}\n{statement}\n"


def write_library(form: Format, stream: TextIO) -> None:
    queries = [load_query(name) for name in query_names()]
    if form is Format.JSON:
        write_json([_record(query) for query in queries], stream)
    elif form is not Format.TEXT:
        rows = [{"name": q.name, "question": q.question, "parameters": _usage(q)} for q in queries]
        write_rows(rows, form, stream)
    else:
        for query in queries:
            stream.write(f"{query.name}  {_usage(query)}\n    {query.question}\n")
        stream.write("\nAsk one: valency query frames-of-verb -p lang=en -p verb=wait\n")


def _record(query: Query) -> dict[str, object]:
    return {
        "name": query.name,
        "question": query.question,
        "description": query.description,
        "parameters": [asdict(parameter) for parameter in query.parameters.values()],
    }


def _usage(query: Query) -> str:
    def usage(p: Parameter) -> str:
        return f"{p.name}=…" if p.default is None else f"[{p.name}={p.default}]"

    return " ".join(map(usage, query.parameters.values()))
