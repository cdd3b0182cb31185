"""What building a lexicon costs, each figure as a ratio.

    python benchmarks/build.py speed cs=cs.conllu en=en.conllu
    python benchmarks/build.py addition cs=cs.conllu de=de.conllu en=en.conllu fr=fr.conllu
    python benchmarks/build.py memory cs=cs.conllu en=en.conllu de=de.conllu fr=fr.conllu
    python benchmarks/build.py large cs=cs.conllu en=en.conllu --copies 1000
    python benchmarks/build.py cluster cs=cs.conllu en=en.conllu --cap 1.0

The files are one parallel corpus, as plain CoNLL-U. Other flags go to `valency build`.
"""

import argparse
import math
import os
import re
import shutil
import statistics
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import conllu
import psutil

from lexicon.pipeline.stores import open_store

SAMPLING_SECONDS = 0.1
ADDED = 5
LEMMA = re.compile(r"^\d+\t[^\t]*\t([^\t]*)", re.MULTILINE)
NAME = re.compile(r"^# (sent|parallel)_id = .*", re.MULTILINE)

Files = dict[str, Path]


class Cost(NamedTuple):
    seconds: float
    processor: float
    peak: int
    """The bytes resident in all its processes. A shared page counts once for each."""

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s ({self.processor:.1f} s of CPU), {self.peak / 1e9:.2f} GB"


def valency(*arguments: object, cap: float = math.inf) -> Cost:
    """Run a command, and kill it if its processes hold more than `cap` bytes."""
    command = [sys.executable, "-m", "lexicon", *map(str, arguments)]
    start, before, peak = time.perf_counter(), os.times(), 0
    with subprocess.Popen(command) as running:
        parent = psutil.Process(running.pid)
        while running.poll() is None:
            with suppress(psutil.NoSuchProcess):
                family = [parent, *parent.children(recursive=True)]
                peak = max(peak, sum(process.memory_info().rss for process in family))
            if peak > cap:
                running.kill()
                sys.exit(f"valency {arguments[0]} went over its cap, with {peak / 1e9:.2f} GB.")
            with suppress(subprocess.TimeoutExpired):
                running.wait(SAMPLING_SECONDS)
    if running.returncode:
        sys.exit(f"valency {arguments[0]} failed.")
    return Cost(time.perf_counter() - start, sum(os.times()[2:4]) - sum(before[2:4]), peak)


def build(files: Files, db: Path, *flags: str, cap: float = math.inf) -> Cost:
    specs = (f"{lang}={path}" for lang, path in files.items())
    return valency("build", *specs, "--db", db, *flags, cap=cap)


def parse_seconds(paths: Iterable[Path]) -> float:
    start = time.perf_counter()
    for path in paths:
        with path.open(encoding="utf-8") as file:
            for _ in conllu.parse_incr(file):
                pass
    return time.perf_counter() - start


def speed(files: Files, flags: Sequence[str], work: Path, runs: int) -> None:
    """A whole build, against `conllu` merely parsing the same files."""
    ratios = []
    for _ in range(runs):
        shutil.rmtree(work / "lexicon", ignore_errors=True)
        cost, parsing = build(files, work / "lexicon", *flags), parse_seconds(files.values())
        ratios.append(cost.seconds / parsing)
        print(f"build {cost}; conllu {parsing:.1f} s; ratio {ratios[-1]:.2f}", flush=True)
    print(f"median ratio {statistics.median(ratios):.2f}; {sizes(work / 'lexicon')}")


def sizes(db: Path) -> str:
    return ", ".join(
        f"{part} {sum(file.stat().st_size for file in (db / part).iterdir()) / 1e6:.0f} MB"
        for part in ("tables", "index")
    )


def addition(files: Files, flags: Sequence[str], work: Path, runs: int, *more: str) -> None:
    """Adding the corpus's last sentences and correcting a verb, against building the rest.

    Each run adds other sentences, to a copy of the first build.
    """

    def part(name: str, lines: slice) -> Files:
        for lang, path in files.items():
            sentences = path.read_text("utf-8").strip("\n").split("\n\n")[lines]
            (work / f"{lang}_{name}.conllu").write_text("\n\n".join(sentences) + "\n\n", "utf-8")
        return {lang: work / f"{lang}_{name}.conllu" for lang in files}

    def copy() -> Path:
        shutil.rmtree(work / "copy", ignore_errors=True)
        return Path(shutil.copytree(work / "lexicon", work / "copy"))

    first = build(part("most", slice(-ADDED * runs)), work / "lexicon", *flags, *more)
    print(f"first build {first}; {sizes(work / 'lexicon')}", flush=True)
    for run in range(runs):
        added = part("few", slice(-ADDED * (run + 1), -ADDED * run or None))
        cost = build(added, copy(), *flags)
        print(f"adding {ADDED} pairs {cost}; ratio {cost.seconds / first.seconds:.3f}", flush=True)
    for kind, line in corrections(work / "lexicon", next(iter(files))).items():
        (work / "one.tsv").write_text(f"kind\tlang\tverb\titem\tvalue\n{kind}\t{line}\n", "utf-8")
        cost = valency("correct", work / "one.tsv", "--db", copy())
        print(f"correcting a {kind} {cost}; ratio {cost.seconds / first.seconds:.3f}", flush=True)


