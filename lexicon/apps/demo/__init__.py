"""A small parallel sample in Czech, English, German and Slovak, with a tiny Czech Vallex.

The sentences, their trees and the Vallex were written for this project and are model-labelled.
"""

from pathlib import Path

_HERE = Path(__file__).parent

TREEBANKS = {lang: _HERE / f"{lang}_sample.conllu" for lang in ("cs", "de", "en", "sk")}
VALLEX = _HERE / "sample-vallex.tsv"
