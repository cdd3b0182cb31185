"""Settle cases that the tagger left open, such as `Acc,Nom`, by EM selection."""

from collections import Counter
from collections.abc import Iterator
from typing import Literal

import polars as pl

from lexicon.model import argument_label, join_form, split_form, split_label
from lexicon.reading.selection.em import Forest, em_selection
from lexicon.storage.tables.values import Scans, schema_of

_KIND = ["lang", "verb", "deprel", "form"]
_OBJECTS = ("obj", "iobj", "obl")
_USUAL = {"nsubj": "Nom", "obj": "Acc", "iobj": "Dat"}


def resolve_cases(
    tables: Scans[Literal["occurrences", "dependents"]],
) -> Scans[Literal["dependents"]]:
    """The dependents, row for row, each with the likeliest of its cases for its verb."""
    forms = tables["dependents"].select("form").unique().collect(engine="streaming")["form"]
    if not any("," in split_form(form)[1] for form in forms):
        return {"dependents": tables["dependents"]}
    verbs = tables["occurrences"].select("lang", "verb", occurrence="id")
    dependents = tables["dependents"].join(verbs, on="occurrence", maintain_order="left")
    counts = dependents.group_by(_KIND).len().collect(engine="streaming")
    choices = pl.LazyFrame(
        [row for _, kinds in counts.group_by("lang") for row in _choose(kinds)],
        schema=dict.fromkeys([*_KIND, "new_deprel", "new_form"], pl.Categorical),
        orient="row",
    )
    settled = dependents.join(choices, on=_KIND, how="left", maintain_order="left").with_columns(
        pl.coalesce(f"new_{name}", name).alias(name) for name in ("deprel", "form")
    )
    return {"dependents": settled.select(schema_of("dependents").names())}


def _choose(counts: pl.DataFrame) -> Iterator[tuple[str, ...]]:
    """Each ambiguous kind of dependent of one language, with its chosen relation and form."""
    forests: Counter[Forest] = Counter()
    for _, verb, deprel, form, count in counts.iter_rows():
        forests[_forest(verb, deprel, form)] += count
    chances, clear = em_selection(forests), set(counts.select("deprel", "form").iter_rows())
    for lang, verb, deprel, form, _ in counts.iter_rows():
        if len(shares := chances[_forest(verb, deprel, form)]) > 1:
            # Of equally likely cases, the relation's usual one is taken.
            forms = {split_label(label)[1]: round(share, 9) for label, share in shares.items()}
            chosen = max(forms, key=lambda each: (forms[each], each == _USUAL.get(deprel), each))
            # Some languages' units make an oblique of an object in any case but the accusative.
            moved = (
                deprel in _OBJECTS and (deprel, chosen) not in clear and ("obl", chosen) in clear
            )
            yield lang, verb, deprel, form, "obl" if moved else deprel, chosen


def _forest(verb: str, deprel: str, form: str) -> Forest:
    """Objects and obliques inform one another, since their relation may hang on the case."""
    marker, cases = split_form(form)
    deprel = "obj" if deprel in _OBJECTS else deprel
    readings = (argument_label(deprel, join_form(marker, case)) for case in cases.split(","))
    return Forest(verb, tuple(readings))
