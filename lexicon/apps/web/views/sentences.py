"""The sentences behind a count, in groups: a frame's, or a pair of frames'."""

from collections.abc import Iterator

from lexicon.apps.web.request import Answer, Page, PageRequest, bad_request
from lexicon.dictionary.fetching.examples import fetch_examples
from lexicon.dictionary.fetching.stored_frames import fetch_frames
from lexicon.dictionary.values.by_frame import Frame
from lexicon.model import split_label
from lexicon.storage.graph.store import Row, Store

_PER_PAGE = 20


def sentences(request: PageRequest) -> Answer:
    store, page = request.store, request.page(_PER_PAGE)
    groups = store.ask(
        "internal/web-frame-groups",
        lang=request.lang("lang"),
        verb=request.text("verb"),
        frame=request.text("frame"),
        rows=page.stop,
    )
    shown = [
        (group, store.ask("internal/web-occurrences", frame=group["source"], **part))
        for group, part in _on_page(groups, page)
    ]
    frames = fetch_frames(store, (group["source"] for group, _ in shown))
    examples = fetch_examples(store, (row["id"] for _, rows in shown for row in rows))
    return {
        "lang": request.lang("lang"),
        **page.among(groups[0]["total"] if groups else 0),
        "groups": [
            {
                "frame": frames[group["source"]],
                "count": group["count"],
                "sentences": [examples[row["id"]] for row in rows],
            }
            for group, rows in shown
        ],
    }


def sentence_pairs(request: PageRequest) -> Answer:
    store, page = request.store, request.page(_PER_PAGE)
    groups = _pair_groups(request, page)
    lang, target_lang = request.lang("lang"), request.lang("target_lang")
    forward = lang < target_lang
    shown = [(group, _links(store, group, part, forward)) for group, part in _on_page(groups, page)]
    frames = fetch_frames(store, (g[side] for g, _ in shown for side in ("source", "target")))
    examples = fetch_examples(store, (n for _, links in shown for link in links for n in link))
    return {
        "lang": lang,
        "target_lang": target_lang,
        **page.among(groups[0]["total"] if groups else 0),
        "groups": [
            {
                "frame": frames[group["source"]],
                "target_frame": frames[group["target"]],
                "count": group["count"],
                "mapping": _mapping(group, frames[group["source"]]),
                "pairs": [{"source": examples[a], "target": examples[b]} for a, b in links],
            }
            for group, links in shown
        ],
    }


def _on_page(groups: list[Row], page: Page) -> Iterator[tuple[Row, dict[str, int]]]:
    """The groups that reach into the page, each with the part of it that does."""
    before = 0
    for group in groups:
        start, stop = max(page.start - before, 0), min(page.stop - before, group["count"])
        if start < stop:
            yield group, {"start": start, "rows": stop - start}
        before += group["count"]


def _pair_groups(request: PageRequest, page: Page) -> list[Row]:
    # A group has at least one link, so no page needs more groups than there are links up to it.
    common = {name: request.lang(name) for name in ("lang", "target_lang")} | {"rows": page.stop}
    frames = {name: request.text(name) for name in ("frame", "target_frame")}
    deprel, form = split_label(request.text("form"))
    target_deprel, target_form = split_label(request.text("target_form"))
    if not deprel and not target_deprel:
        return request.store.ask("internal/web-pair-groups", **common, **frames)
    if not deprel or any(frames.values()):
        raise bad_request("Give either frames, or a form and perhaps a target_form.")
    return request.store.ask(
        "internal/web-argument-groups",
        **common,
        deprel=deprel,
        form=form,
        target_deprel=target_deprel,
        target_form=target_form,
    )


def _links(store: Store, group: Row, part: dict[str, int], forward: bool) -> list[tuple[int, int]]:
    """Links are stored one way, from the language whose code sorts first."""
    one, other = ("source", "target") if forward else ("target", "source")
    ends = {one: group["source"], other: group["target"]}
    if "mapping" in group:
        rows = store.ask("internal/web-linked-occurrences", **ends, **part)
    else:
        ends[f"{one}_position"] = group["source_position"]
        ends[f"{other}_position"] = group["target_position"]
        rows = store.ask("internal/web-linked-arguments", **ends, **part)
    return [(row[one], row[other]) for row in rows]


def _mapping(group: Row, source: Frame) -> list[int]:
    """How the frames' arguments correspond; in a group of one pair of arguments, just those."""
    if "mapping" in group:
        return list(group["mapping"])
    pair = {group["source_position"]: group["target_position"]}
    return [pair.get(argument.position, 0) for argument in source.arguments]
