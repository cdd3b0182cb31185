"""Turn the ids that a traversal gives into entries, with their example sentences."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import accumulate

from rapidfuzz.distance import Indel

from lexicon.dictionary.entries import Argument, Entry, Example, Frame, Span, Step, Translation
from lexicon.dictionary.families import fetch_families
from lexicon.dictionary.hops import Hop
from lexicon.dictionary.paths import Arrival, Start, commonest_first, translate_frames
from lexicon.dictionary.routes import Route
from lexicon.graph.store import Row, Store
from lexicon.model import lexeme_of


def fetch_examples(store: Store, occurrences: Iterable[int]) -> dict[int, Example]:
    """The sentence of each occurrence."""
    ids = sorted(set(occurrences))
    rows = store.ask("internal/examples", ids=ids) if ids else []
    return {row["id"]: _example(row) for row in rows}


def _example(row: Row) -> Example:
    marked = {row["words"][slot - 1]: n for n, slot in enumerate(row["slots"], 1) if slot}
    marked |= {row["word"]: 0, row["particle"]: 0}
    spans = _spans(row["text"], row["tokens"].split("\t"), marked)
    return Example(row["corpus"], row["lang"], row["sent_id"], row["text"], spans)


def _spans(text: str, forms: list[str], marked: Mapping[int, int]) -> tuple[Span, ...]:
    """Find the words in the text, which does not spell out the parts of a contraction."""
    starts = list(accumulate(map(len, forms), initial=0))
    places = _places("".join(forms), text)
    spans = []
    for word in sorted(marked.keys() - {0}):
        found = [places[n] for n in range(starts[word - 1], starts[word]) if n in places]
        if found:
            spans.append(Span(found[0], found[-1] + 1, marked[word]))
    return tuple(spans)


def _places(letters: str, text: str) -> dict[int, int]:
    """Where each of the letters stands in the text."""
    return {
        block.a + n: block.b + n
        for block in Indel.opcodes(letters, text).as_matching_blocks()
        for n in range(block.size)
    }


Plan = Iterable[Sequence[Sequence[Route]]]
"""For each target language, its tiers of routes."""


def entries_of(
    store: Store,
    verbs: Collection[str],
    plan: Plan,
    *,
    frames: int | None,
    translations: int | None,
    examples: int,
    only: Collection[str] | None = None,
) -> list[Entry]:
    """The entries of these verbs, by headword and then commonest first.

    The limits are on frames in all, translations for each frame and language, and examples for
    each frame and step. With `only`, just the frames with those ids have an entry.
    """
    rows = store.ask("internal/frames-of-verbs", ids=sorted(verbs))
    starts = [Start(row["id"], row["verb"], row["count"]) for row in rows]
    wanted = [start for start in starts if only is None or start.frame in only]
    shown = commonest_first(wanted)[:frames]
    arrivals: dict[str, list[Arrival]] = {start.frame: [] for start in shown}
    for tiers in plan:
        ranked = translate_frames(store, starts, shown, tiers)
        for frame, reached in arrivals.items():
            reached += ranked[frame][:translations]
    entries = _assemble(store, arrivals, examples)
    return sorted(entries, key=lambda e: (e.frame.verb, -e.frame.count, e.frame.label))


def fetch_frames(store: Store, ids: Iterable[str]) -> dict[str, Frame]:
    """The frames with these ids."""
    return _frames(store, store.ask("internal/frames", ids=sorted(set(ids))))


def _frames(store: Store, rows: list[Row]) -> dict[str, Frame]:
    arguments = defaultdict(list)
    for row in store.ask("internal/arguments", ids=[row["id"] for row in rows]):
        frame, path = row.pop("frame"), tuple(row.pop("functor_path"))
        rivals = tuple(row.pop("functor_rivals"))
        arguments[frame].append(Argument(**row, functor_path=path, functor_rivals=rivals))
    return {
        row["id"]: Frame(
            *(row["id"], row["lang"], row["lemma"], row["headword"]),
            arguments=tuple(arguments[row["id"]]),
            count=row["count"],
        )
        for row in rows
    }


def _assemble(store: Store, arrivals: Mapping[str, list[Arrival]], examples: int) -> list[Entry]:
    hops = {hop for reached in arrivals.values() for arrival in reached for hop in arrival.path}
    rows = store.ask("internal/frames", ids=sorted({*arrivals, *(hop.target for hop in hops)}))
    frames = _frames(store, rows)
    own = {row["id"]: row["examples"][:examples] for row in rows if row["id"] in arrivals}
    pairs = (pair for hop in hops for pair in hop.examples[:examples])
    sentences = fetch_examples(store, (n for ids in (*own.values(), *pairs) for n in ids))

    def step(hop: Hop) -> Step:
        parallel = tuple((sentences[a], sentences[b]) for a, b in hop.examples[:examples])
        ends = frames[hop.source], frames[hop.target]
        return Step(*ends, hop.kind, hop.links, hop.probability, hop.mapping, parallel)

    lexemes = {key: lexeme_of(frames[key].verb, frames[key].lemma) for key in arrivals}
    families = fetch_families(store, frames[min(lexemes)].lang, lexemes.values()) if lexemes else {}
    steps = {hop: step(hop) for hop in hops}
    return [
        Entry(
            frames[frame],
            tuple(sentences[n] for n in own[frame]),
            tuple(Translation(a.score, tuple(steps[hop] for hop in a.path)) for a in reached),
            families.get(lexemes[frame], ()),
        )
        for frame, reached in arrivals.items()
    ]