def corrections(db: Path, lang: str) -> dict[str, str]:
    """One of each of two kinds, for the language's twentieth commonest verb."""
    with open_store(str(db)) as store:
        tables = store.read(["verbs", "frames", "arguments"])
    verbs = tables.verbs.filter(lang=lang).sort("count", "id", descending=True)
    verb = verbs["headword"][19]
    frames = tables.frames.filter(lang=lang, headword=verb).select("count", frame="id")
    arguments = tables.arguments.join(frames, on="frame").sort("count", "position")
    label = ":".join(filter(None, arguments.select("deprel", "form").row(-1)))
    return {"gloss": f"{lang}\t{verb}\t1\ta gloss", "functor": f"{lang}\t{verb}\t{label}\tEFF"}


def memory(files: Files, flags: Sequence[str], work: Path, copies: int) -> None:
    """The first two languages against a quarter of their text, and against all the languages."""
    first, pivot, *_ = files
    two = {lang: files[lang] for lang in (first, pivot)}
    quarter = large(two, flags, work, copies // 4)
    whole = large(two, flags, work, copies)
    print(f"four times the text: {whole.peak / quarter.peak:.2f} times the peak", flush=True)
    if len(files) > 2:
        every = large(files, ["--pivot", pivot, *flags], work, copies)
        print(f"{len(files)} languages: {every.peak / whole.peak:.2f} times the peak of two")


def large(
    files: Files, flags: Sequence[str], work: Path, copies: int, cap: float = math.inf
) -> Cost:
    """One build of so many copies of the corpus."""
    copied = {lang: work / f"{lang}_large.conllu" for lang in files}
    for lang, path in files.items():
        with copied[lang].open("w", encoding="utf-8") as file:
            file.writelines(enlarged(path.read_text("utf-8"), copies))
    shutil.rmtree(work / "lexicon", ignore_errors=True)
    cost = build(copied, work / "lexicon", *flags, cap=cap)
    print(f"{len(files)} languages, {copies} copies: {cost}; {sizes(work / 'lexicon')}", flush=True)
    return cost


def cluster(files: Files, flags: Sequence[str], work: Path, copies: int, cap: float) -> None:
    """A build on two Dask workers, with a cap in GB on the process that coordinates it."""
    from distributed import LocalCluster

    with LocalCluster(n_workers=2, threads_per_worker=1, dashboard_address=None) as workers:
        scheduler = ["--scheduler", workers.scheduler_address]
        cost = large(files, [*flags, *scheduler], work, copies, cap * 1e9)
    before = psutil.Process().memory_info().rss
    with open_store(str(work / "lexicon")) as store:
        tables = store.read()
    held = psutil.Process().memory_info().rss - before
    print(f"reading its {len(tables.occurrences):,} occurrences whole takes {held / 1e9:.2f} GB")
    print(f"the coordinating process took {cost.peak / held:.2f} of that")


def enlarged(text: str, copies: int) -> Iterator[str]:
    """Copies with their own ids. Rare lemmas are renamed, so that the vocabulary grows with the
    square root of the size, as it does in real text."""
    rare = {lemma for lemma, count in Counter(LEMMA.findall(text)).items() if count <= 2}
    for root in range(math.isqrt(copies - 1) + 1):
        ending = "".join(chr(ord("a") + int(digit)) for digit in str(root)) if root else ""
        renamed = LEMMA.sub(lambda found: found[0] + ending * (found[1] in rare), text)  # noqa: B023
        for copy in range(root**2, min((root + 1) ** 2, copies)):
            yield NAME.sub(rf"\g<0>c{copy}", renamed)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("benchmark", choices=["speed", "addition", "memory", "large", "cluster"])
    parser.add_argument("files", nargs="+", metavar="LANG=FILE")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--copies", type=int, default=200, help="of the corpus, to enlarge it")
    parser.add_argument("--cap", type=float, default=1.0, help="in GB, for cluster")
    parser.add_argument("--vallex", metavar="LANG=FILE", help="for the first build of addition")
    parser.add_argument("--keep", type=Path, help="leave the lexicon here, for lookup.py")
    options, flags = parser.parse_known_args()
    files = {lang: Path(path) for lang, path in (spec.split("=", 1) for spec in options.files)}
    vallex = ["--vallex", options.vallex] if options.vallex else []
    with TemporaryDirectory() as scratch:
        work = Path(scratch)
        if options.benchmark == "speed":
            speed(files, [*flags, *vallex], work, options.runs)
        elif options.benchmark == "addition":
            addition(files, flags, work, options.runs, *vallex)
        elif options.benchmark == "cluster":
            cluster(files, [*flags, *vallex], work, options.copies, options.cap)
        elif options.benchmark == "large":
            large(files, [*flags, *vallex], work, options.copies)
        else:
            memory(files, [*flags, *vallex], work, options.copies)
        if options.keep:
            shutil.move(work / "lexicon", options.keep)


if __name__ == "__main__":
    main()
