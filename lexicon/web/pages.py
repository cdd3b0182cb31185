"""Answers as HTML."""

from collections.abc import Callable
from datetime import date
from functools import partial
from http import HTTPStatus

from jinja2 import Environment, PackageLoader, StrictUndefined

from lexicon.acquiring.languages import NAMES
from lexicon.dictionary.summary import summary
from lexicon.export.edition import GENERATOR, provenance
from lexicon.export.outline import numbers_along, own_numbers
from lexicon.model import split_label
from lexicon.web import layout
from lexicon.web.request import MAX_TEXT, Answer, PageRequest
from lexicon.web.urls import Urls
from lexicon.web.views.frames import MAX_TARGETS
from lexicon.web.views.search import FUNCTOR_SOURCES, filter_choices

_TEMPLATES = Environment(
    loader=PackageLoader("lexicon.web"),
    autoescape=True,
    auto_reload=False,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_TEMPLATES.globals.update(
    layout=layout,
    own_numbers=own_numbers,
    numbers_along=numbers_along,
    split_label=split_label,
    FUNCTOR_SOURCES=FUNCTOR_SOURCES,
    MAX_TARGETS=MAX_TARGETS,
    MAX_TEXT=MAX_TEXT,
)
_TEMPLATES.filters.update(
    language=lambda code: str(NAMES.get(code, code)).replace("_", " "),
    number="{:,}".format,
    share="{:.2f}".format,
    percent="{:.0%}".format,
    counted=lambda count, noun: f"{count:,} {noun}{'s' * (count != 1)}",
)


def draw(view: Callable[[PageRequest], Answer], asked: PageRequest, urls: Urls) -> str:
    return _TEMPLATES.get_template(f"{view.__name__}.html").render(
        view(asked),
        query=asked.query,
        urls=urls,
        lexicon=asked.recall(summary),
        sources=asked.recall(provenance),
        choices=partial(asked.recall, filter_choices),
        generator=GENERATOR,
        today=date.today(),
    )


def draw_refusal(status: int, message: str, urls: Urls, verb: str | None) -> str:
    return _TEMPLATES.get_template("refusal.html").render(
        heading=HTTPStatus(status).phrase, message=message, urls=urls, verb=verb
    )
