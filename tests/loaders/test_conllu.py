"""Properties of the reader over generated files."""

import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from loaders.conllu.chunks import cut
from loaders.conllu.parser import Invalid, parse_chunk
from loaders.errors import InputError
from tests.loaders.texts import parse_sentences
from tests.reading.samples import CLEAN

letters = st.characters(codec="utf-8", exclude_characters="\0\t\n\r") | st.sampled_from(
    '_#"= \u2028\x85'
)
cells = (
    st.text(letters, min_size=1, max_size=5)
    .map(lambda text: unicodedata.normalize("NFC", text).strip(" "))
    .filter(bool)
)


@st.composite
def trees(draw):
    """The form, lemma and head of each word."""
    order = draw(st.permutations(range(1, draw(st.integers(1, 7)) + 1)))
    heads = {word: draw(st.sampled_from(order[:n] or [0])) for n, word in enumerate(order)}
    return [(draw(cells), draw(cells), heads[word]) for word in sorted(order)]


def written(tree, end="\n"):
    return "".join(
        f"{n}\t{form}\t{lemma}\tNOUN\t_\t_\t{head}\tdep\t_\t_{end}"
        for n, (form, lemma, head) in enumerate(tree, 1)
    )


def contents(sentence):
    return [(word.form, word.lemma, word.head) for word in sentence.words]


def outcome(data, size):
    return [
        str(found.error) if isinstance(found, Invalid) else (found.line, contents(found))
        for chunk in cut([(1, data + b"\n")], "text", size)
        for found in parse_chunk(chunk, check_labels=True)
    ]


@pytest.mark.slow
@given(
    st.lists(trees(), max_size=4),
    st.sampled_from(["\n", "\r\n", " \n", "\t\n"]),
    st.sampled_from(["\n", "\n\n", " \n"]),
)
def test_what_is_written_is_read_back(treebank, line_end, gap):
    found = list(parse_sentences(gap.join(written(tree, line_end) for tree in treebank)))
    assert list(map(contents, found)) == treebank
    for words in (sentence.words for sentence in found):
        for word in words:
            assert word.children == [other for other in words if other.head == word.id]
            assert word.parent is (words[word.head - 1] if word.head else None)


@given(st.lists(st.integers(0, 6), min_size=1, max_size=5))
def test_heads_are_accepted_exactly_when_they_lead_to_the_root(heads):
    rooted = {0}
    for _ in heads:
        rooted |= {word for word, head in enumerate(heads, 1) if head in rooted}
    [found] = outcome(written([("a", "a", head) for head in heads]).encode(), 1000)
    assert isinstance(found, tuple) == (len(rooted) > len(heads))


debris = st.binary(max_size=2) | st.sampled_from([b"\t", b"\n", b"\n\n", b"#", b"1", b"-", b" "])


@st.composite
def damaged(draw):
    data = CLEAN.encode()
    for _ in range(draw(st.integers(1, 4))):
        start = draw(st.integers(0, len(data)))
        data = data[:start] + draw(debris) + data[start + draw(st.integers(0, 12)) :]
    return data


@given(damaged())
def test_damage_gives_trees_or_located_errors(data):
    for chunk in cut([(1, data + b"\n")], "text"):
        for found in parse_chunk(chunk, check_labels=True):
            place = found.error if isinstance(found, Invalid) else found
            assert 1 <= place.line <= data.count(b"\n") + 1
            assert not isinstance(place, InputError) or place.remedy


@given(damaged(), st.integers(1, 300))
def test_the_size_of_chunks_changes_nothing(data, size):
    assert outcome(data, size) == outcome(data, 1 << 20)


@given(damaged())
def test_damage_does_not_spread_to_the_next_sentence(data):
    assert outcome(data + b"\n\n" + written([("a", "b", 0)]).encode(), 1000)[-1] == (
        data.count(b"\n") + 3,
        [("a", "b", 0)],
    )
