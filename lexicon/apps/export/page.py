"""The dictionary as one HTML page that needs no other file and no network."""

from typing import TextIO

from jinja2 import Environment, PackageLoader, StrictUndefined

from lexicon.apps.export.edition import GENERATOR, Edition
from lexicon.dictionary.values.common import FUNCTOR_LEGEND
from lexicon.model import search_key


def write_page(edition: Edition, stream: TextIO) -> None:
    templates = Environment(
        loader=PackageLoader("lexicon.apps.export", "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    page = templates.get_template("dictionary.html")
    names = {"generator": GENERATOR, "legend": FUNCTOR_LEGEND, "search_key": search_key}
    stream.writelines(page.generate(names, edition=edition))
