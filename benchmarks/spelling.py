"""How often each spelling metric finds the Slovak translation of a Czech verb.

    python benchmarks/spelling.py PAIRS.tsv CANDIDATES.txt

A row of PAIRS is a Czech verb and its translations, separated by ` / `, or XXX for none.
"""

import sys
from pathlib import Path
from typing import get_args

from lexicon.linking.related import cognate_verbs
from lexicon.linking.settings import Metric
from lexicon.linking.spelling import similarities

LANGS = ("cs", "sk")


def main(pairs, candidates):
    rows = (line.split("\t") for line in Path(pairs).read_text(encoding="utf-8").splitlines())
    gold = {czech: slovak.split(" / ") for czech, slovak in rows if slovak != "XXX"}
    listed = sorted(set(Path(candidates).read_text(encoding="utf-8").split()))
    complete = sorted(set(listed).union(*gold.values()))
    print(f"{len(gold)} verbs, {len(complete)} candidates with their translations added")
    for metric in get_args(Metric):
        right = sum(
            complete[similarities([verb] * len(complete), complete, metric, LANGS).argmax()]
            in wanted
            for verb, wanted in gold.items()
        )
        print(f"{metric}\tnearest is right for {right} ({right / len(gold):.1%})")
    for name, targets in (("translations added", complete), ("as listed", listed)):
        found = cognate_verbs(sorted(gold), targets, LANGS).select("source", "target").rows()
        right = sum(target in gold[source] for source, target in found)
        possible = sum(not set(wanted).isdisjoint(targets) for wanted in gold.values())
        print(f"relate, {name}\t{len(found)} pairs, {right} right, of {possible} to be found")


if __name__ == "__main__":
    main(*sys.argv[1:])
