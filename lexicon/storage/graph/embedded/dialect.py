"""A user's Cypher, rewritten so that Ladybug answers it as Neo4j would.

Ladybug lets a pattern use one edge twice, counts from 1, and gives some functions another meaning.
The statement is read only as far as its brackets and clauses; what is malformed is left to the
engine. What cannot be mended by rewriting is in `doubts`.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import combinations, count

from lexicon.storage.graph.statements import OPAQUE, code_of

INVENTED = "_valency_"
"""How the names of our own variables begin. `RETURN *` would show them."""

_TOKEN = re.compile(
    rf"((?:\s|//[^\r\n]*|/\*.*?\*/)*+)({OPAQUE.pattern}|\$?\w+|\.\.|<>|.)", re.DOTALL
)
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_CLAUSES = (
    {"MATCH": "M", "WHERE": "W", "RETURN": "R", "LIMIT": "L"}
    | dict.fromkeys(("WITH", "OPTIONAL"), "N")
    | dict.fromkeys(("UNWIND", "UNION", "ORDER", "SKIP", "HINT", ";"), "C")
)
_OPERATORS = {"IN", "AND", "OR", "XOR", "NOT", "CASE", "WHEN", "THEN", "ELSE", "BY", "DISTINCT"}
_EDGE = re.compile(r"\[\s*(\w+|`[^`]*`)?\s*(:[^*{\]]*)?(\*\s*([A-Za-z])?)?")

_ITEM = (
    "({0}[CASE WHEN ({1}) < -size({0}) OR ({1}) >= size({0}) THEN null "
    "WHEN ({1}) < 0 THEN ({1}) ELSE ({1}) + 1 END])"
)
_SLICE = (
    "list_slice({0}, CASE WHEN ({1}) < 0 THEN ({1}) ELSE ({1}) + 1 END, "
    "CASE WHEN ({2}) < 0 THEN ({2}) - 1 ELSE ({2}) END)"
)
_FAR = "1000000000"
_FUNCTIONS = {
    ("head", 1): _ITEM.format("({0})", 0),
    ("labels", 1): "[label({0})]",
    ("last", 1): _ITEM.format("({0})", -1),
    ("log", 1): "ln({0})",
    ("round", 1): "floor(({0}) + 0.5)",
    ("substring", 2): f"substring({{0}}, ({{1}}) + 1, {_FAR})",
    ("substring", 3): "substring({0}, ({1}) + 1, {2})",
    ("tail", 1): _SLICE.format("{0}", 1, _FAR),
    ("tofloat", 1): "to_double({0})",
    ("type", 1): "label({0})",
}
"""By name and number of arguments."""
_AGGREGATES = {("collect", 1): "coalesce(collect({0}), [])", ("sum", 1): "coalesce(sum({0}), 0)"}


@dataclass(frozen=True)
class _Piece:
    """A token, or a pair of brackets with all that they hold."""

    space: str
    """What stands before it, comments included."""
    text: str
    typed: str
    """Its text before any rewriting."""
    inner: tuple["_Piece", ...] = ()


def as_in_neo4j(statement: str, *, aggregates: bool = True) -> str:
    """The statement that means to Ladybug what this one means to Neo4j.

    Without `aggregates`, the sum of nothing stays null.
    """
    names = (f"{INVENTED}{n}" for n in count())
    functions = _FUNCTIONS | _AGGREGATES if aggregates else _FUNCTIONS

    def rewrite(pieces: list[_Piece]) -> list[_Piece]:
        pieces = _with_sound_limits(_with_neo4j_values(pieces, functions), names)
        return _with_unique_edges(pieces, names)

    pieces = _read(iter(_TOKEN.findall(statement + "\n;")), "", rewrite)
    if not pieces or pieces[-1].text != ";":  # a bracket is left open
        return statement
    return _text(_with_column_names(pieces)[:-1])


def _read(
    tokens: Iterator[tuple[str, str]], closer: str, rewrite: Callable[[list[_Piece]], list[_Piece]]
) -> list[_Piece]:
    """The pieces as far as the closing bracket, rewritten from the inside out."""
    pieces = []
    for space, token in tokens:
        if token == closer:
            break
        if end := _CLOSERS.get(token):
            inner = _read(tokens, end, rewrite)
            typed = "".join(piece.space + piece.typed for piece in inner)
            pieces.append(_Piece(space, token + _text(inner) + end, token + typed + end, (*inner,)))
        else:
            pieces.append(_Piece(space, token, token))
    return rewrite(pieces)


def _text(pieces: list[_Piece]) -> str:
    return "".join(piece.space + piece.text for piece in pieces)


def _joined(pieces: list[_Piece], text: str) -> _Piece:
    """One piece with this text, in place of several."""
    typed = "".join(piece.space + piece.typed for piece in pieces)
    return _Piece(pieces[0].space, text, typed.removeprefix(pieces[0].space))


def _shape(pieces: list[_Piece]) -> str:
    """A character for each piece, so that a regular expression can find a construction.

    A capital opens a clause, `w` is a name, `o` a word that is an operator, and `v` a value.
    """

    def letter(before: str, piece: _Piece) -> str:
        word = piece.typed.upper()
        if before in (".", ":", "AS") and re.fullmatch(r"\w+", word):
            return "w"
        if word in _OPERATORS or before in ("STARTS", "ENDS"):
            return "o"
        if word in _CLAUSES:
            return _CLAUSES[word]
        if re.fullmatch(r"\w+|`.*`", word):
            return "w"
        if word[0] in _CLOSERS and (piece.inner or len(word) == 2 or not word[1:-1].strip()):
            return word[0]
        return word if len(word) == 1 else "o" if word in ("..", "<>") else "v"

    return "".join(map(letter, ["", *(piece.typed.upper() for piece in pieces)], pieces))


def _split(pieces: tuple[_Piece, ...], separator: str) -> list[str]:
    parts = [""]
    for piece in pieces:
        if piece.text == separator:
            parts.append("")
        else:
            parts[-1] += piece.space + piece.text
    return parts


def _with_neo4j_values(
    pieces: list[_Piece], functions: Mapping[tuple[str, int], str]
) -> list[_Piece]:
    """Functions, items and slices of lists."""
    for call in reversed([*re.finditer(r"(?<!\.)w\(", _shape(pieces))]):
        name, brackets = both = pieces[call.start() : call.end()]
        arguments = _split(brackets.inner, ",")
        if template := functions.get((name.text.lower(), len(arguments))):
            pieces[call.start() : call.end()] = [_joined(both, template.format(*arguments))]
    while found := re.search(r"(?:w\(|[wv(\[])(?:\.w)*\[", _shape(pieces)):
        *operand, brackets = whole = pieces[found.start() : found.end()]
        first, *last = _split(brackets.inner, "..")
        text = _text([replace(operand[0], space=""), *operand[1:]])
        if last:
            text = _SLICE.format(text, first or 0, last[0] or _FAR)
        elif any(piece.text == ":" for piece in brackets.inner):  # Ladybug's own way to slice
            text += brackets.text
        else:
            text = _ITEM.format(text, first)
        pieces[found.start() : found.end()] = [_joined(whole, text)]
    return pieces


def _with_sound_limits(pieces: list[_Piece], names: Iterator[str]) -> list[_Piece]:
    """An aggregate straight after `ORDER BY … LIMIT` reads the wrong rows, so a step is put in."""
    for limit in reversed([*re.finditer("L[^A-Z]+(W[^A-Z]+)?(?=[MNR])", _shape(pieces))]):
        pieces.insert(limit.end(), _Piece(" ", f"UNWIND [0] AS {next(names)} ", "UNWIND"))
    return pieces


def _with_unique_edges(pieces: list[_Piece], names: Iterator[str]) -> list[_Piece]:
    """No `MATCH`, and no pattern that stands as a condition, takes an edge twice."""
    parts = r"M(?P<pattern>[^A-Z]+)(?P<where>W)?|\((?:<?-\[?->?\(){2,}|\(<?-\[->?\("
    for found in reversed([*re.finditer(parts, shape := _shape(pieces))]):
        start, stop = found.span("pattern") if found["pattern"] else found.span()
        pattern, conditions = _unique(pieces[start:stop], names)
        condition = " AND ".join(conditions)
        if not found["pattern"]:
            if condition:
                pattern = f"EXISTS {{ MATCH {pattern} WHERE {condition} }}"
        elif condition and found["where"]:
            end = stop + len(re.split("[A-Z]", shape[stop + 1 :])[0])
            pieces[end] = replace(pieces[end], text=pieces[end].text + ")")
            pieces[stop] = replace(pieces[stop], text=f"WHERE {condition} AND (")
        elif condition:
            pattern += f" WHERE {condition} "
        pieces[start:stop] = [_joined(pieces[start:stop], f" {pattern} ")]
    return pieces


def _unique(pattern: list[_Piece], names: Iterator[str]) -> tuple[str, list[str]]:
    """The pattern with a name for each edge that could repeat, and conditions against that."""
    for bare in reversed([*re.finditer("--", _shape(pattern))]):
        pattern.insert(bare.start() + 1, _Piece("", "[]", "[]"))
    edges = {
        n: parts
        for n, letter in enumerate(_shape(pattern))
        if letter == "[" and (parts := _EDGE.match(pattern[n].text))
    }
    types = {n: set(re.findall(r"\w+", (edge[2] or "").upper())) for n, edge in edges.items()}
    pairs = [
        (m, n)
        for m, n in combinations(edges, 2)
        if types[m] & types[n] or not (types[m] and types[n])
    ]
    ids = {}
    for n, edge in edges.items():
        name, text = edge[1], pattern[n].text
        if edge[3] and not edge[4]:  # of variable length, and with no word such as SHORTEST
            text = f"{text[: edge.end()]} TRAIL {text[edge.end() :]}"
        if not name and any(n in pair for pair in pairs):
            text = f"[{(name := next(names))}{text[1:]}"
        pattern[n] = replace(pattern[n], text=text)
        ids[n] = f"properties(rels({name}), '_id')" if edge[3] else f"id({name})"

    def condition(m: int, n: int) -> str:
        single, other = sorted((m, n), key=lambda edge: bool(edges[edge][3]))
        if edges[single][3]:
            both = f"list_concat({ids[m]}, {ids[n]})"
            return f"size(list_distinct({both})) = size({both})"
        return f"NOT {ids[single]} IN {ids[other]}" if edges[other][3] else f"{ids[m]} <> {ids[n]}"

    return _text(pattern), [condition(m, n) for m, n in pairs]


def _with_column_names(pieces: list[_Piece]) -> list[_Piece]:
    """A column without `AS` is named by its own text."""
    shape = _shape(pieces)
    for clause in re.finditer(r"R([^A-Z]+)", shape):
        for column in re.compile("[^,]+").finditer(shape, *clause.span(1)):
            own = pieces[column.start() : column.end()]
            own = own[1:] or own if own[0].text.upper() == "DISTINCT" else own
            plain = re.fullmatch(r"\*|o?w(\.w)?", column[0])
            if not plain and not any(piece.text.upper() == "AS" for piece in own):
                name = _joined(own, "").typed.replace("`", "'")
                pieces[column.end() - 1] = replace(own[-1], text=f"{own[-1].text} AS `{name}`")
    return pieces


_AGGREGATE = r"\b(count|sum|avg|min|max|collect)\s*\("
_DOUBTS = {
    r"(?<![\w.])id\s*\(": "id() is the engine's own number, so use the property id",
    r"\bMATCH\s*\(\s*\w*\s*\)\s*(?![-<\s])": "in Neo4j, a node without a label may be other data",
    r"\bWITH\s+DISTINCT\s+\*": "name what WITH DISTINCT keeps, as * takes in nameless edges here",
    r"\*\s*(\d*\s*\.\.\s*)?\]": "a path without an upper bound has at most 30 edges here",
}
_DOUBTS_OF_OLDER = {
    rf"\bcount\s*\(\s*DISTINCT\b((?!\b(WITH|RETURN|ORDER)\b).)*{_AGGREGATE}": (
        "this engine miscounts an aggregate that stands after count(DISTINCT), so put that last"
    ),
    rf"\b(sum|collect)\s*\(.*\b(WITH|RETURN)\b.*{_AGGREGATE}": "here a sum of nothing may be null",
    r"\bOPTIONAL\b.*\bOPTIONAL\b.*\bWHERE\b": "this engine may misread chained OPTIONAL MATCH",
}


def doubts(statement: str, *, recent: bool) -> list[str]:
    """Why Neo4j may still give another answer. Windows and macOS get no `recent` engine."""
    known = _DOUBTS if recent else _DOUBTS | _DOUBTS_OF_OLDER
    code = code_of(statement)
    return [doubt for sign, doubt in known.items() if re.search(sign, code, re.I | re.DOTALL)]
