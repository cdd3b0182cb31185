"""Example sentences, with the verb and its arguments marked."""

from collections.abc import Mapping
from itertools import accumulate

from rapidfuzz.distance import Indel

from lexicon.dictionary.fetching.cache import kept_by_key
from lexicon.dictionary.values.common import Example, Span
from lexicon.storage.graph.store import Row, Store


@kept_by_key
def fetch_examples(store: Store, ids: list[int], *, by_sense: bool = False) -> dict[int, Example]:
    """The sentence of each occurrence. Spans number its frame's arguments, or its sense's roles."""
    query = "internal/sense-examples" if by_sense else "internal/examples"
    return {row["id"]: _example(row) for row in store.ask(query, ids=ids)}


def _example(row: Row) -> Example:
    marked = {row["words"][slot - 1]: n for n, slot in enumerate(row["slots"], 1) if slot}
    marked |= {row["word"]: 0, row["particle"]: 0}
    marked.pop(0, None)
    text, forms = row["text"], row["tokens"].split("\t")
    spans = _plain_spans(text, forms, marked) or _aligned_spans(text, forms, marked)
    return Example(row["corpus"], row["lang"], row["sent_id"], text, spans, row["word"])


def _plain_spans(text: str, forms: list[str], marked: Mapping[int, int]) -> tuple[Span, ...]:
    """The spans, if the text spells out every word up to the last marked one; else none."""
    spans, end = [], 0
    for word, form in enumerate(forms[: max(marked)], 1):
        start = end + 1 if text.startswith(" ", end) else end
        if not text.startswith(form, start):
            return ()
        end = start + len(form)
        if word in marked:
            spans.append(Span(start, end, marked[word]))
    return tuple(spans)


def _aligned_spans(text: str, forms: list[str], marked: Mapping[int, int]) -> tuple[Span, ...]:
    """The spans in a text that differs from its words, as where it has a contraction."""
    starts = list(accumulate(map(len, forms), initial=0))
    blocks = Indel.opcodes("".join(forms), text).as_matching_blocks()
    places = [(block.a, block.a + block.size, block.b - block.a) for block in blocks]
    spans = []
    for word in sorted(marked):
        first, last = starts[word - 1], starts[word]
        found = [
            (max(first, start) + shift, min(last, end) + shift)
            for start, end, shift in places
            if start < last and first < end and start < end
        ]
        if found:
            spans.append(Span(found[0][0], found[-1][1], marked[word]))
    return tuple(spans)
