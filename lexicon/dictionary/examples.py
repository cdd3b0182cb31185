"""Example sentences, with the verb and its arguments marked."""

from collections.abc import Iterable, Mapping
from itertools import accumulate

from rapidfuzz.distance import Indel

from lexicon.dictionary.entries import Example, Span
from lexicon.graph.store import Row, Store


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
