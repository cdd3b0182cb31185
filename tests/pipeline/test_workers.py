"""Local worker processes."""

import os
import signal
import subprocess
import sys
import time
from itertools import count, islice

import psutil
import pytest

from lexicon.errors import LexiconError
from lexicon.pipeline.workers import start_workers
from loaders.errors import InputError
from tests.conftest import ROOT
from tests.reading.samples import assert_same, numbered, read

pytestmark = pytest.mark.slow

posix = pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")

# No guard on __main__, as in a linguist's script.
SLEEPER = """
import os, time
from lexicon.pipeline.workers import start_workers

def sleep(shard):
    print(os.getpid(), flush=True)
    time.sleep(60)

try:
    with start_workers(2) as workers:
        list(workers(sleep, range(9)))
except KeyboardInterrupt:
    raise SystemExit(130)
"""


@pytest.fixture(scope="module")
def processes():
    with start_workers(2) as workers:
        yield workers


@pytest.fixture
def sleeper(tmp_path):
    (tmp_path / "script.py").write_text(SLEEPER)
    with subprocess.Popen(
        [sys.executable, tmp_path / "script.py"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        env={**os.environ, "PYTHONPATH": str(ROOT)},
        start_new_session=True,
        text=True,
    ) as script:
        script.stdout.readline()
        yield script
        script.kill()


def assert_all_end(started):
    def alive(process):
        try:
            return process.status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    assert len(started) >= 2
    deadline = time.monotonic() + 30
    while any(map(alive, started)) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert not any(map(alive, started))


def test_results_come_in_order_and_shards_are_taken_lazily(processes):
    shards = count()
    assert list(islice(processes(str, shards), 20)) == [str(n) for n in range(20)]
    assert next(shards) < 30


def test_only_several_shards_leave_the_process(processes):
    assert list(processes(lambda _: os.getpid(), [0])) == [os.getpid()]
    assert os.getpid() not in processes(lambda _: os.getpid(), [0, 1])


def test_small_files_start_no_workers(tmp_path):
    def refuse(function, shards):
        raise AssertionError("workers were used")

    assert read(tmp_path, cs=numbered(5), en=numbered(5), workers=refuse).keys() == {"cs", "en"}


def test_processes_read_the_same_treebank(tmp_path, processes):
    text = numbered(60)
    assert_same(
        read(tmp_path, cs=text, workers=processes, chunk_bytes=300), read(tmp_path, cs=text)
    )


def test_an_error_keeps_its_line_across_processes(tmp_path, processes):
    text = numbered(60) + "1\tbroken\n"
    with pytest.raises(InputError) as raised:
        read(tmp_path, cs=text, workers=processes, chunk_bytes=300)
    assert raised.value.line == text.count("\n")


def test_a_dying_worker_is_reported():
    with pytest.raises(LexiconError, match="fewer --jobs"), start_workers(2) as workers:
        list(workers(os._exit, [1, 1, 1]))


@posix
def test_ctrl_c_ends_everything_quietly(sleeper):
    started = psutil.Process(sleeper.pid).children(recursive=True)
    os.killpg(sleeper.pid, signal.SIGINT)
    assert sleeper.communicate(timeout=30)[1] == ""
    assert sleeper.returncode == 130
    assert_all_end(started)


@posix
def test_no_worker_outlives_a_killed_parent(sleeper):
    started = psutil.Process(sleeper.pid).children(recursive=True)
    sleeper.kill()
    assert_all_end(started)
