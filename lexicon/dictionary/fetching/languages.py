"""The languages of a lexicon, and which of them are linked."""

from collections import Counter
from collections.abc import Mapping

from lexicon.dictionary.fetching.cache import cached_rows
from lexicon.dictionary.parameters import CORPUS_COST, KINSHIP_COST
from lexicon.errors import LexiconError
from lexicon.languages.codes import did_you_mean, held_code
from lexicon.storage.graph.store import Store

Languages = Mapping[str, Mapping[str, int]]
"""For each language, the cost of a step to each language that it is linked with."""


def parallel_languages(store: Store) -> dict[str, set[str]]:
    """For each language, those with which a corpus links its sentences."""
    corpora = cached_rows(store, "corpora")
    linked = {lang: set[str]() for row in corpora for lang in row["langs"]}
    for one, other in (pair.split() for row in corpora for pair in row["linked"]):
        linked[one].add(other)
        linked[other].add(one)
    return dict(sorted(linked.items()))


def linked_languages(store: Store) -> Languages:
    """The lexicon's languages, linked by corpora or else by spelling."""
    parallel = parallel_languages(store)
    languages = {lang: dict.fromkeys(sorted(parallel[lang]), CORPUS_COST) for lang in parallel}
    for row in cached_rows(store, "kinships"):
        one, other = row["source_lang"], row["target_lang"]
        if one in languages and other in languages and other not in parallel[one]:
            languages[one][other] = languages[other][one] = KINSHIP_COST
    return languages


def require_language(languages: Languages, lang: str) -> str:
    """The lexicon's code for a language that the user names: `cs` for `CS`, `ces` or `Czech`."""
    try:
        return held_code(lang, languages)
    except LexiconError:
        hint = did_you_mean(lang, languages) if languages else ""
        raise LexiconError(
            f"The lexicon has no corpus with the language {lang.strip().lower()!r}.{hint} "
            f"It has: {', '.join(languages) or 'none'}. Add one with: valency build"
        ) from None


def best_pivot(store: Store, source: str, target: str) -> str | None:
    """Of the languages that a corpus joins with each, the one whose weaker side has most links."""
    parallel = parallel_languages(store)
    pivots = sorted(parallel[source] & parallel[target])
    links: Counter[frozenset[str]] = Counter()
    for row in cached_rows(store, "count-links") if len(pivots) > 1 else ():
        links[frozenset((row["source"], row["target"]))] += row["verb_links"]

    def strength(pivot: str) -> int:
        return min(links[frozenset((pivot, end))] for end in (source, target))

    return max(pivots, key=strength, default=None)
