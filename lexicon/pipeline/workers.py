"""Run one function over the shards of a corpus: here, in local processes, or on a Dask cluster."""

import os
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Future, ThreadPoolExecutor, wait
from contextlib import AbstractContextManager, closing, contextmanager, nullcontext, suppress
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, islice
from typing import Any, TypeVar
from uuid import uuid4

from lexicon.errors import LexiconError, missing_extra
from lexicon.pipeline.shipping import Parcel, pack, perform, unpack
from lexicon.version import __version__
from lexicon.work import Workers, in_process, release_memory

Shard = TypeVar("Shard")
Result = TypeVar("Result")

_SHARDS_PER_WORKER = 3
_THREADS = 2
"""One runs Python while the other waits for polars, which uses all the cores by itself."""
_CONNECT_SECONDS = 10
# The processes fill the cores between them, so their libraries need no threads of their own.
_ONE_THREAD = dict.fromkeys(("POLARS_MAX_THREADS", "OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS"), "1")
# Otherwise glibc hands each large array back to the system, and faults it in again for the next.
_KEEP_MEMORY = dict.fromkeys(("MALLOC_MMAP_THRESHOLD_", "MALLOC_TRIM_THRESHOLD_"), str(64 << 20))
# Loky takes a worker that grows by 300 MB for a leaking one, and restarts it with a warning.
_NO_RESTARTS = {"LOKY_MAX_MEMORY_LEAK_SIZE": "1e15"}


def start_workers(
    jobs: int | None = None, scheduler: str | None = None
) -> AbstractContextManager[Workers]:
    """A Dask cluster's workers, or `jobs` local processes (by default, one for each core).

    Processes start only when a call has more than one shard, and end with the block.
    """
    if scheduler:
        return _cluster(scheduler)
    return nullcontext(in_process) if jobs == 1 else closing(_Processes(jobs))


def _in_order(submit: Callable[[Shard], Any], shards: Iterable[Shard], ahead: int) -> Iterator[Any]:
    """Each shard's future, with at most `ahead` of them waiting."""
    waiting: deque[Any] = deque()
    for shard in shards:
        waiting.append(submit(shard))
        if len(waiting) > ahead:
            yield waiting.popleft()
    while waiting:
        yield waiting.popleft()


def _result(future: Future[Result]) -> Result:
    # Polars sets a handler of Ctrl-C under which a wait with no time limit is not interrupted.
    while not future.done():
        wait([future], timeout=0.2)
    return future.result()


class _Processes:
    """Local processes, started when they are first needed."""

    def __init__(self, jobs: int | None) -> None:
        self._jobs = jobs
        self._executor: Any = None

    def __call__(
        self, function: Callable[[Shard], Result], shards: Iterable[Shard], /
    ) -> Iterator[Result]:
        shards = iter(shards)
        first = list(islice(shards, 2))
        shards = chain(first, shards)
        if len(first) < 2 or (size := self._size()) == 1:
            yield from in_process(function, shards)
            return
        try:
            submit = partial(self._submit, function)
            for future in _in_order(submit, shards, size * _SHARDS_PER_WORKER):
                yield _result(future)
        except BrokenExecutor as error:
            raise LexiconError(
                "A worker process died, perhaps for want of memory. Try again with fewer --jobs."
            ) from error

    def _size(self) -> int:
        import loky

        return self._jobs or int(loky.cpu_count())

    def _submit(self, function: Callable[[Shard], Result], shard: Shard) -> Any:
        # Forking would copy polars' threads in mid-step, and multiprocessing's spawn would run
        # the user's script again. Loky starts clean interpreters and does neither.
        import loky

        if self._executor is None:
            self._executor = loky.ProcessPoolExecutor(
                self._size(),
                initializer=_serve,
                initargs=(os.getpid(),),
                env=_ONE_THREAD | _KEEP_MEMORY | _NO_RESTARTS,
            )
        with _interrupts_held():
            return self._executor.submit(function, shard)

    def close(self) -> None:
        """End the processes. Another call would start new ones."""
        if executor := self._executor:
            self._executor = None
            executor.shutdown(kill_workers=True)


def for_tables(workers: Workers) -> Workers:
    """The workers for shards that are large tables: a cluster's, or else threads.

    Polars works outside Python's lock, so threads keep the cores as busy as local processes do,
    and need no copies. The processes are ended, to free their memory.
    """
    if not isinstance(workers, _Processes):
        return workers
    workers.close()
    release_memory()
    return in_threads


