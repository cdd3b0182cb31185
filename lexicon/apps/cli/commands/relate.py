from typing import Annotated

import typer

from lexicon.apps.cli.options import DEFAULT_DB, Db, language
from lexicon.apps.cli.terminal import say
from lexicon.errors import LexiconError

Language = Annotated[str, typer.Argument(parser=language, metavar="LANG")]


def relate(first: Language, second: Language, db: Db = DEFAULT_DB) -> None:
    """Link two related languages by spelling and frame shape, with no parallel text."""
    from lexicon.linking.related import count_similar, kinship
    from lexicon.pipeline.changes import add_sources
    from lexicon.pipeline.stores import open_store

    if first == second:
        raise LexiconError("Name two different languages, as in: valency relate cs sk")
    with open_store(db) as store:
        known = sorted({lang for row in store.ask("internal/corpora") for lang in row["langs"]})
        for lang in (first, second):
            if lang not in known:
                raise LexiconError(
                    f"The lexicon has no language {lang!r}. It has: {', '.join(known) or 'none'}."
                    f" Add it with: valency build {lang}=FILE"
                )
        source = kinship(first, second)
        add_sources(store, source)
        count = count_similar(store.read(["frames", "translations"]), first, second)
    say(
        f"Linked {count:,} frame pairs of {first} and {second} by spelling and shape."
        f" To undo: valency remove {source.kinships['id'][0]}"
    )
