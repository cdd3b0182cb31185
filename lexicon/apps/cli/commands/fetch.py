from pathlib import Path
from typing import Annotated

import typer

from lexicon.apps.cli.terminal import results, say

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
    from lexicon.apps.acquiring.treebanks import (
        download,
        licence_of,
        repository_of,
        share_without_lemma,
    )

    cache = cache or default_cache("ud")
    repositories = dict.fromkeys(repository_of(treebank, name, release) for name in languages)
    folders = [repository.folder(cache) for repository in repositories]
    usable = []
    for repository, folder in zip(repositories, folders, strict=True):
        state = "already here" if folder.exists() else "downloaded"
        if not folder.exists():
            download(repository, mirror, cache)
        licence = licence_of(folder) or f"not stated in its README; see {folder}"
        say(f"{repository.name}: {state}. Licence: {licence}")
        lacking = share_without_lemma(folder)
        if lacking == 1:
            say(f"{repository.name} has no lemmas, so no lexicon can be built from it.")
            continue
        if lacking >= 0.01:
            say(f"{repository.name} has no lemmas for {lacking:.0%} of its verbs.")
        usable.append(folder)
    with results(None) as stream:
        stream.writelines(f"{folder}\n" for folder in folders)
    if usable:
        say("Next: valency build " + " ".join(f'"{folder}"' for folder in usable))