def in_threads(function: Callable[[Shard], Result], shards: Iterable[Shard], /) -> Iterator[Result]:
    """Workers that are threads of this process."""
    threads = ThreadPoolExecutor(_THREADS)

    def submit(shard: Shard) -> Future[Result]:
        return threads.submit(function, shard)

    try:
        for future in _in_order(submit, shards, _THREADS - 1):
            yield _result(future)
    finally:
        # Running shards are waited for, since the folder that they write to is about to go.
        threads.shutdown(cancel_futures=True)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Delay Ctrl-C. A process started meanwhile never sees one, and so prints no traceback."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    from multiprocessing import resource_tracker

    # Starting this helper lets signals through again, so it must be running beforehand.
    resource_tracker.ensure_running()
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(parent: int) -> None:
    """Leave Ctrl-C to the parent, and do not outlive it, however it ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_exit_after, args=(parent,), daemon=True).start()


def _exit_after(parent: int) -> None:
    import psutil

    with suppress(psutil.NoSuchProcess):
        process = psutil.Process(parent)
        while process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
            time.sleep(0.2)
    os._exit(1)


@contextmanager
def _cluster(address: str) -> Iterator[Workers]:
    """The cluster needs this package. It needs none of the files, but is faster if it has them."""
    try:
        import distributed
    except ImportError as error:
        raise LexiconError(f"--scheduler needs Dask; {missing_extra('dask')}") from error

    try:
        client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise LexiconError(
            f"No Dask scheduler answers at {address}. Start one with `dask scheduler`, and give"
            " the address that it prints, such as tcp://127.0.0.1:8786."
        ) from error

    def run(function: Callable[[Shard], Result], shards: Iterable[Shard], /) -> Iterator[Result]:
        cluster.shares_files = True
        try:
            ahead = max(sum(client.nthreads().values()), 1) * _SHARDS_PER_WORKER
            tasks = (pack(partial(function, shard)) for shard in shards)
            for task, future in _in_order(lambda task: (task, cluster.submit(task)), tasks, ahead):
                yield cluster.result(task, future)
        except (distributed.KilledWorker, CancelledError, ConnectionError) as error:
            raise LexiconError(
                f"The cluster at {address} lost its scheduler, or a shard killed several workers."
                " See its logs, then run the command again."
            ) from error

    with client:
        cluster = _Cluster(client, address)
        cluster.check(f"The scheduler has no workers. Start some with `dask worker {address}`.")
        yield run


@dataclass
class _Cluster:
    """Watches a cluster's workers, since Dask itself would wait for new ones for ever."""

    client: Any
    address: str
    checked: set[str] = field(default_factory=set)
    shares_files: bool = True
    """Taken to be so at the start of each step, until a worker fails to find a task's files."""

    def submit(self, task: Parcel) -> Any:
        # In a partial the task is opaque; Dask would take lists and tuples in it for tasks.
        call = partial(perform, task if self.shares_files else task.filled())
        return self.client.submit(call, key=f"valency-{uuid4().hex}")

    def result(self, task: Parcel, future: Any) -> Any:
        self.wait_for(future)
        if (result := future.result()) is not None:
            return unpack(result, task.scratch())
        self.shares_files = False
        return self.result(task, self.submit(task))

    def wait_for(self, future: Any) -> None:
        while True:
            with suppress(TimeoutError, CancelledError):
                future.exception(timeout=1)
            if future.status == "finished" and self.checked.issuperset(self.client.nthreads()):
                return
            self.check(
                f"The cluster at {self.address} has no workers left, so nothing was written."
                f" Start some with `dask worker {self.address}`, and run the command again."
            )
            if future.done() and future.status != "lost":
                return

    def check(self, if_empty: str) -> None:
        """Refuse a cluster with no worker, or with one that would compute another result."""
        try:
            self.client.wait_for_workers(1, timeout=_CONNECT_SECONDS)
        except TimeoutError as error:
            raise LexiconError(if_empty) from error

        # A nested function is sent whole, so it runs even on a worker that lacks this package.
        def version() -> str | None:
            try:
                from lexicon.version import __version__ as theirs
            except ImportError:
                return None
            return theirs

        if not (new := sorted(self.client.nthreads().keys() - self.checked)):
            return
        found = self.client.run(version, workers=new, on_error="ignore")
        unfit = [f"{w} has {found[w] or 'none'}" for w in sorted(found) if found[w] != __version__]
        if unfit:
            raise LexiconError(
                f"Install valency-lexicon {__version__}, the version that runs here, on every"
                f" worker: {', '.join(unfit)}."
            )
        self.checked.update(found)
