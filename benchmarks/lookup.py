"""Time a two-hop lookup of the commonest verb in each store, and as a whole process.

An open lexicon keeps what it has read. A `warm` lookup uses that, and a `first` one cannot.

python benchmarks/lookup.py cs en de large.valency bolt://localhost:7687
"""

import argparse
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial

from lexicon import Lexicon
from lexicon.dictionary.fetching.cache import forget
from lexicon.pipeline.stores import open_store

COMMONEST = "MATCH (v:Verb {lang: $lang}) RETURN v.headword AS verb ORDER BY v.count DESC LIMIT 1"


def seconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def spread(times: list[float]) -> str:
    median, slow = statistics.median(times), statistics.quantiles(times, n=20)[-1]
    return f"{1000 * median:.0f} ms (95th percentile {1000 * slow:.0f} ms)"


def run_python(*arguments: str) -> None:
    subprocess.run([sys.executable, *arguments], check=True, capture_output=True)


def report(db: str, source: str, via: str, target: str) -> None:
    with open_store(db) as store:
        lexicon = Lexicon(store)
        verb = lexicon.cypher(COMMONEST, {"lang": source})[0]["verb"]
        for unit, method in (("frame", lexicon.lookup), ("sense", lexicon.senses)):
            lookup = partial(method, verb, source, target, via=via)
            first, again = [], []
            for _ in range(50):
                forget(store)
                first.append(seconds(lookup))
                again.append(seconds(lookup))
            # The first calls let Neo4j compile its plans and its own code.
            print(f"{db}: {verb} by {unit}: warm {spread(again[20:])}; first {spread(first[20:])}")

    route = ("--from", source, "--via", via, "--to", target, "--db", db)
    command = partial(run_python, "-m", "lexicon", "lookup", verb, *route)
    imports = partial(run_python, "-c", "import ladybug, typer")
    turns = [(seconds(command), seconds(imports)) for _ in range(15)]
    ours, floor = map(statistics.median, zip(*turns, strict=True))
    print(f"{db}: process {ours:.2f} s, bare imports {floor:.2f} s, ratio {ours / floor:.1f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("source", "via", "target"):
        parser.add_argument(name)
    parser.add_argument("lexicons", nargs="+")
    options = parser.parse_args()
    for db in options.lexicons:
        report(db, options.source, options.via, options.target)


if __name__ == "__main__":
    main()
