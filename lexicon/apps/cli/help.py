"""The list of commands in `--help`: grouped by task, each with its whole first sentence."""

from collections.abc import Mapping, Sequence
from typing import Any, ClassVar

from typer.core import TyperGroup


class Commands(TyperGroup):
    """A group whose help wraps a long summary, where Click would cut it off."""

    sections: ClassVar[Mapping[str, Sequence[str]]] = {}

    def format_commands(self, ctx: Any, formatter: Any) -> None:
        shown = {name: command for name, command in self.commands.items() if not command.hidden}
        placed = {name for names in self.sections.values() for name in names}
        sections = {**self.sections, "Commands": sorted(shown.keys() - placed)}
        width = max(map(len, shown))
        for title, names in sections.items():
            if rows := [(name.ljust(width), _summary(shown[name].help)) for name in names]:
                with formatter.section(title):
                    formatter.write_dl(rows)


class CommandsByTask(Commands):
    sections: ClassVar[Mapping[str, Sequence[str]]] = {
        "Get text": ("demo", "fetch", "parse", "check", "select"),
        "Build a lexicon": ("build", "project", "relate", "families", "remove"),
        "Read it": ("lookup", "serve", "query", "explain", "frames", "stats"),
        "Correct and publish it": ("correct", "export", "annotate"),
        "Store it": ("copy", "neo4j"),
        "Measure and tune": ("evaluate", "tune", "units"),
    }


def _summary(text: str | None) -> str:
    return " ".join((text or "").partition("\n\n")[0].split())
