"""Look up one verb, or every frame of a language."""

from collections.abc import Sequence

from rapidfuzz import fuzz, process

from lexicon.dictionary.assembly import entries_of
from lexicon.dictionary.entries import Entry
from lexicon.dictionary.routes import choose_routes, linked_languages, require_language, routes_from
from lexicon.errors import LexiconError
from lexicon.graph.store import Store
from lexicon.model import search_key


class UnknownVerbError(LexiconError):
    def __init__(self, lemma: str, lang: str, near: Sequence[str]) -> None:
        hint = f" Did you mean: {', '.join(near)}?" if near else ""
        super().__init__(f"The lexicon has no verb {lemma!r} in {lang}.{hint}")
        self.near = tuple(near)


def look_up(
    store: Store,
    lemma: str,
    source: str,
    targets: Sequence[str] | None = None,
    via: Sequence[str] = (),
    *,
    frames: int | None = None,
    translations: int | None = None,
    examples: int = 1,
) -> list[Entry]:
    """The frames of the verbs with this lemma or headword, and their translations.

    Without `targets`, into every language within reach. The limits are those of `entries_of`.
    """

    def read() -> list[Entry]:
        languages = linked_languages(store)
        for lang in (source, *via):
            require_language(languages, lang)
        wanted = targets
        if wanted is None and via:
            wanted = [*via, *sorted(languages[via[-1]].keys() - {source, *via})]
        elif wanted is None:
            wanted = list(routes_from(languages, source))
        plan = [choose_routes(languages, source, lang, via) for lang in dict.fromkeys(wanted)]
        verbs = find_verbs(store, lemma, source)
        return entries_of(
            store, verbs, plan, frames=frames, translations=translations, examples=examples
        )

    return store.consistently(read)


def find_verbs(store: Store, lemma: str, lang: str) -> list[str]:
    """The ids of the verbs with this lemma or headword; there is at least one."""
    verbs = [row["id"] for row in store.ask("internal/verbs-named", lang=lang, name=lemma)]
    if not verbs:
        raise UnknownVerbError(lemma, lang, _near_matches(store, lemma, lang))
    return verbs


def _near_matches(store: Store, lemma: str, lang: str) -> list[str]:
    keys = {row["headword"]: row["search_key"] for row in store.ask("internal/verbs", lang=lang)}
    near = process.extract(search_key(lemma), keys, scorer=fuzz.ratio, score_cutoff=60, limit=5)
    return [headword for _, _, headword in near]


_VERBS_AT_ONCE = 500


def all_entries(
    store: Store,
    source: str,
    targets: Sequence[str] = (),
    via: Sequence[str] = (),
    *,
    examples: int = 0,
) -> list[Entry]:
    """Every entry of a language, by headword, with its translations into the targets."""

    def read() -> list[Entry]:
        languages = linked_languages(store)
        require_language(languages, source)
        plan = [choose_routes(languages, source, lang, via) for lang in dict.fromkeys(targets)]
        verbs = [row["id"] for row in store.ask("internal/verbs", lang=source)]
        batches = (verbs[n : n + _VERBS_AT_ONCE] for n in range(0, len(verbs), _VERBS_AT_ONCE))
        return [
            entry
            for batch in batches
            for entry in entries_of(
                store, batch, plan, frames=None, translations=None, examples=examples
            )
        ]

    return store.consistently(read)
