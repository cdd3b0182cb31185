"""Write out a sentence that an evaluation has changed, for a build to read."""

import re
from pathlib import Path

from loaders.trees import Sentence


def plain_name(path: Path) -> str:
    """The name for a copy of this file, which is not packed."""
    return re.sub(r"\.(gz|xz|bz2|zst)$", "", path.name)


def as_conllu(sentence: Sentence) -> str:
    comments = {name: getattr(sentence, name) for name in ("sent_id", "parallel_id", "text")}
    lines = [f"# {name} = {value}" for name, value in comments.items() if value]
    for w in sentence.words:
        cells = w.form, w.lemma, w.upos, w.xpos, w.raw_feats, w.head, w.deprel, w.raw_deps
        lines.append("\t".join(map(str, (w.id, *cells, w.raw_misc))))
    return "\n".join(lines) + "\n\n"
