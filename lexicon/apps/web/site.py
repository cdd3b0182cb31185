"""The web dictionary as static files, which work from any server and from a folder."""

import re
import shutil
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from anyascii import anyascii
from starlette.datastructures import QueryParams

from lexicon.apps.export.edition import provenance
from lexicon.apps.web import downloads, pages
from lexicon.apps.web.request import Answer, PageRequest
from lexicon.apps.web.site_index import search_index
from lexicon.apps.web.urls import Urls, relative_root
from lexicon.apps.web.views import forms
from lexicon.apps.web.views.headword import EXAMPLES, MAX_TARGETS
from lexicon.apps.web.views.overview import COMMONEST
from lexicon.dictionary.articles import alphabetical
from lexicon.dictionary.fetching.cache import consistent
from lexicon.dictionary.fetching.languages import linked_languages
from lexicon.dictionary.fetching.stored_senses import fetch_class
from lexicon.dictionary.lookup import Lookup, look_up_senses
from lexicon.dictionary.parameters import Limits
from lexicon.dictionary.scoring.routes import nearest_languages
from lexicon.dictionary.summary import summary
from lexicon.dictionary.values.by_sense import Sense, VerbEntry
from lexicon.dictionary.view import checked_parts
from lexicon.errors import LexiconError
from lexicon.model import content_id
from lexicon.storage.graph.store import Store
from lexicon.wording import counted

_OURS = ("index.html", "static", "verbs", "verb", "class", "forms")
"""What an export replaces in its folder. Anything else there, such as `.git`, is the user's."""
_SIGN = "static/verbs.js"
"""The file by which an earlier export is known."""
_FILLER_EXAMPLES = 2
_DEVICES = re.compile("con|prn|aux|nul|com[0-9]|lpt[0-9]")

File = tuple[str, str]
"""A path in the site, and its text."""


@dataclass(frozen=True)
class SiteOptions:
    min_score: float | None = None
    checked: bool = False
    """Whether to publish only the senses that a person has checked."""
    title: str = pages.TITLE


@consistent
def write_site(
    store: Store, folder: Path, options: SiteOptions, report: Callable[[str], None]
) -> int:
    """Write the site, and tell how many verbs it has. An earlier one stays until this is whole."""
    taken = [name for name in _OURS if (folder / name).exists()]
    if taken and not (folder / _SIGN).exists():
        raise LexiconError(f"{folder / taken[0]} is not of an earlier export. Name another folder.")
    if summary(store)["unsettled"]:
        report("Synonym classes may lag behind recent changes; `valency project` settles them.")
    entries = _entries(store, options, report)
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".partial-", dir=folder) as scratch:
        new = Path(scratch, "new")
        shutil.copytree(pages.STATIC, new / "static", ignore=shutil.ignore_patterns("edit.*"))
        for path, text in _Site(store, entries, options).files(report):
            (new / path).parent.mkdir(parents=True, exist_ok=True)
            (new / path).write_text(text, encoding="utf-8", newline="")
        for name in _OURS:
            if (folder / name).exists():
                (folder / name).rename(Path(scratch, name))
            if (new / name).exists():
                (new / name).rename(folder / name)
    # Or else GitHub Pages runs every page through Jekyll.
    (folder / ".nojekyll").touch()
    return sum(map(len, entries.values()))


def file_name(name: str) -> str:
    """A name that every file system takes and keeps apart, and that stays between exports."""
    plain = re.sub("[^a-z0-9]+", "-", anyascii(name).lower()).strip("-")[:40]
    if name and plain == name and not _DEVICES.fullmatch(plain):
        return plain
    return f"{plain or 'x'}_{content_id(name)[:8]}"


def _targets(store: Store, lang: str) -> list[str]:
    return nearest_languages(linked_languages(store), lang)[:MAX_TARGETS]


def _entries(
    store: Store, options: SiteOptions, report: Callable[[str], None]
) -> dict[str, list[VerbEntry]]:
    """The entries of each language that has any, commonest first."""
    found, limits = {}, Limits(options.min_score, EXAMPLES, _FILLER_EXAMPLES)
    for lang in linked_languages(store):
        report(f"Reading the entries of {lang}.")
        entries = look_up_senses(store, Lookup(None, lang, _targets(store, lang)), limits)
        if options.checked:
            entries = checked_parts(entries)
        if entries:
            found[lang] = sorted(entries, key=lambda entry: (-entry.count, entry.verb))
    if not found:
        cause = "Nothing is checked yet" if options.checked else "The lexicon has no verbs"
        raise LexiconError(f"{cause}, so no site was written.")
    return found


@dataclass(frozen=True)
class _SiteUrls(Urls):
    files: Mapping[tuple[str, ...], str] = field(default_factory=dict)
    """The file of each page, by the segments of its path on a server."""
    senses: frozenset[str] = frozenset()

    def to(self, *segments: str, **query: object) -> str:
        if segments == ("search",) and query.keys() == {"lang"}:
            segments = ("verbs", str(query["lang"]))
        return self.root + self.files[segments] if segments in self.files else ""

    def sense(self, sense: Sense) -> str:
        return super().sense(sense) if sense.id in self.senses else ""

    def download(self, form: str, table: str = "", part: int = 0) -> str:
        heat_map = self.path.startswith("/forms/")
        return f"{self.root}{self.path[1:].removesuffix('html')}{form}" if heat_map else ""


