"""The tables of each page, as they download in CSV and SVG."""

import io
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from lexicon.apps.export.delimited import write_csv
from lexicon.apps.export.edition import SOURCE_KINDS, SourceCredit, credit
from lexicon.apps.web.request import Answer
from lexicon.apps.web.views.contrasts import Illustration
from lexicon.dictionary.values.by_frame import Frame
from lexicon.dictionary.values.by_sense import Sense, SenseTranslation
from lexicon.dictionary.values.common import Example
from lexicon.languages.codes import language_name

Cell = str | int | float
Rows = Iterable[Sequence[Cell]]


@dataclass(frozen=True)
class DownloadTable:
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell]]


Tables = Callable[[Answer], dict[str, DownloadTable]]
"""A page's tables by name. The first is the one that downloads if none is named."""


def as_csv(table: DownloadTable, sources: Sequence[SourceCredit]) -> str:
    """As in the exports, the sources are on each row."""
    text, last = io.StringIO(), credit(sources)
    write_csv([*table.columns, "sources"], ([*row, last] for row in table.rows), text)
    return text.getvalue()


def _table(title: str, columns: str, rows: Rows) -> DownloadTable:
    cells = [[round(c, 3) if isinstance(c, float) else c for c in row] for row in rows]
    return DownloadTable(title, columns.split(), cells)


def _languages(answer: Answer) -> str:
    via = f", inferred through {language_name(answer['via'])}" if answer.get("via") else ""
    return f"{language_name(answer['lang'])} → {language_name(answer['target_lang'])}{via}"


def _place(example: Example) -> tuple[str, str, str]:
    return example.corpus, example.sent_id, example.text


def overview(answer: Answer) -> dict[str, DownloadTable]:
    links = "source target kind frame_pairs verb_links"
    sources = (
        (row["name"], kind, row["licence"], row["citation"])
        for key, kind in SOURCE_KINDS.items()
        for row in answer[key]
    )
    rows = ([link[name] for name in links.split()] for link in answer["links"])
    return {
        "links": _table("Links between languages", links, rows),
        "sources": _table("Sources", "name kind licence citation", sources),
    }


def search(answer: Answer) -> dict[str, DownloadTable]:
    rows = []
    for verb in answer["verbs"]:
        senses = "; ".join(sense.pattern for sense in verb["senses"])
        frames = "; ".join(frame.label for frame in verb["frames"])
        glosses = ", ".join(f"{gloss['lang']}:{gloss['verb']}" for gloss in verb["glosses"])
        rows.append((verb["lang"], verb["verb"], verb["count"], senses, frames, glosses))
    return {"verbs": _table("Verbs", "lang verb count senses frames linked_with", rows)}


def verb(answer: Answer) -> dict[str, DownloadTable]:
    if answer["by"] == "frame":
        return frame(answer)
    entries, name = answer["entry"].senses, answer["verb"]
    pairs = (_translation(each) for entry in entries for each in entry.translations)
    fillers = (row for entry in entries for row in _fillers(entry.sense))
    of_pairs = "sense label roles target_lang target target_roles score evidence via count"
    of_fillers = "sense role filler count logDice translations"
    return {
        "translations": _table(f"Translations of {name}", of_pairs, pairs),
        "fillers": _table(f"Typical fillers of {name}", of_fillers, fillers),
    }


def _translation(each: SenseTranslation) -> Sequence[Cell]:
    source = each.source.number, each.source.label, each.source.pattern
    target = each.target.lang, each.text, each.target.pattern
    return *source, *target, each.score, each.evidence, " ".join(each.via), each.count


def _fillers(sense: Sense) -> Rows:
    for role in sense.roles:
        for each in role.fillers:
            others = "; ".join(f"{t.lang}: {t.verb} {t.filler}".strip() for t in each.translations)
            yield sense.number, role.text, each.lemma, each.count, each.association, others


def frame(answer: Answer) -> dict[str, DownloadTable]:
    return _functors(entry.frame for entry in answer["entries"])


def path(answer: Answer) -> dict[str, DownloadTable]:
    return _functors(answer["frames"])


