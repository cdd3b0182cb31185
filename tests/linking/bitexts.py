"""Small parallel treebanks. All sentences here are model-written and model-labelled."""

import random

import polars as pl

from lexicon.linking.corpus import link_tables
from lexicon.linking.settings import LinkingSettings
from lexicon.pipeline.corpus import read_bitext
from lexicon.pipeline.settings import Settings
from lexicon.storage.tables.treebank import words_at
from tests.extraction.notation import conllu_of


def write(folder, **trees):
    """A file for each language's trees, as `LANG=FILE`."""
    for lang, own in trees.items():
        text = "".join(conllu_of(tree, f"s{n}") for n, tree in enumerate(own, 1))
        (folder / f"{lang}.conllu").write_text(text, encoding="utf-8")
    return [f"{lang}={folder / lang}.conllu" for lang in trees]


def bitext_of(specs, alignments=None, **linking):
    settings = Settings(linking=LinkingSettings(**linking))
    return read_bitext(
        specs,
        None,
        settings,
        {langs: [path] for langs, path in (alignments or {}).items()},
        warn=lambda _: None,
    )[0]


def linked_lemmas(bitext):
    """The lemmas of linked verbs, and of linked dependents, of which an elided one has none."""
    verbs, dependents = link_tables(bitext)
    for side, treebank in bitext.sides.items():
        verbs = verbs.with_columns(words_at(treebank, verbs[side])["lemma"].alias(f"{side}_lemma"))
        lemmas = treebank.dependents.select(
            pl.col("occurrence").alias(side), pl.col("slot", "lemma").name.prefix(f"{side}_")
        )
        dependents = dependents.join(lemmas, on=[side, f"{side}_slot"], maintain_order="left")
    return [rows.select("source_lemma", "target_lemma").rows() for rows in (verbs, dependents)]


def invented(count, seed=1):
    """Trees of two languages that share neither script nor order, and the true pairs of lemmas.

    Each sentence has two clauses. The second language puts its verbs last, shuffles the clauses,
    and swaps the subject and the object of every fourth verb.
    """
    rng = random.Random(seed)

    def lexicon(size):
        scripts = ("abdefgiklmnoprstuvz", "აბგდევზთიკლმნოპრსტუ")
        return [tuple("".join(rng.choices(s, k=6)) for s in scripts) for _ in range(size)]

    verbs, nouns = lexicon(20), lexicon(40)
    left, right = [], []
    for _ in range(count):
        people = rng.sample(nouns, 4)
        (v, a, b), (w, c, d) = clauses = [
            (verb, *people[2 * n : 2 * n + 2]) for n, verb in enumerate(rng.sample(verbs, 2))
        ]
        left.append(
            f"{a[0]} NOUN 2 nsubj; {v[0]} VERB 0 root; {b[0]} NOUN 2 obj;"
            f"{c[0]} NOUN 5 nsubj; {w[0]} VERB 2 conj; {d[0]} NOUN 5 obj"
        )
        (v, a, b), (w, c, d) = (
            (verb, y, x) if verb in verbs[::4] else (verb, x, y)
            for verb, x, y in rng.sample(clauses, 2)
        )
        right.append(
            f"{a[1]} NOUN 3 nsubj; {b[1]} NOUN 3 obj; {v[1]} VERB 0 root;"
            f"{c[1]} NOUN 6 nsubj; {d[1]} NOUN 6 obj; {w[1]} VERB 3 conj"
        )
    return left, right, {*verbs, *nouns}
