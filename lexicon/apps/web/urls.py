"""The addresses that pages link to."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from urllib.parse import quote, urlencode

from lexicon.dictionary.values.by_frame import Frame, Step, Translation
from lexicon.dictionary.values.by_sense import Sense, SenseTranslation
from lexicon.dictionary.values.common import Example


def url(*segments: str, **query: object) -> str:
    """A path with a query, less the parameters that are empty; a list repeats its parameter."""
    # A browser would resolve a segment of dots; the space, which the server strips, prevents it.
    safe = (quote(f"{s} " if s in (".", "..") else s, safe="") for s in segments)
    return "/" + "/".join(safe) + _query(query)


def relative_root(path: str) -> str:
    """The way from a page to the front page, whatever a proxy or a folder puts before both."""
    return "../" * (path.count("/") - 1) or "./"


@dataclass(frozen=True)
class Urls:
    """The addresses of a server, as one of its pages writes them.

    A static site overrides `to` and `download`, and gives "" for a page that it lacks.
    """

    root: str = "/"
    path: str = "/"
    query: Mapping[str, object] = field(default_factory=dict)

    def to(self, *segments: str, **query: object) -> str:
        return self.root + url(*segments, **query)[1:]

    def own(self, **changes: object) -> str:
        """This page's path and query, with some parameters changed."""
        return self.path + _query({**self.query, **changes})

    def here(self, **changes: object) -> str:
        return self.root + self.own(**changes)[1:]

    def download(self, form: str, table: str = "", part: int = 0) -> str:
        """This page as `api` (JSON), `csv` or `svg`."""
        return (
            self.root + form + (self.own(table=table, part=part) if table or part else self.own())
        )

    def sense(self, sense: Sense) -> str:
        """The place of a sense in its verb's entry."""
        entry = self.to("verb", sense.lang, sense.verb)
        return entry and f"{entry}#{sense.id}"

    def sense_path(self, translation: SenseTranslation, via: list[str]) -> str:
        return self.to("translation", translation.source.id, translation.target.id, via=via)

    def tree(self, example: Example, to: str = "") -> str:
        place = {"corpus": example.corpus, "sent_id": example.sent_id, "word": example.word}
        return self.to("tree", example.lang, **place, to=to)

    def frame_sentences(self, frame: Frame) -> str:
        return self.to("sentences", frame.lang, frame=frame.id)

    def step_sentences(self, step: Step) -> str:
        one, other = step.source, step.target
        return self.to("sentences", one.lang, other.lang, frame=one.id, target_frame=other.id)

    def frame_path(self, translation: Translation, via: list[str]) -> str:
        return self.to("path", translation.source.id, translation.target.id, via=via)


def _query(parameters: Mapping[str, object]) -> str:
    text = urlencode({name: value for name, value in parameters.items() if value}, doseq=True)
    return f"?{text}" if text else ""
