"""The API on both stores, against answers worked out from the tables."""

import threading
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor

import pytest

from lexicon.dictionary.lookup import Lookup, look_up_frames, look_up_senses
from lexicon.dictionary.parameters import Limits
from lexicon.model import argument_label
from tests.apps.web.serving import all_pages, answer, serving

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def client(invented_store, module_location):
    with serving(module_location) as client:
        yield client


@pytest.fixture(scope="module")
def rows(invented_tables):
    return lambda table: invented_tables[table].to_dicts()


@pytest.fixture(scope="module")
def frames(rows):
    return {frame["id"]: frame for frame in rows("frames")}


@pytest.fixture(scope="module")
def uses(rows, frames):
    """For each occurrence, its frame and the name of its sentence."""
    names = {row["id"]: (row["corpus"], row["sent_id"]) for row in rows("sentences")}
    sentence = {row["id"]: names[row["sentence"]] for row in rows("occurrences")}
    return {
        row["occurrence"]: (frames[row["frame"]], sentence[row["occurrence"]])
        for row in rows("instances")
    }


def name(example):
    return example["corpus"], example["sent_id"]


def both_ways(links, *columns):
    for link in links:
        for ends in (("source", "target"), ("target", "source")):
            yield tuple(link[end + column] for column in columns for end in ends)


def test_overview_counts_the_verbs_and_names_the_commonest(client, rows):
    overview = answer(client, "/")
    czech = sorted((-v["count"], v["headword"]) for v in rows("verbs") if v["lang"] == "cs")
    assert overview["verbs"] == len(rows("verbs"))
    assert overview["commonest"]["cs"] == [headword for _, headword in czech[:8]]


def test_search_pages_through_every_verb(client, rows):
    verbs, total = all_pages(client, "/search", "verbs")
    assert total == len(verbs) > 50
    assert sorted(verb["id"] for verb in verbs) == sorted(verb["id"] for verb in rows("verbs"))
    assert [verb["count"] for verb in verbs] == sorted((v["count"] for v in verbs), reverse=True)


@pytest.mark.parametrize(
    ("filters", "fits"),
    [
        ({"form": "na+Acc"}, lambda a, _: a["form"] == "na+Acc"),
        ({"form": "iobj", "lang": "pl"}, lambda a, _: (a["deprel"], a["lang"]) == ("iobj", "pl")),
        ({"form": "obl:for", "min_count": 2}, lambda a, n: a["form"] == "for" and n >= 2),
        (
            {"form": "Dat", "functor": "pat"},
            lambda a, _: (a["form"], a["functor"]) == ("Dat", "PAT"),
        ),
        ({"source": "vallex"}, lambda a, _: a["functor_source"] == "vallex"),
        (
            {"functor": "PAT", "min_confidence": 0.7},
            lambda a, _: a["functor"] == "PAT" and a["functor_confidence"] >= 0.7,
        ),
        ({"conflict": 1}, lambda a, _: a["functor_rivals"]),
    ],
)
def test_filters_hold_of_one_argument(client, rows, frames, filters, fits):
    expected = defaultdict(set)
    for argument in rows("arguments"):
        frame = frames[argument["frame"]]
        if fits(argument, frame["count"]):
            expected[frame["verb"]].add(frame["id"])
    verbs, _ = all_pages(client, "/search", "verbs", **filters)
    assert 0 < sum(map(len, expected.values())) < len(frames)
    assert {v["id"]: v["frame_total"] for v in verbs} == {v: len(f) for v, f in expected.items()}
    assert all(frame["id"] in expected[verb["id"]] for verb in verbs for frame in verb["frames"])


def test_glosses_are_the_commonest_linked_verbs(client, rows, uses):
    linked = Counter(
        uses[target][0]["headword"]
        for source, target in both_ways(rows("verb_links"), "")
        if uses[source][0]["headword"] == "cs0"
    )
    glosses = answer(client, "/search", q="cs0")["verbs"][0]["glosses"]
    assert [gloss["count"] for gloss in glosses] == [n for _, n in linked.most_common(4)]
    assert all(linked[gloss["verb"]] == gloss["count"] for gloss in glosses)


def test_an_entry_agrees_with_lookup_across_its_pages(client, invented_store):
    entries, total = all_pages(client, "/verb/de/de0", "entries", to=["cs", "pl"])
    expected = look_up_frames(
        invented_store, Lookup("de0", "de", ["cs", "pl"]), Limits(examples=1, translations=4)
    )
    assert total > 8
    assert [
        (entry["id"], [(t["target"]["id"], t["score"]) for t in entry["translations"]])
        for entry in entries
    ] == [(e.frame.id, [(t.target.id, t.score) for t in e.translations]) for e in expected]


def test_the_hierarchy_is_that_of_the_graph(client, rows, frames):
    hierarchy = answer(client, "/verb/de/de0")["hierarchy"]
    edges = {(r["source"], r["target"]) for r in rows("subframes")}
    expected = {edge for edge in edges if frames[edge[0]]["headword"] == "de0"}
    assert {(f["id"], other) for f in hierarchy for other in f["extends"]} == expected != set()