def _functors(frames: Iterable[Frame]) -> dict[str, DownloadTable]:
    rows = []
    for each in frames:
        for a in each.arguments:
            functor = a.functor, a.functor_source, a.functor_confidence, ", ".join(a.functor_rivals)
            rows.append((each.lang, each.verb, each.label, each.count, a.label, *functor))
    columns = "lang verb frame count argument functor functor_source confidence rivals"
    return {"functors": _table("Functors", columns, rows)}


def sense(answer: Answer) -> dict[str, DownloadTable]:
    pairs, columns = answer["sentences"], "corpus sent_id text"
    rows: Rows = (_place(pair["source"]) for pair in pairs)
    if answer["target_sense"]:
        rows = ((*_place(pair["source"]), pair["target"].text) for pair in pairs)
        columns += " target_text"
    return {"sentences": _table(f"Examples of {answer['sense'].label}", columns, rows)}


def synonyms(answer: Answer) -> dict[str, DownloadTable]:
    found = answer["synonym_class"]
    rows = []
    for member in found.members:
        each, aligned = member.sense, member.aligned
        texts = (aligned[n].text if n in aligned else "" for n in range(1, len(found.roles) + 1))
        rows.append((each.lang, each.label, each.number, each.count, *texts))
    columns = ["lang", "label", "sense", "count", *found.roles]
    return {"members": DownloadTable(f"The class of {found.label}", columns, rows)}


def sentences(answer: Answer) -> dict[str, DownloadTable]:
    rows = (
        (group["frame"].verb, group["frame"].label, *_place(example))
        for group in answer["groups"]
        for example in group["sentences"]
    )
    return {"sentences": _table("Examples", "verb frame corpus sent_id text", rows)}


def sentence_pairs(answer: Answer) -> dict[str, DownloadTable]:
    rows: list[Sequence[Cell]] = []
    for group in answer["groups"]:
        one, other = group["frame"], group["target_frame"]
        frames = one.verb, one.label, other.verb, other.label
        rows += [(*frames, *_place(pair["source"]), pair["target"].text) for pair in group["pairs"]]
    columns = "verb frame target_verb target_frame corpus sent_id text target_text"
    return {"sentences": _table(_languages(answer), columns, rows)}


def forms(answer: Answer) -> dict[str, DownloadTable]:
    rows = (
        (row["form"], target, count, count / row["count"], answer["evidence"], answer["via"])
        for row in answer["rows"]
        for target, count in row["targets"].items()
    )
    columns = "form target_form links share evidence via"
    return {"forms": _table(f"Forms, {_languages(answer)}", columns, rows)}


def contrast(answer: Answer) -> dict[str, DownloadTable]:
    """Through a pivot, `via_text` has two sentences where the three languages share none."""
    title = f"{answer['form']} → {answer['target_form']}, {_languages(answer)}"
    evidence = answer["evidence"], answer["via"]

    def texts(illustration: Illustration) -> tuple[str, ...]:
        first, *between, last = (each.example for group in illustration for each in group)
        return *_place(first), " | ".join(each.text for each in between), last.text

    sentences = "evidence via corpus sent_id text via_text target_text"
    if answer["verb"]:
        verbs = answer["verb"], answer["target_verb"]
        rows = ((*verbs, *evidence, *texts(each)) for each in answer["sentences"])
        return {"sentences": _table(title, f"verb target_verb {sentences}", rows)}
    counted = (
        (row["verb"], row["target_verb"], row["links"], *evidence, *texts(row["example"]))
        for row in answer["verbs"]
    )
    return {"verbs": _table(title, f"verb target_verb links {sentences}", counted)}


def queue(answer: Answer) -> dict[str, DownloadTable]:
    figures = "priority functor_doubt translation_doubt"
    rows = []
    for row in answer["senses"]:
        each, doubts = row["sense"], [row[name] for name in figures.split()]
        rows.append((each.lang, each.label, each.number, each.pattern, each.count, *doubts))
    return {"queue": _table("The queue", f"lang label sense roles count {figures}", rows)}


def corrections(answer: Answer) -> dict[str, DownloadTable]:
    columns = "kind lang verb item value author date note"
    rows = (
        (*(getattr(row["correction"], name) for name in columns.split()), row["reason"])
        for row in answer["corrections"]
    )
    return {"corrections": _table("Corrections", f"{columns} unapplied", rows)}
