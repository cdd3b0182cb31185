"""Look up one verb, or every verb of a language: by sense or by frame."""

from collections.abc import Iterator, Sequence

from rapidfuzz import fuzz, process

from lexicon.dictionary.cache import cached_rows
from lexicon.dictionary.entries import Entry
from lexicon.dictionary.frame_entries import entries_of
from lexicon.dictionary.routes import (
    Plan,
    choose_routes,
    linked_languages,
    require_language,
    routes_from,
)
from lexicon.dictionary.sense_entries import verb_entries
from lexicon.dictionary.senses import VerbEntry
from lexicon.errors import LexiconError
from lexicon.model import search_key
from lexicon.senses.parameters import MIN_SCORE
from lexicon.storage.graph.store import Store

_VERBS_AT_ONCE = 500


class UnknownVerbError(LexiconError):
    def __init__(self, lemma: str, lang: str, near: Sequence[str]) -> None:
        hint = f" Did you mean: {', '.join(near)}?" if near else ""
        super().__init__(f"The lexicon has no verb {lemma!r} in {lang}.{hint}")
        self.near = tuple(near)


def look_up_senses(
    store: Store,
    lemma: str,
    source: str,
    targets: Sequence[str] | None = None,
    via: Sequence[str] = (),
    *,
    min_score: float = MIN_SCORE,
    translations: int | None = None,
    examples: int = 1,
    filler_examples: int = 0,
) -> list[VerbEntry]:
    """An entry for each verb that `find_verbs` gives.

    Without `targets`, into every language within reach. The limits are those of `verb_entries`.
    """

    def read() -> list[VerbEntry]:
        lang, plan = plan_routes(store, source, targets, via)
        return verb_entries(
            *(store, find_verbs(store, lemma, lang), plan),
            min_score=min_score,
            translations=translations,
            examples=examples,
            filler_examples=filler_examples,
        )

    return store.consistently(read)


def look_up(
    store: Store,
    lemma: str,
    source: str,
    targets: Sequence[str] | None = None,
    via: Sequence[str] = (),
    *,
    min_score: float | None = None,
    frames: int | None = None,
    translations: int | None = None,
    examples: int = 1,
) -> list[Entry]:
    """An entry for each frame of the verbs that `find_verbs` gives.

    Without `targets`, into every language within reach. The limits are those of `entries_of`.
    """

    def read() -> list[Entry]:
        lang, plan = plan_routes(store, source, targets, via)
        verbs = find_verbs(store, lemma, lang)
        return entries_of(
            *(store, verbs, plan),
            min_score=min_score,
            frames=frames,
            translations=translations,
            examples=examples,
        )

    return store.consistently(read)


def all_verb_entries(
    store: Store,
    source: str,
    targets: Sequence[str] = (),
    via: Sequence[str] = (),
    *,
    min_score: float = MIN_SCORE,
    examples: int = 0,
    filler_examples: int = 0,
) -> list[VerbEntry]:
    """Every verb of a language, by headword, with its senses' translations into the targets."""

    def read() -> list[VerbEntry]:
        lang, plan = plan_routes(store, source, targets, via)
        return [
            entry
            for batch in _batches(store, lang)
            for entry in verb_entries(
                *(store, batch, plan),
                min_score=min_score,
                translations=None,
                examples=examples,
                filler_examples=filler_examples,
            )
        ]

    return store.consistently(read)


def all_entries(
    store: Store,
    source: str,
    targets: Sequence[str] = (),
    via: Sequence[str] = (),
    *,
    min_score: float | None = None,
    examples: int = 0,
) -> list[Entry]:
    """Every frame of a language, by headword, with its translations into the targets."""

    def read() -> list[Entry]:
        lang, plan = plan_routes(store, source, targets, via)
        return [
            entry
            for batch in _batches(store, lang)
            for entry in entries_of(
                store,
                batch,
                plan,
                min_score=min_score,
                frames=None,
                translations=None,
                examples=examples,
            )
        ]

    return store.consistently(read)


def find_verbs(store: Store, word: str, lang: str) -> list[str]:
    """The ids of the verbs that a word names; there is at least one.

    It is a headword or a lemma, as typed or in lower case. Failing that it is a phrase, or a form
    that the corpora have. The verb with just that headword is first, and then the commonest.
    """
    lower = word.lower()
    searches = [
        ("verbs-named", word),
        ("verbs-named", lower),
        ("verbs-with-phrase", lower),
        ("verbs-with-word-form", lower),
    ]
    for query, name in searches:
        if rows := cached_rows(store, query, lang=lang, name=name):
            return [row["id"] for row in sorted(rows, key=lambda row: row["headword"] != name)]
    raise UnknownVerbError(word, lang, _near_matches(store, word, lang))


def _near_matches(store: Store, lemma: str, lang: str) -> list[str]:
    keys = {row["headword"]: row["search_key"] for row in store.ask("internal/verbs", lang=lang)}
    near = process.extract(search_key(lemma), keys, scorer=fuzz.ratio, score_cutoff=60, limit=5)
    return [headword for _, _, headword in near]


def plan_routes(
    store: Store, source: str, targets: Sequence[str] | None, via: Sequence[str]
) -> tuple[str, Plan]:
    """The source language as the lexicon names it, and the routes to each target."""
    languages = linked_languages(store)
    source, *via = (require_language(languages, lang) for lang in (source, *via))
    if targets is None and via:
        targets = [*via, *sorted(languages[via[-1]].keys() - {source, *via})]
    elif targets is None:
        targets = list(routes_from(languages, source))
    wanted = dict.fromkeys(require_language(languages, lang) for lang in targets)
    return source, [choose_routes(languages, source, lang, via) for lang in wanted]


def _batches(store: Store, lang: str) -> Iterator[list[str]]:
    verbs = [row["id"] for row in store.ask("internal/verbs", lang=lang)]
    return (verbs[n : n + _VERBS_AT_ONCE] for n in range(0, len(verbs), _VERBS_AT_ONCE))
