"""Through which languages a path may lead from one language to another."""

from collections.abc import Sequence
from itertools import groupby, pairwise

from lexicon.dictionary.fetching.languages import Languages, linked_languages, require_language
from lexicon.dictionary.parameters import MAX_ROUTES, MAX_STEPS
from lexicon.errors import LexiconError
from lexicon.storage.graph.store import Store

Route = tuple[str, ...]
"""The languages from a source to a target."""
Tiers = Sequence[Sequence[Route]]
"""The routes to one language: the cheapest, and then those to fall back on."""
Plan = Sequence[Tiers]
"""The routes to each target language."""


def plan_routes(
    store: Store, source: str, targets: Sequence[str] | None, via: Sequence[str]
) -> tuple[str, Plan]:
    """The source language as the lexicon names it, and the routes to each target.

    Without `targets`, they are all the languages within reach.
    """
    languages = linked_languages(store)
    source, *via = (require_language(languages, lang) for lang in (source, *via))
    if targets is None and via:
        targets = [*via, *sorted(languages[via[-1]].keys() - {source, *via})]
    elif targets is None:
        targets = list(routes_from(languages, source))
    wanted = dict.fromkeys(require_language(languages, lang) for lang in targets)
    return source, [choose_routes(languages, source, lang, via) for lang in wanted]


def target_of(tiers: Tiers) -> str:
    """The language that these routes lead to."""
    return tiers[0][0][-1]


def nearest_languages(languages: Languages, source: str) -> list[str]:
    """The languages within reach, those with the shortest route first."""
    routes = routes_from(languages, source)
    return sorted(routes, key=lambda target: len(routes[target][0]))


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
    pivots = via[: via.index(target)] if target in via else via
    route = (source, *pivots, target)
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