class _Site:
    """The files of one export."""

    def __init__(
        self, store: Store, entries: Mapping[str, Sequence[VerbEntry]], options: SiteOptions
    ) -> None:
        self._store, self._entries = store, entries
        self._verbs = [entry for own in entries.values() for entry in own]
        senses = [each for entry in self._verbs for each in entry.senses]
        self._classes = sorted({each.class_id for each in senses} - {""})
        # A heat map and the counts of links rest on all verbs, checked or not.
        self._pairs = {} if options.checked else forms.comparable_pairs(store)
        self._summary: Answer = summary(store) | ({"links": []} if options.checked else {})
        self._sources = provenance(store)
        self._title = options.title
        paths = [
            *(("verbs", lang) for lang in entries),
            *(("verb", entry.lang, entry.verb) for entry in self._verbs),
            *(("class", each) for each in self._classes),
            *(("forms", *pair) for pair in self._pairs),
        ]
        self._urls = _SiteUrls(
            files={(): "index.html"} | {p: "/".join(map(file_name, p)) + ".html" for p in paths},
            senses=frozenset(each.sense.id for each in senses),
        )

    def files(self, report: Callable[[str], None]) -> Iterator[File]:
        yield self._page((), "overview", self._overview())
        places = ((each, self._urls.files["verb", each.lang, each.verb]) for each in self._verbs)
        yield _SIGN, search_index(self._store, places)
        for lang, entries in self._entries.items():
            report(f"Writing {counted(len(entries), 'page')} of {lang}.")
            yield self._page(("verbs", lang), "index", _alphabet(lang, entries))
            yield from self._entry_pages(lang, entries)
        for name in self._classes:
            if found := fetch_class(self._store, name):
                members = (each for each in found.members if each.sense.id in self._urls.senses)
                answer = {"synonym_class": replace(found, members=tuple(members))}
                yield self._page(("class", name), "synonyms", answer)
        for pair in self._pairs:
            yield from self._heat_map(*pair)

    def _page(self, segments: tuple[str, ...], template: str, answer: Answer) -> File:
        path = self._urls.files[segments]
        html = pages.render(
            f"{template}.html",
            answer,
            urls=replace(self._urls, root=relative_root(f"/{path}"), path=f"/{path}"),
            live=False,
            token="",
            query=QueryParams(),
            site_title=self._title,
            lexicon=self._summary,
            sources=self._sources,
            pairs=self._pairs,
        )
        return path, re.sub(r"\n\s+", "\n", html)

    def _overview(self) -> Answer:
        languages = {
            lang: {
                "verbs": len(own),
                "occurrences": sum(each.sense.count for entry in own for each in entry.senses),
            }
            for lang, own in self._entries.items()
        }
        return {
            **self._summary,
            "verbs": len(self._verbs),
            "senses": len(self._urls.senses),
            "languages": languages,
            "commonest": {
                lang: [entry.verb for entry in own[:COMMONEST]]
                for lang, own in self._entries.items()
            },
        }

    def _entry_pages(self, lang: str, entries: Sequence[VerbEntry]) -> Iterator[File]:
        targets = _targets(self._store, lang)
        of_lemma: dict[str, list[str]] = {}
        for entry in entries:
            of_lemma.setdefault(entry.lemma, []).append(entry.verb)
        for entry in entries:
            answer = {
                "lang": lang,
                "verb": entry.verb,
                "entry": entry,
                "targets": targets,
                "same_lemma": [verb for verb in of_lemma[entry.lemma] if verb != entry.verb],
                "family": [{**vars(each), "entry": each.upos == "VERB"} for each in entry.family],
            }
            yield self._page(("verb", lang, entry.verb), "senses", answer)

    def _heat_map(self, lang: str, target_lang: str) -> Iterator[File]:
        """The page shows the commonest forms, and its CSV file has all."""
        request = PageRequest(
            self._store, {"lang": lang, "target_lang": target_lang}, QueryParams()
        )
        answer = forms.forms(request) | {"pages": 1}
        path, html = self._page(("forms", lang, target_lang), "forms", answer)
        table = downloads.forms(forms.forms(replace(request, form="csv")))["forms"]
        stem = path.removesuffix("html")
        yield path, html
        yield f"{stem}csv", downloads.as_csv(table, self._sources)
        yield f"{stem}svg", pages.draw_figure("forms", answer, table.title, self._sources)


def _alphabet(lang: str, entries: Sequence[VerbEntry]) -> Answer:
    keys = sorted(alphabetical(entry.verb) for entry in entries)
    verbs = [{"verb": v, "letter": key[0] if key[:1].isalpha() else "#"} for key, v in keys]
    return {"lang": lang, "verbs": verbs}
