"""The `valency` command.

Each module of `commands` has a function of its own name, which is the command, and each package
there is a group. Commands import the heavy libraries inside their functions, so that `--help` and
a lookup start at once.
"""

import importlib
import pkgutil
import sys
from types import ModuleType
from typing import Annotated

import typer

from lexicon.apps.cli import commands
from lexicon.apps.cli.help import Commands, CommandsByTask
from lexicon.apps.cli.terminal import say
from lexicon.errors import LexiconError
from lexicon.version import __version__
from loaders.errors import InputError


def _gather(package: ModuleType, app: typer.Typer) -> typer.Typer:
    for found in pkgutil.iter_modules(package.__path__):
        module = importlib.import_module(f"{package.__name__}.{found.name}")
        if found.ispkg:
            group = typer.Typer(cls=Commands, help=module.__doc__, no_args_is_help=True)
            app.add_typer(_gather(module, group), name=found.name)
        else:
            app.command()(getattr(module, found.name))
    return app


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"valency-lexicon {__version__}")
        raise typer.Exit


def _valency(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Multilingual verb valency dictionaries from Universal Dependencies treebanks."""


def main() -> None:
    app = typer.Typer(
        cls=CommandsByTask,
        callback=_valency,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
        epilog="New here? Run: valency demo",
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
    )
    try:
        _gather(commands, app)(prog_name="valency")
    except (InputError, LexiconError) as error:
        say(f"Error: {error}")
        sys.exit(1)
    except OSError as error:
        say(f"Error: {error.filename}: {error.strerror}" if error.filename else f"Error: {error}")
        sys.exit(1)
