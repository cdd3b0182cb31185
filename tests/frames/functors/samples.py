"""Small lexicons written as clauses and links, which owe nothing to extraction or linking."""

import json
from itertools import pairwise

import polars as pl

from lexicon.model import KEYS_PER_SENTENCE, split_label
from lexicon.pipeline.derive import FUNCTORS, SENSES, STAGES, derive, worked_out
from lexicon.pipeline.stages import run_in_memory
from lexicon.storage.tables.values import Tables, from_rows


def vallex(*entries, lang="cs"):
    """Entries such as `dát ACT(Nom) ?ADDR(Dat) CPHR(Acc:slib)`; `?` is optional."""
    name, frames, slots = f"{lang}-vallex", [], []
    for number, entry in enumerate(entries, 1):
        headword, *written = entry.split()
        headword = headword.replace("_", " ")
        frames.append((f"{name}/e{number}", name, lang, f"e{number}", headword, 0))
        for position, slot in enumerate(written, 1):
            functor, _, inside = slot.removesuffix(")").partition("(")
            forms, _, words = inside.partition(":")
            status = "optional" if functor[0] == "?" else "obligatory"
            place = (f"{frames[-1][0]}.{position}", frames[-1][0], position)
            slots.append((*place, functor.lstrip("?"), status, forms.split(";"), words.split()))
    return Tables.empty().having(
        vallexes=from_rows("vallexes", [(name, lang, "sample", "", "")]),
        vallex_frames=from_rows("vallex_frames", frames),
        slots=from_rows("slots", slots),
    )


def corpus(*lines):
    """Each line is a chain of linked clauses: `cs čekat nsubj:Nom obl:na+Acc | en wait ...`.

    Dependents are linked in the order written, and `-` keeps a place. After `=` stands a lemma,
    after `@` a cue, `~` marks an oblique that the tree does not settle, and `!` an `obl:arg`.
    """
    rows = {name: [] for name in ("sentences", "occurrences", "dependents")}
    rows |= {"verb_links": [], "dependent_links": []}
    for number, line in enumerate(lines):
        clauses = [_clause(text, f"s{number}", rows) for text in line.split("|")]
        for pair in pairwise(clauses):
            (_, source, ours), (_, target, theirs) = sorted(pair)
            rows["verb_links"].append((source, target, 0.95))
            rows["dependent_links"] += [
                (source, target, *slots, 0.95)
                for slots in zip(ours, theirs, strict=False)
                if all(slots)
            ]
    langs = sorted({row[2] for row in rows["sentences"]})
    return Tables.empty().having(
        corpora=from_rows("corpora", [("sample", langs, [], [], "", "", json.dumps({}))]),
        **{name: from_rows(name, found) for name, found in rows.items()},
    )


def _clause(text, sent_id, rows):
    lang, verb, *written = text.split()
    verb, sentence = verb.replace("_", " "), (len(rows["sentences"]) + 1) * KEYS_PER_SENTENCE
    words = [verb, *written]
    rows["sentences"].append((sentence, "sample", lang, sent_id, " ".join(words), "\t".join(words)))
    rows["occurrences"].append((sentence + 1, sentence, "sample", lang, 1, verb, verb, "active", 0))
    slots = []
    for word, dependent in enumerate(written, 2):
        slots.append(0 if dependent == "-" else max(slots, default=0) + 1)
        if slots[-1]:
            dependent, _, cue = dependent.partition("@")
            label, _, lemma = dependent.partition("=")
            deprel, form = split_label(label.lstrip("~!"))
            standing = {"~": "oblique", "!": "labelled"}.get(label[0], "core")
            described = (lemma or f"word{word}", "NOUN", deprel, deprel, form, standing, cue)
            rows["dependents"].append((sentence + 1, slots[-1], word, *described))
    return lang, sentence + 1, slots


def lexicon(lines, *vallexes):
    return derive(sum(vallexes, corpus(*lines)))


def up_to_functors(lines, *vallexes):
    """The lexicon without senses, which takes a fraction of the time."""
    return derive(sum(vallexes, corpus(*lines)), [each for each in STAGES if each not in SENSES])


def with_functors(tables, **working):
    """The lexicon with its functors assigned again, given these working tables."""
    return run_in_memory(FUNCTORS, worked_out(tables, "fixed_words").having(**working))


def argument(tables, verb, label, frame=None):
    """The row of an argument, in the verb's only frame that has it unless one is named."""
    deprel, form = split_label(label)
    rows = tables.arguments.join(tables.frames.select("headword", "label", frame="id"), on="frame")
    rows = rows.filter(headword=verb, deprel=deprel, form=form)
    return (rows.filter(label=frame) if frame else rows).row(named=True, by_predicate=pl.lit(True))


def functors(tables, sent_id, lang="cs"):
    """Those of one clause's dependents, in the order written; `-` for none."""
    sentence = tables.sentences.filter(sent_id=sent_id, lang=lang)["id"].item()
    own = tables.fillers.filter(occurrence=sentence + 1).sort("slot")
    return " ".join(functor or "-" for functor in own["functor"])


def languages_along(tables, path):
    langs = dict(tables.arguments.select("id", "lang").iter_rows())
    return [langs[step] for step in path]