def test_an_entry_is_filtered(client):
    def shown(**filters):
        entries = answer(client, "/verb/cs/cs0", **filters)["entries"]
        return [(entry, t) for entry in entries for t in entry["translations"]]

    everything = shown()
    floor = sorted(t["score"] for _, t in everything)[len(everything) // 2]
    for filters, keep in [
        ({"attested": 1}, lambda _, t: t["attested"]),
        ({"min_score": floor}, lambda _, t: t["score"] >= floor),
        ({"min_count": 2}, lambda entry, _: entry["count"] >= 2),
    ]:
        expected = [t for entry, t in everything if keep(entry, t)]
        assert [t for _, t in shown(**filters)] == expected
        assert 0 < len(expected) < len(everything)
    assert {tuple(t["via"]) for _, t in shown(to="de", via="en")} == {("en",)}


def test_a_path_is_the_one_that_the_entry_shows(client):
    entry = answer(client, "/verb/cs/cs0", to="pl")["entries"][0]
    translation = entry["translations"][-1]
    path = answer(client, f"/path/{entry['id']}/{translation['target']['id']}")
    assert path["entry"]["translations"] == [translation]
    assert (path["frames"][0]["lang"], path["frames"][-1]["lang"]) == ("cs", "pl")
    assert not translation["attested"]


def test_a_frame_names_the_vallex_slots_that_its_arguments_fill(client, rows):
    match = max(rows("matches"), key=lambda match: sum(map(bool, match["slots"])))
    slots = [slot for slot in rows("slots") if slot["frame"] == match["vallex_frame"]]
    (shown,) = answer(client, f"/frame/{match['frame']}")["matches"][match["frame"]]
    filled = {slots[n - 1]["functor"]: p for p, n in enumerate(match["slots"], 1) if n}
    assert [slot["forms"] for slot in shown["slots"]] == [slot["forms"] for slot in slots]
    assert {s["functor"]: s["argument"] for s in shown["slots"] if s["argument"]} == filled


def test_counts_of_occurrences_open_their_sentences(client, frames, uses):
    common = max(frames.values(), key=lambda frame: frame["count"])
    for filters, column, value in [
        ({}, "lang", common["lang"]),
        ({"verb": common["headword"]}, "verb", common["verb"]),
        ({"frame": common["id"]}, "id", common["id"]),
    ]:
        groups, total = all_pages(client, f"/sentences/{common['lang']}", "groups", **filters)
        expected = [(f["id"], sentence) for f, sentence in uses.values() if f[column] == value]
        shown = [(g["frame"]["id"], name(s)) for g in groups for s in g["sentences"]]
        assert (total, sorted(shown)) == (len(expected), sorted(expected))


def shown_pairs(client, langs, **filters):
    groups, total = all_pages(client, f"/sentences/{langs[0]}/{langs[1]}", "groups", **filters)
    pairs = [(group, pair) for group in groups for pair in group["pairs"]]
    assert total == len(pairs)
    assert all((p["source"]["lang"], p["target"]["lang"]) == langs for _, p in pairs)
    return sorted((g["frame"]["id"], g["target_frame"]["id"], name(p["source"])) for g, p in pairs)


@pytest.mark.parametrize("langs", [("cs", "en"), ("en", "cs")])
def test_counts_of_links_open_their_sentences(client, rows, uses, langs):
    links = sorted(
        (uses[a][0]["id"], uses[b][0]["id"], uses[a][1])
        for a, b in both_ways(rows("verb_links"), "")
        if (uses[a][0]["lang"], uses[b][0]["lang"]) == langs
    )
    assert shown_pairs(client, langs) == links
    ((one, other), _), *_ = Counter(link[:2] for link in links).most_common(1)
    expected = [link for link in links if link[:2] == (one, other)]
    assert shown_pairs(client, langs, frame=one, target_frame=other) == expected


@pytest.mark.parametrize("langs", [("cs", "en"), ("en", "cs")])
def test_the_heat_map_counts_and_opens_linked_arguments(client, rows, uses, langs):
    labels = {
        (row["occurrence"], row["slot"]): argument_label(row["deprel"], row["form"])
        for row in rows("dependents")
    }
    cells = defaultdict(list)
    for a, b, slot_a, slot_b in both_ways(rows("dependent_links"), "", "_slot"):
        if (uses[a][0]["lang"], uses[b][0]["lang"]) == langs:
            link = uses[a][0]["id"], uses[b][0]["id"], uses[a][1]
            cells[labels[a, slot_a], labels[b, slot_b]].append(link)
    heat = answer(client, f"/forms/{langs[0]}/{langs[1]}")
    counts = {(row["form"], form): n for row in heat["rows"] for form, n in row["targets"].items()}
    assert counts == {cell: len(links) for cell, links in cells.items()}
    crossed = next(cell for cell in cells if cell[0] != cell[1] == "nsubj:Nom")
    for form, target in [("nsubj:Nom", "nsubj:Nom"), crossed]:
        expected = sorted(cells[form, target])
        assert shown_pairs(client, langs, form=form, target_form=target) == expected != []
    row = sorted(link for cell, links in cells.items() if cell[0] == "obj:Acc" for link in links)
    assert shown_pairs(client, langs, form="obj:Acc") == row
    obliques = answer(client, f"/forms/{langs[0]}/{langs[1]}", deprel="obl")["rows"]
    assert {row["form"] for row in obliques} == {"obl:for", "obl:Ins", "obl:na+Acc"}


def test_an_entry_by_sense_agrees_with_lookup(client, invented_store):
    (expected,) = look_up_senses(
        invented_store, Lookup("de0", "de", ["cs", "pl"]), Limits(examples=1, min_score=0.1)
    )
    entry = answer(client, "/verb/de/de0", to=["cs", "pl"], min_score=0.1)["entry"]
    shown = [(s["id"], t["target"]["id"]) for s in entry["senses"] for t in s["translations"]]
    pairs = [(t.source.id, t.target.id) for each in expected.senses for t in each.translations]
    assert shown == pairs != []


def test_a_sense_opens_the_sentences_of_its_roles_fillers_and_translations(client, rows, uses):
    sense = answer(client, "/verb/cs/cs0", to="en")["entry"]["senses"][0]
    path = f"/sense/{sense['id']}"
    own = [row["occurrence"] for row in rows("sense_instances") if row["sense"] == sense["id"]]
    shown, _ = all_pages(client, path, "sentences")
    assert sorted(name(each["source"]) for each in shown) == sorted(uses[n][1] for n in own)
    assert any(role["fillers"] for role in sense["roles"])
    for role in sense["roles"]:
        assert answer(client, path, role=role["position"])["total"] == role["count"]
        for filler in role["fillers"][:2]:
            asked = answer(client, path, role=role["position"], filler=filler["lemma"])
            assert asked["total"] == filler["count"]
    best = sense["translations"][0]
    assert answer(client, path, target_sense=best["target"]["id"])["total"] == best["count"]


def test_a_tree_has_the_links_of_its_sentence(client, rows, uses):
    link = rows("verb_links")[0]
    (source, (corpus, sent_id)), (target, _) = uses[link["source"]], uses[link["target"]]
    slots = [
        (row["source_slot"] + 1, row["target_slot"] + 1)
        for row in rows("dependent_links")
        if (row["source"], row["target"]) == (link["source"], link["target"])
    ]
    place = {"corpus": corpus, "sent_id": sent_id, "word": 1}
    tree = answer(client, f"/tree/{target['lang']}", **place, to=source["lang"])
    assert [(each["target"], each["source"]) for each in tree["links"]] == [(1, 1), *slots]


@pytest.mark.parametrize("langs", ["cs/en", "en/cs", "pl/cs"])
def test_the_verbs_of_a_contrast_add_up_to_its_cell(client, langs):
    heat = answer(client, f"/forms/{langs}")
    cell = next(row for row in heat["rows"] if row["form"] == "obj:Acc")["targets"]["nsubj:Nom"]
    question = {"form": "obj", "target_form": "Nom"}
    verbs, _ = all_pages(client, f"/contrast/{langs}", "verbs", **question)
    assert sum(row["links"] for row in verbs) == pytest.approx(cell, abs=0.01 * len(verbs))
    assert heat["via"] == ("de" if "pl" in langs else "")
    if not heat["via"]:
        pair = {name: verbs[0][name] for name in ("verb", "target_verb")}
        assert (
            answer(client, f"/contrast/{langs}", **question, **pair)["total"] == verbs[0]["links"]
        )


@pytest.mark.parametrize(
    "path", ["/sentences/cs/pl", "/sentences/cs?frame=none", "/sentences/cs/en?form=obl:none"]
)
def test_what_has_no_sentences_is_empty(client, path):
    assert client.get(f"/api{path}").json()["total"] == 0
    assert client.get(path).status_code == 200


def test_fifty_readers_at_once_get_what_one_gets(client, frames):
    paths = ["/", "/api/search?q=1", "/search?form=Dat", "/verb/cs/cs1", "/api/verb/pl/pl2"]
    paths += [f"/frame/{min(frames)}", "/sentences/de?page=2", "/api/forms/de/pl"]
    start = threading.Barrier(50)

    def read(reader):
        start.wait()
        return [(path, client.get(path)) for path in (paths[reader % 8], paths[reader % 7])]

    with ThreadPoolExecutor(50) as pool:
        responses = [pair for pairs in pool.map(read, range(50)) for pair in pairs]
    assert {response.status_code for _, response in responses} == {200}
    alone = {path: client.get(path).text for path in paths if path.startswith("/api")}
    assert all(response.text == alone[path] for path, response in responses if path in alone)
