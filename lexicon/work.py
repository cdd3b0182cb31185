"""What a stage needs for long work: workers to run its shards on, and a progress bar."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Protocol, TypeVar

Shard = TypeVar("Shard")
Result = TypeVar("Result")


@contextmanager
def progress(task: str, total: int | None = None) -> Iterator[Callable[[int], None]]:
    """Show a bar on a terminal while the block runs. Call what it yields with each amount done."""
    if not sys.stderr.isatty():
        yield lambda _: None
        return

    from rich.console import Console
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

    columns = (TextColumn("{task.description}", markup=False), BarColumn(), TimeElapsedColumn())
    console = Console(stderr=True)
    with Progress(*columns, console=console, transient=True, redirect_stdout=False) as bars:
        bar = bars.add_task(task, total=total)
        yield lambda amount: bars.advance(bar, amount)


class Workers(Protocol):
    """Like `map`: results come in the order of the shards, and few shards are held at a time."""

    def __call__(
        self, function: Callable[[Shard], Result], shards: Iterable[Shard], /
    ) -> Iterator[Result]: ...


def in_process(function: Callable[[Shard], Result], shards: Iterable[Shard], /) -> Iterator[Result]:
    return map(function, shards)


def alone(workers: Workers, function: Callable[[Shard], Result], shard: Shard) -> Result:
    """The work on one large shard. A cluster takes it, but local processes leave it to this one."""
    (result,) = workers(function, [shard])
    return result


def release_memory() -> None:
    """Hand freed memory back to the system. Glibc keeps it, where polars cannot use it."""
    if sys.platform == "linux":
        import ctypes

        if trim := getattr(ctypes.CDLL(None), "malloc_trim", None):
            trim(0)
