import json

import pytest

from lexicon.apps.cli.explanations import explanation_lines
from lexicon.dictionary.fetching.verbs import UnknownVerbError
from lexicon.dictionary.functor_explanation import explain
from lexicon.pipeline.stores import open_store
from tests.frames.functors.samples import lexicon, vallex
from tests.storage.samples import write

pytestmark = pytest.mark.slow

LINES = [
    *["cs proměnit obj:Acc obl:v+Acc nsubj:Nom | en become nsubj xcomp | de werden nsubj xcomp"]
    * 3,
    "de werden nsubj xcomp obl:für+Acc",
]


@pytest.fixture(scope="module")
def store(module_location):
    tables = lexicon(LINES, vallex("proměnit ACT(Nom) PAT(Acc) EFF(v+Acc) ?ORIG(z+Gen)"))
    with open_store(module_location, create=True) as opened:
        write(opened, tables)
        yield opened


def test_a_projected_functor_is_traced_to_its_slot(store):
    reasons = explain(store, "werden", "de")[0].arguments[1]
    assert (reasons.functor, reasons.origin.functor, list(reasons.rivals)) == (
        "PAT",
        "EFF",
        ["EFF"],
    )
    assert [(slot.entry, slot.functor) for slot in reasons.slots] == [("e1", "EFF")]
    steps = [(link.kind, link.count, link.to.verb) for link in reasons.path]
    assert steps == [("attested", 3, "become"), ("attested", 3, "werden")]


def test_the_text_shows_the_shift_and_the_conflict(store):
    lines = [" ".join(line.split()) for line in explanation_lines(explain(store, "become", "en"))]
    assert (
        "slot EFF in cs-vallex e1 (1.00): proměnit ACT(Nom) PAT(Acc) EFF(v+Acc) ?ORIG(z+Gen)"
        in lines
    )
    assert "shifted EFF there, PAT here" in lines
    assert "conflict EFF in cs proměnit [nsubj:Nom obj:Acc obl:v+Acc] obl:v+Acc (3×)" in lines


def test_other_frames_and_defaults(store):
    _, borrowed, guessed = explain(store, "werden", "de")[1].arguments
    assert [link.kind for link in borrowed.path] == ["attested", "attested", "sibling"]
    assert (guessed.source, guessed.role, guessed.origin) == ("default", "further oblique", None)


def test_a_matched_argument_has_a_slot_and_no_path(store):
    reasons = explain(store, "proměnit", "cs")[0].arguments[2]
    assert (reasons.source, reasons.path, reasons.slots[0].score) == ("vallex", (), 1)


def test_an_unknown_verb_gets_near_matches(store):
    with pytest.raises(UnknownVerbError, match="Did you mean: werden"):
        explain(store, "werde", "de")


def test_the_command(valency, demo_db):
    command = ("explain", "warten", "--lang", "de", "--db", demo_db)
    assert "cs čekat" in valency(*command).stdout
    frames = json.loads(valency(*command, "--format", "json").stdout)
    assert [step["to"]["lang"] for step in frames[0]["arguments"][1]["path"]] == ["en", "de"]
    rows = valency(*command, "--format", "tsv").stdout.splitlines()
    assert len(rows) == 1 + sum(len(frame["arguments"]) for frame in frames)
