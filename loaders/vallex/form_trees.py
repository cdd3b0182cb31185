"""PDT-Vallex describes a form as a small dependency tree. Here it is flattened to a `Form`."""

import re
from typing import NamedTuple

from loaders.vallex.records import CASES, USUAL, Form, marker_of


class Node(NamedTuple):
    lemmas: tuple[str, ...]
    """Any one of these; with none, the node stands for the slot's filler."""
    category: str
    children: tuple["Node", ...] = ()


class FormsAndWords(NamedTuple):
    forms: list[Form]
    words: list[str]


_BY_PART_OF_SPEECH = {"f": "Inf", "c": "Fin", "v": "Fin", "s": "Quote", "d": "Adv"}
_CASE_NAMES = frozenset(CASES.values())
_COPULA = "být"
_HOMONYM_INDEX = re.compile(r"(?<=\w)(-\d+|\^.*)$")
_NODE = re.compile(
    r"(?:\{(?P<choice>[^{}]*)\}|(?P<lemma>[^\W\d_][\w-]*))?"
    r"(?P<tags>[.:](?:\$\d+<[^>]*>|[\w~#@.])*|[1-7])?:?(?:/\w+)?"
)
_PREPOSITIONAL = re.compile(r"([^\W\d_]+)\+([1-7])")


def category_of(part_of_speech: str, case: str) -> str:
    return _BY_PART_OF_SPEECH.get(part_of_speech) or CASES.get(case, "")


def bare_lemma(lemma: str) -> str:
    """`na-1` and `volo^velle` without what tells them from their homonyms."""
    return _HOMONYM_INDEX.sub("", lemma.strip())


def lemmas_in(choice: str) -> tuple[str, ...]:
    """Those of a list such as `ruka, dlaň, ...`."""
    return tuple(bare_lemma(each) for each in choice.replace("...", "").split(",") if each.strip())


def read_notation(text: str) -> FormsAndWords | None:
    """One form in the lexicon's short notation: `4`, `na+4`, `↓že`, `z-1[krk.S2]`."""
    if text in ("*", "="):
        return FormsAndWords([USUAL], [])
    if text.startswith("↓"):
        text = ",".join(map(_clause, text[1:].split(",")))
    nodes, rest = _parse_nodes(_PREPOSITIONAL.sub(r"\1[.\2]", text))
    return None if rest or not nodes else read_nodes(nodes)


def _clause(text: str) -> str:
    return ".c" if text == "c" else f"{text}[.v]" if text[:1].isalpha() else text


def _parse_nodes(text: str) -> tuple[tuple[Node, ...], str]:
    """The nodes with which the text begins, and the rest of it."""
    nodes = []
    while (found := _NODE.match(text)) and found[0]:
        children: tuple[Node, ...] = ()
        rest = text[found.end() :]
        if rest.startswith("["):
            children, rest = _parse_nodes(rest[1:])
            if not rest.startswith("]"):
                break
            rest = rest[1:]
        lemmas = lemmas_in(found["choice"] or found["lemma"] or "")
        nodes.append(Node(lemmas, _tagged(found["tags"] or ""), children))
        text = rest.removeprefix(",")
    return tuple(nodes), text


def _tagged(tags: str) -> str:
    # Positional tags ($2<s>) and degrees (@2) hold letters and digits that mean something else.
    plain = re.sub(r"\$\d+<[^>]*>|@\d", "", tags)
    part_of_speech = next((tag for tag in plain if tag in _BY_PART_OF_SPEECH), "")
    return category_of(part_of_speech, next((tag for tag in plain if tag in CASES), ""))


def read_nodes(nodes: tuple[Node, ...]) -> FormsAndWords:
    readings = [_read_node(node) for node in nodes]
    return FormsAndWords(
        [form for reading in readings for form in reading.forms],
        [word for reading in readings for word in reading.words],
    )


def _read_node(node: Node, *, marked: bool = False) -> FormsAndWords:
    leaves = [child for child in node.children if not child.category and not child.children]
    markers = [lemma for leaf in leaves for lemma in leaf.lemmas]
    governed = next((child.category for child in node.children if _is_filler(child)), "")
    if not node.lemmas:  # 4[jako]
        own = markers if markers and node.category in _CASE_NAMES else [""]
        return FormsAndWords([Form(marker, node.category) for marker in own], [])
    if node.category and governed and markers:  # prospěch.4[v,.2]
        forms = [Form(f"{marker}_{noun}", governed) for marker in markers for noun in node.lemmas]
        return FormsAndWords(forms, list(node.lemmas))
    if node.children and (not node.category or governed == node.category):  # na[.4]
        return _read_marked(node)
    # A word with no tags is an adverb (najevo), unless an adposition governs it.
    return FormsAndWords([Form("", node.category or ("" if marked else "Adv"))], list(node.lemmas))


def _is_filler(node: Node) -> bool:
    return not node.lemmas and node.category in _CASE_NAMES


def _read_marked(node: Node) -> FormsAndWords:
    inner = _read_node(node.children[0], marked=True)
    markers = ["" if lemma == _COPULA else lemma for lemma in node.lemmas]
    forms = [
        Form(marker_of(f"{marker} {form.marker}"), form.category)
        for marker in markers
        for form in inner.forms
    ]
    return FormsAndWords(forms, inner.words)
