from pathlib import Path
from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import DEFAULT_DB
from lexicon.apps.cli.terminal import say
from lexicon.errors import LexiconError
from lexicon.wording import counted


def train(
    lang: options.Lang,
    file: Annotated[
        Path | None, typer.Argument(metavar="[FILE]", help="A table: sent_id verb_word sense.")
    ] = None,
    forget: Annotated[
        bool, typer.Option("--forget", help="Remove the file's tags or, with no file, all.")
    ] = False,
    encoding: options.Encoding = None,
    db: options.Db = DEFAULT_DB,
) -> None:
    """Learn senses from sense-tagged sentences.

    The sentences must be in the lexicon. The tags are kept, and outlast every rebuild.
    """
    from lexicon.pipeline.stores import open_store
    from lexicon.pipeline.training import add_tags, remove_tags
    from lexicon.senses.tags import read_tags

    tags = read_tags(file, encoding) if file else None
    if tags is None and not forget:
        raise LexiconError("Name a file of tags, or remove those of the language with --forget.")
    with open_store(db) as store:
        if forget or tags is None:
            say(f"Removed {counted(remove_tags(store, lang, tags), 'tag')}.")
            return
        placed = add_tags(store, lang, tags)
    verbs = counted(placed["verb"].n_unique(), "verb")
    say(f"Learnt the senses of {verbs} from {counted(placed.height, 'tag')}.")
    if missed := tags.height - placed.height:
        say(f"Left out {counted(missed, 'tag')} on words that are no verbs of the lexicon.")
