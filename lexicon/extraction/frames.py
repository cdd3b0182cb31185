"""The Udapi block. Udapi finds `.lexicon.extraction.Frames` in the module of that name."""

from collections import defaultdict
from pathlib import Path
from typing import Any

from udapi.core.block import Block

from lexicon.apps.annotation.extract import VerbUse, extract
from lexicon.errors import LexiconError
from lexicon.model import argument_label
from lexicon.pipeline.settings import load_settings
from lexicon.reading.foreign import zone_language

_ATTRIBUTES = ("Verb", "Frame", "Argument")


class Frames(Block):  # type: ignore[misc]
    """Write each verb's headword and frame, and each argument's place in it, into MISC.

    `lang` is the language of trees whose zone does not name one. `config` is a TOML file.
    """

    def __init__(self, lang: str = "", config: str = "", **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.lang = lang
        self.settings = load_settings(Path(config) if config else None)

    def process_document(self, document: Any) -> None:
        languages = defaultdict(list)
        for tree in filter(self._should_process_tree, document.trees):
            languages[zone_language(tree.zone) or self.lang].append(tree)
        if "" in languages:
            raise LexiconError("The trees have no zone, so name their language: lang=cs.")
        for lang, trees in languages.items():
            nodes = [tree.descendants for tree in trees]
            for node in (node for words in nodes for node in words):
                for name in _ATTRIBUTES:
                    del node.misc[name]
            for use in extract(trees, lang, settings=self.settings):
                _mark(use, nodes[use.sentence])


def _mark(use: VerbUse, nodes: list[Any]) -> None:
    verb = nodes[use.word - 1]
    verb.misc["Verb"] = _value(use.verb)
    verb.misc["Frame"] = _value(use.frame.replace(" ", ";") or "-")
    for filler in use.arguments:
        if filler.word:
            misc = nodes[filler.word - 1].misc
            role = _value(f"{use.word}:{argument_label(filler.deprel, filler.form)}")
            misc["Argument"] = f"{misc['Argument']};{role}".lstrip(";")


def _value(text: str) -> str:
    return text.replace(" ", "_").replace("|", "/")
