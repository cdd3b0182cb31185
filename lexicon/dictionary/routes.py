"""Through which languages a path may lead from one language to another."""

from collections.abc import Mapping, Sequence
from itertools import groupby, pairwise

from lexicon.dictionary.cache import cached_rows
from lexicon.errors import LexiconError
from lexicon.languages.codes import did_you_mean, held_code
from lexicon.storage.graph.store import Store

MAX_STEPS = 6
MAX_ROUTES = 24
_CORPUS_COST, _MOST_LENT_COST = 1, 2

Route = tuple[str, ...]
"""The languages from a source to a target."""
Tiers = Sequence[Sequence[Route]]
"""The routes to one language: the cheapest, and then those to fall back on."""
Plan = Sequence[Tiers]
"""The routes to each target language."""
Languages = Mapping[str, Mapping[str, int]]
"""For each language, the cost of a step to each language that it is linked with."""


def linked_languages(store: Store) -> Languages:
    """The lexicon's languages, and how they are linked."""
    corpora = cached_rows(store, "corpora")
    links = [
        *(
            (row["source_lang"], row["target_lang"], _MOST_LENT_COST)
            for row in cached_rows(store, "kinships")
        ),
        *((*pair.split(), _CORPUS_COST) for row in corpora for pair in row["linked"]),
    ]
    langs = sorted({lang for row in corpora for lang in row["langs"]})
    languages: dict[str, dict[str, int]] = {lang: {} for lang in langs}
    for one, other, cost in links:
        if one in languages and other in languages:
            languages[one][other] = languages[other][one] = cost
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


def routes_from(languages: Languages, source: str) -> dict[str, list[Route]]:
    """For each language within reach, its shortest few routes."""
    found: dict[str, list[Route]] = {}
    frontier: list[Route] = [(source,)]
    for _ in range(MAX_STEPS):
        longer = [
            (*r, lang) for r in frontier for lang in sorted(languages[r[-1]]) if lang not in r
        ]
        frontier = []
        for route in longer:
            if len(known := found.setdefault(route[-1], [])) < MAX_ROUTES:
                known.append(route)
                frontier.append(route)
    return dict(sorted(found.items()))


def choose_routes(
    languages: Languages, source: str, target: str, via: Sequence[str] = ()
) -> list[list[Route]]:
    """The cheapest routes, and then the next cheapest, to fall back on; or the one named."""
    for lang in (source, target, *via):
        require_language(languages, lang)
    if source == target:
        raise LexiconError(f"The source and the target are both {source!r}.")
    if via:
        return [[_named_route(languages, source, target, via)]]

    def cost(route: Route) -> int:
        return sum(languages[one][other] for one, other in pairwise(route))

    reached = routes_from(languages, source)
    if target not in reached:
        ours, theirs = [source, *reached], [target, *routes_from(languages, target)]
        raise LexiconError(
            f"No path leads from {source} to {target}. A parallel corpus is missing: "
            f"{source}-{target}, or any that pairs {' or '.join(ours)} with {' or '.join(theirs)}."
        )
    return [list(tier) for _, tier in groupby(sorted(reached[target], key=cost), cost)][:2]


def _named_route(languages: Languages, source: str, target: str, via: Sequence[str]) -> Route:
    # With several targets, one of them may itself be a pivot on the way to the others.
    route = (source, *(via[: via.index(target)] if target in via else via), target)
    if len(set(route)) < len(route):
        raise LexiconError(f"The route {' → '.join(route)} passes a language twice.")
    if len(route) > MAX_STEPS + 1:
        raise LexiconError(f"A route has at most {MAX_STEPS - 1} pivots.")
    missing = [f"{one}-{other}" for one, other in pairwise(route) if other not in languages[one]]
    if missing:
        raise LexiconError(
            f"No path leads {' → '.join(route)}. A parallel corpus is missing: "
            f"{' and '.join(missing)}. Add it with: valency build"
        )
    return route
