"""Corpora of single clauses, written as `verb form=noun/cue ...`. Nouns and links are made up.

A dependent is an oblique, unless it begins with `obj:` or `iobj:`, or with `!` for `obl:arg`.
"""

import re

import polars as pl

from lexicon.frames.obliques.decision import choose_arguments
from lexicon.frames.obliques.settings import ObliqueSettings
from lexicon.model import KEYS_PER_SENTENCE, first_sentence_id
from lexicon.pipeline.derive import worked_out
from lexicon.pipeline.vallexes import load_vallex
from lexicon.storage.tables.values import Tables, from_rows

_DEPENDENT = re.compile(r"(!)?(?:(\w+):)?([^=/]*)(?:=(\w+))?(?:/(\w+))?")


def corpus(lang, *clauses, name="c"):
    occurrences, dependents = [], []
    for number, clause in enumerate(clauses):
        sentence = first_sentence_id(name, lang) + number * KEYS_PER_SENTENCE
        verb, *written = (word.replace("~", " ") for word in clause.split())
        occurrences.append((sentence + 1, sentence, name, lang, 1, verb, verb, "active", 0))
        for slot, text in enumerate(written, 1):
            labelled, core, form, noun, cue = _DEPENDENT.fullmatch(text).groups("")
            standing = "core" if core else "labelled" if labelled else "oblique"
            relation = core or ("obl:arg" if labelled else "obl")
            word = (slot + 1, noun or f"noun{number}", "NOUN", relation)
            dependents.append((sentence + 1, slot, *word, core or "obl", form, standing, cue))
    return Tables.empty().having(
        occurrences=from_rows("occurrences", occurrences),
        dependents=from_rows("dependents", dependents),
    )


def linked(source, target, clauses=1):
    """The links between the last dependents of two corpora's first clauses."""
    last = [
        side.dependents.group_by("occurrence").agg(pl.col("slot").max()).sort("occurrence").rows()
        for side in (source, target)
    ]
    rows = [(one, other, a, b, 1) for (one, a), (other, b) in zip(*last, strict=False)]
    return Tables.empty().having(dependent_links=from_rows("dependent_links", rows[:clauses]))


def vallex(folder, lang, *entries):
    """A Vallex from entries such as `čekat: ACT(1;obl) PAT(na+4;obl)`."""
    rows = ["\t".join((str(n), *entry.split(": "))) for n, entry in enumerate(entries)]
    path = folder / "vallex.tsv"
    path.write_text("\n".join(["id\tlemma\tframe", *rows]), encoding="utf-8")
    return load_vallex(path, lang, print)


def decisions(tables, **settings):
    return choose_arguments(
        worked_out(tables, "candidates", "form_scores"), ObliqueSettings(**settings)
    )


def verdicts(tables, **settings):
    """For each oblique, its reason after `+` for an argument or `-` for an adjunct."""
    decided = decisions(tables, **settings)
    obliques = decided.filter(tables.dependents["standing"] != "core")
    return ["-+"[argument] + reason for argument, _, reason in obliques.iter_rows()]
