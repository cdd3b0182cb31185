"""Sentences as other libraries hold them, written as CoNLL-U. Neither library is imported."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from lexicon.errors import LexiconError
from loaders.trees import Sentence


@dataclass(frozen=True)
class Tree:
    sent_id: str
    rows: str
    """The lines of its words."""


def trees_of(sentences: Any, lang: str) -> Iterator[Tree]:
    """The trees of a sentence or of any nesting of them. Other languages' zones are left out."""
    if isinstance(sentences, Sentence):
        yield Tree(sentences.sent_id, _rows(map(_our_cells, sentences.words)))
    elif hasattr(sentences, "metadata") and hasattr(sentences, "to_tree"):
        words = [token for token in sentences if isinstance(token["id"], int)]
        yield Tree(sentences.metadata.get("sent_id") or "", _rows(map(_conllu_cells, words)))
    elif hasattr(sentences, "descendants") and hasattr(sentences, "zone"):
        if zone_language(sentences.zone) in ("", lang):
            rows = _rows(map(_udapi_cells, sentences.descendants))
            yield Tree(sentences.sent_id or "", rows)
    elif isinstance(sentences, Iterable) and not isinstance(sentences, str | bytes | Mapping):
        for part in sentences:
            yield from trees_of(part, lang)
    else:
        raise LexiconError(
            "Expected sentences of conllu or a document or trees of Udapi, "
            f"not {type(sentences).__name__}. To read a CoNLL-U text, use conllu.parse."
        )


def zone_language(zone: str | None) -> str:
    """`cs` for the Udapi zones `cs` and `cs_gold`."""
    return (zone or "").partition("_")[0].lower()


def _our_cells(word: Any) -> tuple[object, ...]:
    start = (word.id, word.form, word.lemma, word.upos, word.xpos, word.raw_feats)
    return (*start, word.head, word.deprel, word.raw_deps, word.raw_misc)


def _conllu_cells(token: Mapping[str, Any]) -> tuple[object, ...]:
    deps = token.get("deps")
    if isinstance(deps, list):
        deps = "|".join(f"{head}:{relation}" for relation, head in deps if isinstance(head, int))
    start = [token.get(name) for name in ("id", "form", "lemma", "upos", "xpos", "feats")]
    return (*start, token.get("head"), token.get("deprel"), deps, token.get("misc"))


def _udapi_cells(node: Any) -> tuple[object, ...]:
    start = (node.ord, node.form, node.lemma, node.upos, node.xpos, str(node.feats))
    return (*start, node.parent.ord, node.deprel, node.raw_deps, str(node.misc))


def _rows(words: Iterable[tuple[object, ...]]) -> str:
    return "".join("\t".join(map(_cell, cells)) + "\n" for cells in words)


def _cell(value: object) -> str:
    if isinstance(value, Mapping):
        value = "|".join(f"{name}={item}" for name, item in value.items() if item is not None)
    return "_" if value is None else " ".join(str(value).split()) or "_"
