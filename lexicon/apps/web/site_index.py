"""The index that a static site's search reads, in `static/site.js`."""

import json
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from lexicon.apps.web.views.search import verb_index
from lexicon.dictionary.values.by_sense import VerbEntry
from lexicon.model import search_key
from lexicon.storage.graph.store import Store

_GLOSSES = 3


def search_index(store: Store, pages: Iterable[tuple[VerbEntry, str]]) -> str:
    """A script with each verb and phrase, commonest first, given each entry's page.

    It also has each letter's search key, so that the browser folds what is typed as we do.
    """
    word_forms = dict(verb_index(store).select("id", "form_keys").iter_rows())
    found = [row for entry, page in pages for row in _findable(entry, page, word_forms[entry.id])]
    letters = (chr(code) for code in range(0x10000) if not 0xD800 <= code < 0xE000)
    index = {
        "folding": {letter: key for letter in letters if (key := search_key(letter)) != letter},
        "columns": _Findable._fields,
        "rows": sorted(found, key=lambda each: -each.examples),
    }
    text = json.dumps(index, ensure_ascii=False, separators=(",", ":"))
    return f"window.valencyIndex = {text};\n"


class _Findable(NamedTuple):
    lang: str
    label: str
    key: str
    page: str
    examples: int
    glosses: str
    forms: Sequence[str] | None
    """The search keys of a verb's word forms; None for a phrase."""


def _findable(entry: VerbEntry, page: str, word_forms: Sequence[str]) -> Iterator[_Findable]:
    """The verb, and then each of its phrases."""
    lang, glosses = entry.lang, _glosses((e.lang, e.label) for e in entry.equivalents)
    yield _Findable(
        lang, entry.verb, search_key(entry.verb), page, entry.count, glosses, word_forms
    )
    for each in entry.senses:
        if (label := each.sense.label) != entry.verb:
            place = f"{page}#{each.sense.id}"
            glosses = _glosses((t.target.lang, t.text) for t in each.translations)
            yield _Findable(lang, label, search_key(label), place, each.sense.count, glosses, None)


def _glosses(translations: Iterable[tuple[str, str]]) -> str:
    """The first translation into each of a few languages."""
    best: dict[str, str] = {}
    for lang, translation in translations:
        best.setdefault(lang, translation)
    return ", ".join(list(best.values())[:_GLOSSES])
