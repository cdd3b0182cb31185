"""Compare the built-in aligner with eflomal on one corpus: in time, and with a gold in accuracy.

    python benchmarks/aligner.py SOURCE TARGET [--gold FILE]

`eflomal-align` must be on the path. It gets the lower-case lemmas, and its default settings.
"""

import argparse
import os
import subprocess
import time
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from lexicon.apps.evaluation.links import against_gold, linked_lexicon, read_gold
from lexicon.linking.bitext import given_links
from lexicon.linking.external import token_lines
from lexicon.linking.settings import LinkingSettings
from lexicon.pipeline.corpus import read_bitext
from lexicon.pipeline.settings import Settings
from lexicon.storage.tables.values import Tables

WAYS = {
    "eflomal, either direction": LinkingSettings({"alignment": 1}),
    "eflomal, both directions": LinkingSettings({"alignment": 1}, 0.6, 0.6),
    "built-in and eflomal": LinkingSettings(),
}


def timed(name, action):
    cpu, wall = sum(os.times()[:4]), time.perf_counter()
    action()
    cpu, wall = sum(os.times()[:4]) - cpu, time.perf_counter() - wall
    print(f"{name}\tCPU {cpu:.1f} s\twall {wall:.1f} s")
    return cpu


def main():
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("treebanks", nargs=2)
    parser.add_argument("--gold", type=Path)
    arguments = parser.parse_args()
    bitext, first = read_bitext(arguments.treebanks, None, Settings(), {}, warn=print)
    langs = bitext.source.lang, bitext.target.lang

    with TemporaryDirectory() as folder:
        tokens, forward, reverse = (Path(folder, name) for name in ("tokens", "forward", "reverse"))
        lines = token_lines(bitext.source, bitext.target, bitext.pairs, lemmas=True)
        tokens.write_text("".join(lines).lower(), encoding="utf-8")
        command = ["eflomal-align", "-i", tokens, "-f", forward, "-r", reverse]
        ours = timed("built-in", lambda: bitext.word_links)
        theirs = timed("eflomal", lambda: subprocess.run(command, check=True))
        print(f"eflomal takes {theirs / ours:.1f} times the CPU time")
        files = {langs: [forward, reverse]}
        given = given_links(bitext.source, bitext.target, bitext.pairs, files)

    if arguments.gold:
        gold = read_gold(arguments.gold, bitext, first, print)
        others = {
            name: replace(bitext, settings=way, given_links=given) for name, way in WAYS.items()
        }
        for name, linked in ({"built-in": bitext} | others).items():
            lexicon = linked_lexicon(linked, Settings(), Tables.empty())
            for kind, scores in against_gold(lexicon, gold).items():
                print(name, kind, scores, sep="\t")


if __name__ == "__main__":
    main()
