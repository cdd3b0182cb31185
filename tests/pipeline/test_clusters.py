"""Derivation on a Dask cluster, and clusters that are unfit for work."""

import time

import pytest

from lexicon.errors import LexiconError
from lexicon.pipeline.workers import start_workers


@pytest.fixture
def cluster(missing, monkeypatch):
    try:
        import distributed
    except ImportError:
        missing("the dask extra is not installed")
    monkeypatch.setattr("lexicon.pipeline.workers._CONNECT_SECONDS", 3)
    with distributed.LocalCluster(
        n_workers=1,
        threads_per_worker=1,
        host="127.0.0.1",
        scheduler_port=0,
        dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
        silence_logs=50,
    ) as started:
        yield started


def test_a_cluster_that_loses_its_last_worker_says_so(cluster):
    def shards():
        yield 0.1
        cluster.scale(0)
        yield from [30] * 3

    with (
        pytest.raises(LexiconError, match="no workers left, so nothing was written"),
        start_workers(scheduler=cluster.scheduler_address) as workers,
    ):
        list(workers(time.sleep, shards()))


def test_a_worker_of_another_version_is_refused(cluster):
    def downgrade():
        import lexicon.version

        lexicon.version.__version__ = "0.0.1"

    with cluster.get_client() as client:
        client.run(downgrade)
    with (
        pytest.raises(LexiconError, match=r"on every worker: tcp://\S+ has 0\.0\.1"),
        start_workers(scheduler=cluster.scheduler_address),
    ):
        pass
