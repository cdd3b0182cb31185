"""Small lexicons in which a test plants each sentence and link; all are model-labelled."""

import json
from collections import defaultdict
from itertools import pairwise

import polars as pl

from lexicon.model import KEYS_PER_SENTENCE, first_sentence_id
from lexicon.storage.tables.values import Tables, conform, from_rows


def corpus(name, langs, lines, score=1.0):
    """Each line is one sentence in each language: `verb subject object | verb subject object`.

    Neighbouring languages are linked: their verbs, and their dependents in order. A dependent is
    `-` if it is left out, and `obj=word` if it has another relation than its place suggests.
    """
    langs, rows = langs.split(), defaultdict(list)
    for n, line in enumerate(lines):
        texts = zip(langs, line.split("|"), strict=True)
        clauses = [_clause(name, lang, n, text.split(), rows) for lang, text in texts]
        for (source, ours), (target, theirs) in pairwise(clauses):
            rows["verb_links"].append((source, target, score))
            slots = (pair for pair in zip(ours, theirs, strict=False) if all(pair))
            rows["dependent_links"] += [(source, target, *pair, score) for pair in slots]
    linked = [" ".join(pair) for pair in pairwise(langs)]
    description = {"id": name, "langs": langs, "linked": linked, "files": ["none"]}
    description |= {"licence": "", "citation": "", "settings": json.dumps({})}
    return Tables.empty().having(
        corpora=conform("corpora", pl.DataFrame([description])),
        **{kind: from_rows(kind, found) for kind, found in rows.items()},
    )


def _clause(name, lang, n, parts, rows):
    sentence = first_sentence_id(name, lang) + n * KEYS_PER_SENTENCE
    words, slots = [parts[0]], []
    for part, usual in zip(parts[1:], ("nsubj", "obj"), strict=False):
        deprel, _, word = part.rpartition("=")
        slots.append(0 if word == "-" else len(words))
        if slot := slots[-1]:
            words.append(word)
            deprel = deprel or usual
            form = {"nsubj": "Nom", "obj": "Acc", "iobj": "Dat"}[deprel] * (lang != "en")
            row = (sentence + 1, slot, slot + 1, word, "NOUN", deprel, deprel, form, "core", "")
            rows["dependents"].append(row)
    rows["sentences"].append((sentence, name, lang, f"s{n}", " ".join(words), "\t".join(words)))
    verb = words[0]
    rows["occurrences"].append((sentence + 1, sentence, name, lang, 1, verb, verb, "active", 0))
    return sentence + 1, slots


def times(count, line):
    """As many different sentences: `#` becomes a number."""
    return [line.replace("#", str(n)) for n in range(count)]
