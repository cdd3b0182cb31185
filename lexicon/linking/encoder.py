"""Word similarities from a multilingual encoder, as in SimAlign (Jalili Sabet et al. 2020)."""

from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
import polars as pl

from lexicon.errors import LexiconError, missing_extra
from lexicon.linking import parameters as p
from lexicon.linking.arrays import Reals
from lexicon.linking.keys import SIDES, tokens_of
from lexicon.storage.tables.treebank import Treebank
from lexicon.work import progress

_BATCH, _PAIRS_AT_ONCE = 16, 500


@cache
def _load(name: str) -> tuple[Any, Any]:
    """The tokenizer and the lower layers of a model on Hugging Face or in a folder."""
    try:
        import torch  # noqa: F401 - transformers imports without it, and fails later
        import transformers
    except ImportError as error:
        raise LexiconError(
            f"The scorer 'encoder' needs an extra; {missing_extra('encoder')}"
        ) from error
    transformers.logging.set_verbosity_error()
    transformers.logging.disable_progress_bar()
    try:
        config = transformers.AutoConfig.from_pretrained(name)
        config.num_hidden_layers = round(config.num_hidden_layers * p.ENCODER_DEPTH)
        model = transformers.AutoModel.from_pretrained(name, config=config)
        return transformers.AutoTokenizer.from_pretrained(name), model.requires_grad_(False)
    except (OSError, ValueError) as error:
        raise LexiconError(f"The encoder {name!r} cannot be loaded: {error}") from error


def word_vectors(name: str, sentences: Sequence[list[str]]) -> list[Reals]:
    """For each sentence, a unit vector for each word; zero for words past the model's reach."""
    tokenizer, model = _load(name)
    vectors = [np.zeros((len(words), model.config.hidden_size), np.float32) for words in sentences]
    by_length = sorted(range(len(sentences)), key=lambda n: len("".join(sentences[n])))
    for start in range(0, len(sentences), _BATCH):
        batch = by_length[start : start + _BATCH]
        pieces = tokenizer(
            [sentences[n] for n in batch],
            is_split_into_words=True,
            padding=True,
            truncation=True,
            max_length=p.ENCODER_PIECES,
            return_tensors="pt",
        )
        states = model(**pieces).last_hidden_state.numpy()
        for row, n in enumerate(batch):
            for word, state in zip(pieces.word_ids(row), states[row], strict=True):
                if word is not None:
                    vectors[n][word] += state
    return [each / (np.linalg.norm(each, axis=1, keepdims=True) + 1e-9) for each in vectors]


def mutual_choice(source: Reals, target: Reals) -> Reals:
    """For each two words of a sentence pair, how clearly each is the other's nearest, 0 to 1."""
    weight = np.exp(source @ target.T / p.ENCODER_TEMPERATURE, dtype=np.float64)
    choice: Reals = weight / np.sqrt(weight.sum(0, keepdims=True) * weight.sum(1, keepdims=True))
    return choice


def encoder_links(
    name: str, source: Treebank, target: Treebank, pairs: pl.DataFrame
) -> pl.DataFrame:
    """The possible links in the `pairs` of sentences: word keys `source` and `target`, `score`."""
    source, target = source.loaded("texts"), target.loaded("texts")
    links = []
    with progress(f"Encoding {source.lang}-{target.lang}", pairs.height) as advance:
        for some in pairs.iter_slices(_PAIRS_AT_ONCE):
            lefts = word_vectors(name, tokens_of(source, some["source"]).to_list())
            rights = word_vectors(name, tokens_of(target, some["target"]).to_list())
            found = []
            for ids, left, right in zip(some.select(SIDES).rows(), lefts, rights, strict=True):
                scores = mutual_choice(left, right)
                rows, columns = np.nonzero(scores > p.LEAST_WORD_LINK)
                found.append((ids[0] + 1 + rows, ids[1] + 1 + columns, scores[rows, columns]))
            joined = [np.concatenate(column) for column in zip(*found, strict=True)]
            links.append(pl.DataFrame(joined, [*SIDES, "score"], orient="col"))
            advance(some.height)
    return pl.concat(links)
