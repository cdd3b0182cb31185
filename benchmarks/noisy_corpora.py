"""What choosing sentences, cases and parses gains, against a manually annotated treebank.

python benchmarks/noisy_corpora.py LANG GOLD [PARSED]

PARSED is a parser's output for the words of GOLD.
"""

import re
import sys
from collections import Counter, defaultdict
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import polars as pl

from lexicon.apps.evaluation.parser_errors import spoil
from lexicon.apps.export.tables import occurrence_rows
from lexicon.pipeline.corpus import read_corpus
from lexicon.pipeline.derive import derive, worked_out
from lexicon.pipeline.settings import load_settings
from lexicon.reading.selection.sentences import script_for
from loaders.conllu import as_conllu, read_sentences

PARSES, ERROR_RATE = 3, 0.2


def read(lang, sentences, *overrides):
    with TemporaryDirectory() as folder:
        path = Path(folder, "corpus.conllu")
        path.write_text("".join(map(as_conllu, sentences)), encoding="utf-8")
        return read_corpus([f"{lang}={path}"], settings=load_settings(None, overrides))


def frames(lang, sentences, *overrides):
    rows = occurrence_rows(derive(read(lang, sentences, *overrides)), lang)
    return {row[:2]: row[2] for row in rows.select("sent_id", "verb_word", "frame").iter_rows()}


def report(name, marks):
    marks = list(marks)
    print(f"{name}: {sum(marks) / len(marks):.1%} of {len(marks):,}")


def selection(lang, gold, parsed):
    right, found = frames(lang, read_sentences(gold)), frames(lang, read_sentences(parsed))
    script = script_for("simple", lang)
    simple = {each.sent_id for each in read_sentences(parsed) if not script.rejection(each)}
    report("frames right in all sentences", (found[key] == right.get(key) for key in found))
    kept = (key for key in found if key[0] in simple)
    report("frames right in simple sentences", (found[key] == right.get(key) for key in kept))


def parses(lang, gold):
    right, random = frames(lang, read_sentences(gold)), Random(1)
    trees = [sentence for _ in range(PARSES) for sentence in read_sentences(gold)]
    for tree in trees:
        spoil(tree, ERROR_RATE, random)
    one = frames(lang, trees[: len(trees) // PARSES])
    chosen = frames(lang, trees, "induction.alternatives=true")
    for name, found in (("one spoilt parse", one), (f"the one chosen of {PARSES}", chosen)):
        report(f"frames right in {name}", (found.get(key) == right[key] for key in right))


def cases(lang, gold):
    """Each noun gets every case that a tenth of the nouns of its ending and gender have."""
    sentences = list(read_sentences(gold))
    alike = defaultdict(list)
    for word in (word for sentence in sentences for word in sentence.words):
        if word.upos == "NOUN" and "Case" in word.feats:
            alike[word.form[-2:], word.feats.get("Gender")].append(word)
    right = read(lang, sentences).dependents.select("occurrence", "word", right="form")
    for words in alike.values():
        seen = Counter(word.feats["Case"] for word in words)
        usual = {case for case, count in seen.items() if 10 * count >= len(words)}
        for word in words:
            open_cases = ",".join(sorted(usual | {word.feats["Case"]}))
            word.raw_feats = re.sub(r"\bCase=\w+", f"Case={open_cases}", word.raw_feats)
    tables = read(lang, sentences)
    rows = (
        tables.dependents.with_columns(chosen=worked_out(tables, "dependents").dependents["form"])
        .with_columns(choices=pl.col("form").cast(pl.String).str.count_matches(",") + 1)
        .filter(pl.col("choices") > 1)
        .join(right, on=["occurrence", "word"])
    )
    report("open cases right by chance", 1 / rows["choices"])
    report("open cases right by EM", rows["chosen"] == rows["right"])


if __name__ == "__main__":
    language, treebank, *output = sys.argv[1:]
    for path in output:
        selection(language, Path(treebank), Path(path))
    parses(language, Path(treebank))
    cases(language, Path(treebank))
