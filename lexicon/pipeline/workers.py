"""Run one function over the shards of a corpus: here, in local processes, or on a Dask cluster."""

import importlib.util
import os
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext, suppress
from functools import cache, partial
from itertools import chain, islice
from typing import Any, TypeVar
from uuid import uuid4

from lexicon.errors import LexiconError, missing_extra
from lexicon.work import Workers, in_process

Shard = TypeVar("Shard")
Result = TypeVar("Result")

_SHARDS_PER_WORKER = 3
_CONNECT_SECONDS = 10
# The processes fill the cores between them, so their libraries need no threads of their own.
_ONE_THREAD = dict.fromkeys(("POLARS_MAX_THREADS", "OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS"), "1")
# Otherwise glibc hands each large array back to the system, and faults it in again for the next.
_KEEP_MEMORY = dict.fromkeys(("MALLOC_MMAP_THRESHOLD_", "MALLOC_TRIM_THRESHOLD_"), str(64 << 20))


def start_workers(
    jobs: int | None = None, scheduler: str | None = None
) -> AbstractContextManager[Workers]:
    """A Dask cluster's workers, or `jobs` local processes (by default, one for each core).

    Processes start only when a call has more than one shard, and end with the block.
    """
    if scheduler:
        return _cluster(scheduler)
    return nullcontext(in_process) if jobs == 1 else _processes(jobs)


def _in_order(submit: Callable[[Shard], Any], shards: Iterable[Shard], ahead: int) -> Iterator[Any]:
    """The result of each shard's future, with at most `ahead` of them waiting."""
    waiting: deque[Any] = deque()
    for shard in shards:
        waiting.append(submit(shard))
        if len(waiting) > ahead:
            yield waiting.popleft().result()
    while waiting:
        yield waiting.popleft().result()


@contextmanager
def _processes(jobs: int | None) -> Iterator[Workers]:
    @cache
    def pool() -> tuple[Any, int]:
        # Forking would copy polars' threads in mid-step, and multiprocessing's spawn would run
        # the user's script again. Loky starts clean interpreters and does neither.
        import loky

        size = jobs or loky.cpu_count()
        if size == 1:
            return None, size
        executor = loky.ProcessPoolExecutor(
            size, initializer=_serve, initargs=(os.getpid(),), env=_ONE_THREAD | _KEEP_MEMORY
        )
        running.callback(executor.shutdown, kill_workers=True)
        return executor, size

    def run(function: Callable[[Shard], Result], shards: Iterable[Shard], /) -> Iterator[Result]:
        shards = iter(shards)
        first = list(islice(shards, 2))
        executor, size = pool() if len(first) > 1 else (None, 1)
        shards = chain(first, shards)
        if executor is None:
            yield from in_process(function, shards)
            return

        def submit(shard: Shard) -> Any:
            with _interrupts_held():
                return executor.submit(function, shard)

        try:
            yield from _in_order(submit, shards, size * _SHARDS_PER_WORKER)
        except BrokenExecutor as error:
            raise LexiconError(
                "A worker process died, perhaps for want of memory. Try again with fewer --jobs."
            ) from error

    with ExitStack() as running:
        yield run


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
    """Shards carry their data, so the cluster needs this package but none of the files."""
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
        def submit(shard: Shard) -> Any:
            # In a partial the shard is opaque; Dask would take lists and tuples in it for tasks.
            return client.submit(partial(function, shard), key=f"valency-{uuid4().hex}")

        try:
            ahead = max(sum(client.nthreads().values()), 1) * _SHARDS_PER_WORKER
            yield from _in_order(submit, shards, ahead)
        except (distributed.KilledWorker, CancelledError, ConnectionError) as error:
            raise LexiconError(
                f"The cluster at {address} lost its scheduler, or a shard killed several workers."
                " See its logs, then run the command again."
            ) from error

    with client:
        _check_cluster(client, address)
        yield run


def _check_cluster(client: Any, address: str) -> None:
    try:
        client.wait_for_workers(1, timeout=_CONNECT_SECONDS)
    except TimeoutError as error:
        raise LexiconError(
            f"The scheduler has no workers. Start some with `dask worker {address}`."
        ) from error
    # The standard library's own function reaches even a worker that lacks this package.
    found = client.run(importlib.util.find_spec, "lexicon", on_error="return")
    if lacking := sorted(worker for worker, spec in found.items() if spec is None):
        raise LexiconError(f"Install valency-lexicon on these workers: {', '.join(lacking)}.")
