"""All that a program can name: commands, flags, the Python API and questions.

Run `python -m tests.releases.interface > tests/releases/interface.txt` at each release.
"""

import dataclasses
import inspect
import re
import typing
from pathlib import Path

import typer

import lexicon
import queries
from lexicon.apps import cli


def commands(command, path):
    yield path
    arguments = (each for each in command.params if each.param_type_name == "argument")
    yield from (f"{path} argument {number}" for number, _ in enumerate(arguments, 1))
    for option in command.params:
        if option.param_type_name == "option":
            yield from (f"{path} {flag}" for flag in (*option.opts, *option.secondary_opts))
    for name, below in getattr(command, "commands", {}).items():
        yield from commands(below, f"{path} {name}")


def parameters(function, path):
    yield path
    for place, each in enumerate(inspect.signature(function).parameters.values()):
        position = "" if each.kind is each.KEYWORD_ONLY else f" at {place}"
        yield f"{path}({each.name}{position})"
        if each.default is not each.empty:
            yield f"{path}({each.name} may be left out)"


def classes_in(hint):
    if inspect.isclass(hint) and hint.__module__.startswith("lexicon."):
        yield hint
    for part in typing.get_args(hint):
        yield from classes_in(part)


def members(kind, path, within=()):
    """The public names of a class, and of the classes in its fields, by the way to them."""
    yield path
    ours = [base for base in reversed(kind.__mro__) if base.__module__.startswith("lexicon.")]
    for name, member in {name: m for base in ours for name, m in vars(base).items()}.items():
        if not name.startswith("_"):
            named = f"{path}.{name}"
            yield from parameters(member, named) if inspect.isfunction(member) else [named]
    if dataclasses.is_dataclass(kind) or issubclass(kind, tuple):
        for name, hint in typing.get_type_hints(kind).items():
            yield f"{path}.{name}"
            for held in {*classes_in(hint)} - {kind, *within}:
                if len(within) < 3:
                    yield from members(held, f"{path}.{name}", (*within, kind))


def python_names():
    for name in lexicon.__all__:
        found = getattr(lexicon, name)
        yield from (members if inspect.isclass(found) else parameters)(found, f"lexicon.{name}")


def questions():
    for file in Path(queries.__file__).parent.glob("*.cypher"):
        yield f"question {file.stem}"
        text = file.read_text("utf-8")
        yield from (f"question {file.stem} ${name}" for name in re.findall(r"\$(\w+)", text))


def interface():
    root = typer.main.get_command(cli._gather(cli.commands, typer.Typer(add_completion=False)))
    return {*commands(root, "valency"), *python_names(), *questions()}


if __name__ == "__main__":
    print(*sorted(interface()), sep="\n")
