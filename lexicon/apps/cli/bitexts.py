"""What the commands that work on two parallel treebanks share."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from lexicon.apps.cli.terminal import say
from lexicon.linking.bitext import Bitext
from lexicon.linking.external import Alignments
from lexicon.pipeline.corpus import read_bitext
from lexicon.pipeline.settings import Settings
from lexicon.pipeline.workers import start_workers


@contextmanager
def open_bitext(
    files: Sequence[str],
    source: str | None,
    jobs: int | None,
    encoding: str | None,
    skip_invalid: bool,
    settings: Settings | None = None,
    alignments: Alignments | None = None,
) -> Iterator[tuple[Bitext, str]]:
    """The bitext and the user's source language. Its workers run until the block ends."""
    with start_workers(jobs) as workers:
        yield read_bitext(
            files,
            source,
            settings or Settings(),
            alignments or {},
            workers,
            encoding=encoding,
            skip_invalid=skip_invalid,
            warn=say,
        )
