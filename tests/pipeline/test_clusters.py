"""Reading and deriving on a Dask cluster, and clusters that are unfit for work."""

import os
import time
from functools import partial
from pathlib import Path

import psutil
import pytest

from lexicon.apps.demo import TREEBANKS
from lexicon.errors import LexiconError
from lexicon.pipeline.corpus import read_corpus
from lexicon.pipeline.derive import derive_lexicon
from lexicon.pipeline.shipping import Parcel
from lexicon.pipeline.workers import for_tables, start_workers
from lexicon.storage.tables.partitions import Scratch
from lexicon.version import __version__
from tests.reading.samples import assert_same, numbered, read
from tests.storage.samples import same, storable


@pytest.fixture(scope="module")
def start_cluster(missing):
    try:
        import distributed
    except ImportError:
        missing("the dask extra is not installed")
    return partial(
        distributed.LocalCluster,
        threads_per_worker=1,
        protocol="tcp",
        host="127.0.0.1",
        scheduler_port=0,
        dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
        silence_logs=50,
    )


@pytest.fixture(scope="module")
def cluster(start_cluster):
    with start_cluster(n_workers=2) as started:
        yield started


def test_a_cluster_that_loses_a_worker_reads_the_same_treebank(tmp_path, cluster):
    text = numbered(60)
    victim = psutil.Process(cluster.workers[0].pid)

    def killing(shards):
        for number, shard in enumerate(shards):
            if number == 10:
                victim.kill()
            yield shard

    with start_workers(scheduler=cluster.scheduler_address) as workers:
        found = read(
            tmp_path,
            cs=text,
            workers=lambda function, shards: workers(function, killing(shards)),
            chunk_bytes=300,
        )
    assert not victim.is_running()
    assert_same(found, read(tmp_path, cs=text))


@pytest.mark.parametrize("shares_files", [True, False])
def test_a_cluster_writes_the_same_corpus(start_cluster, monkeypatch, shares_files):
    specs = [f"{lang}={TREEBANKS[lang]}" for lang in ("cs", "en")]
    if not shares_files:
        monkeypatch.setattr("lexicon.pipeline.shipping._is_reachable", lambda _: False)
    said, said_here = [], []
    with (
        start_cluster(n_workers=1, processes=False) as cluster,
        start_workers(scheduler=cluster.scheduler_address) as workers,
    ):
        found = read_corpus(specs, workers=workers, warn=said.append)
    assert found.verb_links.height > 30
    assert same(found, read_corpus(specs, warn=said_here.append))
    assert said == said_here


@pytest.mark.parametrize("shares_files", [True, False])
def test_a_cluster_derives_the_same_lexicon(
    shares_files, cluster, invented_tables, tmp_path, monkeypatch
):
    monkeypatch.setattr("lexicon.pipeline.derive.WORTH_SHARDS", 0)
    # A relative path leads nowhere for the workers, which were started in another folder.
    monkeypatch.chdir(tmp_path)
    Path("only-here").mkdir()
    scratch = Scratch(tmp_path / "only-here" if shares_files else Path("only-here"))
    sent = []
    monkeypatch.setattr(
        Parcel, "filled", lambda task, fill=Parcel.filled: sent.append(task) or fill(task)
    )
    with start_workers(scheduler=cluster.scheduler_address) as workers:
        assert os.getpid() not in for_tables(workers)(lambda _: os.getpid(), [0, 1])
        derived = derive_lexicon(scratch.write_tables(invented_tables), scratch, workers)
    assert bool(sent) != shares_files
    assert same(derived.read(), storable(invented_tables))


def test_a_worker_of_another_version_is_refused(start_cluster, monkeypatch):
    monkeypatch.setattr("lexicon.pipeline.workers.__version__", "9.9")
    with (
        start_cluster(n_workers=1, processes=False) as cluster,
        pytest.raises(LexiconError, match=rf"9\.9, .* every worker: tcp://\S+ has {__version__}"),
        start_workers(scheduler=cluster.scheduler_address),
    ):
        pass


def test_a_cluster_with_no_workers_left_or_no_scheduler_says_so(start_cluster, monkeypatch):
    def shards():
        yield 0.1
        monkeypatch.setattr("lexicon.pipeline.workers._CONNECT_SECONDS", 2)
        cluster.scale(0)
        yield from [1] * 60

    with start_cluster(n_workers=1, processes=False) as cluster:
        address = cluster.scheduler_address
        with (
            pytest.raises(LexiconError, match="no workers left, so nothing was written"),
            start_workers(scheduler=address) as workers,
        ):
            list(workers(time.sleep, shards()))
        with pytest.raises(LexiconError, match="has no workers"), start_workers(scheduler=address):
            pass
    with pytest.raises(LexiconError, match="No Dask scheduler"), start_workers(scheduler=address):
        pass
