from loaders.conllu.chunks import cut
from loaders.conllu.parser import Invalid, parse_chunk


def parse_sentences(text):
    """The trees of a CoNLL-U text. The first broken one raises `InputError`."""
    for chunk in cut([(1, text.replace("\r\n", "\n").encode() + b"\n")], "text"):
        for sentence in parse_chunk(chunk):
            if isinstance(sentence, Invalid):
                raise sentence.error
            yield sentence
