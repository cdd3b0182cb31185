"""Make the fixture of the current format, with a Neo4j of its own: python -m tests.formats.make"""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from lexicon.storage.graph.neo4j import server
from lexicon.storage.tables.schema import FORMAT_VERSION
from tests.fixtures.stores import SMALL_JVM, free_port
from tests.storage.neo4j_graphs import dump

FILES = {
    "sample-network.tsv": [
        "čekat|čekání|V|N|ání|suffix",
        "vyzvednout|vyzvedávat|V|V|ávat|suffix",
    ],
    "tags.tsv": ["sent_id|verb_word|sense", "s01|2|warten-1"],
    "corrections.tsv": [
        "kind|lang|verb|item|value|note",
        "functor|cs|čekat|obl:na+Acc|EFF|only to show the effect",
        "status|de|warten|obl:in+Dat|adjunct|",
        "translation|cs|čekat|de:bedienen|reject|",
        "gloss|cs|čekat|1|stay until something comes|",
        "checked|cs|čekat||yes|",
        "link|cs|čekat|demo/s01#2|en:s01#2|",
        "headword|sk|vzlietnuť||vzlietnuť sa|only to show the effect",
    ],
}


def valency(*words):
    command = [sys.executable, "-m", "lexicon", *map(str, words)]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout


def make(fixture, scratch):
    for name, lines in FILES.items():
        (scratch / name).write_text("\n".join(lines).replace("|", "\t") + "\n", encoding="utf-8")
    db = ("--db", folder := scratch / "lexicon")
    valency("demo", *db)
    valency("families", "add", f"cs={scratch / 'sample-network.tsv'}", "--licence", "MIT", *db)
    valency("relate", "cs", "sk", *db)
    valency("train", scratch / "tags.tsv", "--lang", "de", *db)
    valency("correct", scratch / "corrections.tsv", *db)
    made_again = shutil.ignore_patterns("index", "writer.lock")
    shutil.copytree(folder, fixture / "embedded", ignore=made_again)
    (fixture / "occurrences.tsv").write_bytes(valency("export", "occurrences", "--lang", "de", *db))

    os.environ.update(NEO4J_USERNAME="neo4j", NEO4J_PASSWORD="only for a fixture")
    os.environ.update(NEO4J_DATABASE="neo4j", JDK_JAVA_OPTIONS=SMALL_JVM)
    address = server.start(scratch / "neo4j", free_port(), print).address
    try:
        valency("copy", folder, address)
        dump(address, fixture / "neo4j.json.gz")
    finally:
        server.stop(scratch / "neo4j")


if __name__ == "__main__":
    with TemporaryDirectory() as temporary:
        make(Path(__file__).parent / str(FORMAT_VERSION), Path(temporary))
