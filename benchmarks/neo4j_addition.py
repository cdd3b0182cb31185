"""Time adding five sentences in each language to a lexicon in Neo4j, against its first build.

    python benchmarks/neo4j_addition.py cs.conllu de.conllu en.conllu fr.conllu

It starts a server of its own in a temporary folder, and holds the last sentences of each file back
for the additions. CPU time is that of the command and the server together.
"""

import argparse
import os
import resource
import socket
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from lexicon.storage.graph.neo4j import server

ADDED = 5
ADDITIONS = 3


def split(files: list[Path], folder: Path) -> dict[str, list[Path]]:
    """The files of the first corpus, and those of each addition."""
    corpora: dict[str, list[Path]] = {}
    for file in files:
        sentences = file.read_text(encoding="utf-8").strip().split("\n\n")
        first = len(sentences) - ADDED * ADDITIONS
        parts = {"first": sentences[:first]} | {
            f"added{n}": sentences[first + n * ADDED :][:ADDED] for n in range(ADDITIONS)
        }
        for name, own in parts.items():
            (folder / name).mkdir(exist_ok=True)
            (folder / name / file.name).write_text("\n\n".join(own) + "\n\n", encoding="utf-8")
            corpora.setdefault(name, []).append(folder / name / file.name)
    return corpora


def build(name: str, files: list[Path], running: server.Server) -> tuple[float, float]:
    """The seconds that it takes by the clock, and of CPU."""

    def clocks() -> tuple[float, float]:
        commands = resource.getrusage(resource.RUSAGE_CHILDREN)
        return time.perf_counter(), sum((*commands[:2], *running.process.cpu_times()[:2]))

    before = clocks()
    command = [sys.executable, "-m", "lexicon", "build", *map(str, files), "--corpus", name]
    subprocess.run([*command, "--db", running.address], check=True)
    after = clocks()
    return after[0] - before[0], after[1] - before[1]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    files = parser.parse_args().files
    os.environ.update(NEO4J_USERNAME="neo4j", NEO4J_PASSWORD="benchmark", NEO4J_DATABASE="neo4j")
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with TemporaryDirectory() as scratch:
        corpora, home = split(files, Path(scratch)), Path(scratch, "neo4j")
        running = server.start(home, port, print)
        try:
            times = {name: build(name, own, running) for name, own in corpora.items()}
        finally:
            server.stop(home)
    whole_clock, whole_cpu = times["first"]
    for name, (clock, cpu) in times.items():
        ratios = f"{clock / whole_clock:.2f} by the clock, {cpu / whole_cpu:.2f} by CPU"
        print(f"{name}: {clock:.1f} s, {cpu:.1f} s of CPU; against the first, {ratios}")


if __name__ == "__main__":
    main()
