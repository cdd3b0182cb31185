from pathlib import Path
from typing import Annotated

import typer

from lexicon.apps.cli.commands.export.dictionary import Checked, MinScore
from lexicon.apps.cli.options import DEFAULT_DB, Db
from lexicon.apps.cli.terminal import say
from lexicon.wording import counted


def site(
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="The folder for the site.")
    ],
    min_score: MinScore = None,
    checked: Checked = False,
    title: Annotated[
        str | None, typer.Option(metavar="TEXT", help="The dictionary's name.")
    ] = None,
    db: Db = DEFAULT_DB,
) -> None:
    """Write the web dictionary as static files, for GitHub Pages or a folder."""
    from lexicon.apps.web.pages import TITLE
    from lexicon.apps.web.site import SiteOptions, write_site
    from lexicon.pipeline.stores import open_store

    options = SiteOptions(min_score, checked, title or TITLE)
    with open_store(db) as store:
        verbs = write_site(store, output, options, say)
    say(f"Wrote {counted(verbs, 'verb')}. Open {output / 'index.html'}, or publish the folder.")
