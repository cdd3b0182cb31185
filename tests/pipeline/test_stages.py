"""What stages declare, and that dividing the work among them changes no result."""

import json
import os
import re
import subprocess
import sys
from typing import Literal

import polars as pl
import pytest

from lexicon.linking.related import kinship
from lexicon.pipeline.derive import STAGES, derive, derive_lexicon
from lexicon.pipeline.settings import load_settings
from lexicon.pipeline.stages import THEIR, Stage, affected, run_in_memory
from lexicon.storage.tables.partitions import Scratch
from lexicon.storage.tables.schema import DERIVED, OBSERVED
from lexicon.storage.tables.values import Tables, Written
from tests.conftest import ROOT
from tests.storage.samples import differing


def names(stages):
    return [stage.function.__name__ for stage in stages]


def test_each_table_is_written_before_it_is_read():
    # A stage may also read what an earlier derivation left in a table that it writes itself.
    known = {*OBSERVED, "renewed", "unsettled"}
    for stage in STAGES:
        reads = {name.removeprefix(THEIR) for name in stage.reads}
        assert reads - known <= {*stage.writes} & {*DERIVED}, names([stage])
        known.update(stage.writes)
    assert known >= {*DERIVED}


def test_a_stage_that_reads_corrections_names_their_kinds():
    assert all(("corrections" in stage.reads) == bool(stage.corrections) for stage in STAGES)


def test_a_table_that_is_not_declared_cannot_be_read():
    def nosy(tables: Tables[Literal["verbs"]]) -> Written[Literal["seen"]]:
        return {"seen": tables.frames}

    with pytest.raises(KeyError, match="does not say that it reads frames"):
        run_in_memory([Stage(nosy, by="lexicon")], Tables.empty())


def test_a_change_runs_only_the_stages_that_it_reaches():
    assert names(affected(STAGES, ["gloss"])) == ["mark_senses"]
    after_a_split = names(affected(STAGES, ["split"]))
    assert {"follow_links", "find_senses", "link_senses"} <= {*after_a_split}
    assert {"aggregate_frames", "project_functors"}.isdisjoint(after_a_split)
    assert affected(STAGES, OBSERVED) == list(STAGES)


@pytest.mark.slow
def test_mypy_refuses_a_table_that_is_not_declared():
    program = """
from typing import Literal
from lexicon.storage.tables.values import Tables, Written

def helper(tables: Tables[Literal["frames"]]) -> None: ...

def stage(tables: Tables[Literal["verbs"]]) -> Written[Literal["seen"]]:
    tables.verbs
    tables.frames
    tables["frames"]
    helper(tables)
    return {"other": tables["verbs"]}
"""
    options = ["--config-file=", f"--cache-dir={os.devnull}"]
    command = [sys.executable, "-m", "mypy", *options, "-c", program]
    report = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False).stdout
    assert re.findall(r"^<string>:(\d+): error", report, re.MULTILINE) == ["9", "10", "11", "12"]


@pytest.mark.slow
@pytest.mark.parametrize(
    "overrides", [[], ["induction.prune=binomial", "obliques.method=heuristic-middle"]]
)
def test_groups_of_verbs_give_the_same_lexicon(overrides, demo_tables, tmp_path, monkeypatch):
    monkeypatch.setattr("lexicon.pipeline.derive.WORTH_SHARDS", 0)
    monkeypatch.setattr("lexicon.pipeline.groups.GROUP_SIZE", 50)
    settings = json.dumps(load_settings(None, overrides).sections())
    corpora = demo_tables.corpora.with_columns(settings=pl.lit(settings))
    scratch = Scratch(tmp_path)
    sources = scratch.write_tables(demo_tables.having(corpora=corpora) + kinship("cs", "sk"))
    divided = derive_lexicon(sources, scratch)
    assert len(divided.of("senses")) > demo_tables.occurrences["lang"].n_unique()
    assert not differing(divided.read(), derive(sources.read()))
