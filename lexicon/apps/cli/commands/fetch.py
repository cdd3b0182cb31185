from pathlib import Path
from typing import Annotated

import typer

from lexicon.apps.cli.terminal import print_lines, say

GITHUB = "https://github.com/UniversalDependencies"


def fetch(
    treebank: Annotated[
        str, typer.Argument(metavar="TREEBANK", help="Its name in UD: pud, partut, snk.")
    ],
    languages: Annotated[
        list[str], typer.Argument(metavar="LANG...", help="Language codes, or English names.")
    ],
    release: Annotated[
        str | None, typer.Option(metavar="N.N", help="The UD release. Default: the latest.")
    ] = None,
    cache: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Where to keep treebanks. Default: your cache folder."),
    ] = None,
    mirror: Annotated[
        str,
        typer.Option(envvar="VALENCY_UD_MIRROR", metavar="URL", help="Where the repositories are."),
    ] = GITHUB,
) -> None:
    """Download treebanks of Universal Dependencies, and print their folders and licences."""
    from lexicon.apps.acquiring.downloads import default_cache
    from lexicon.apps.acquiring.treebanks import obtain, repository_of

    cache = cache or default_cache("ud")
    repositories = dict.fromkeys(repository_of(treebank, name, release) for name in languages)
    usable = [each for each in repositories if obtain(each, mirror, cache, say)]
    print_lines((str(each.folder(cache)) for each in repositories), None)
    if usable:
        say("Next: valency build " + " ".join(f'"{each.folder(cache)}"' for each in usable))
