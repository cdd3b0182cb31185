"""What each question of the library should answer, worked out on a networkx graph.

Each function is named after its query, and gives the rows as tuples, in any order.
"""

from collections import Counter, defaultdict

import networkx


def nodes(graph, kind, **wanted):
    return [
        node
        for node in graph.nodes.values()
        if node["kind"] == kind and wanted.items() <= node.items()
    ]


def onward(graph, node, kind, **wanted):
    """The edges of one type that leave a node, each with the node that it reaches."""
    return [
        (edge, graph.nodes[end])
        for _, end, key, edge in graph.out_edges(node["id"], keys=True, data=True)
        if key == kind and wanted.items() <= graph.nodes[end].items()
    ]


def inward(graph, node, kind):
    """The edges of one type that reach a node, each with the node that it leaves."""
    edges = graph.in_edges(node["id"], keys=True, data=True)
    return [(edge, graph.nodes[start]) for start, _, key, edge in edges if key == kind]


def aligned(graph, use, lang):
    links = onward(graph, use, "ALIGNED_WITH") + inward(graph, use, "ALIGNED_WITH")
    return [other for _, other in links if other["lang"] == lang]


def values(node, keys):
    return tuple(node[key] for key in keys.split())


def text_of(graph, use):
    return graph.nodes[graph.nodes[use]["sentence"]]["text"]


def has_form(argument, form):
    return form in (*values(argument, "form deprel"), "{deprel}:{form}".format(**argument))


def arguments_of(graph, lang, verb):
    return [
        (frame, argument)
        for frame in nodes(graph, "frames", lang=lang, headword=verb)
        for _, argument in onward(graph, frame, "HAS_ARGUMENT")
    ]


def senses_of(graph, lang, verb):
    return nodes(graph, "senses", lang=lang, headword=verb)


def named(*frames):
    return tuple(frame[key] for frame in frames for key in ("headword", "label"))


def correspondences(graph, source, target):
    """Both frames, both arguments and the edge of each correspondence."""
    return [
        (graph.nodes[a["frame"]], graph.nodes[b["frame"]], a, b, edge)
        for a in nodes(graph, "arguments", lang=source)
        for edge, b in onward(graph, a, "CORRESPONDS", lang=target)
    ]


def through(graph, frame, via, target):
    return [
        (end, first["probability"] * second["probability"])
        for first, pivot in onward(graph, frame, "TRANSLATES", lang=via)
        for second, end in onward(graph, pivot, "TRANSLATES", lang=target)
    ]


def summed(pairs):
    totals = defaultdict(int)
    for key, amount in pairs:
        totals[key] += amount
    return [(*key, total) for key, total in totals.items()]


def frames_of_verb(graph, lang, verb):
    return [(*named(f), f["count"]) for f in nodes(graph, "frames", lang=lang, headword=verb)]


def commonest_frames(graph, lang):
    frames = nodes(graph, "frames", lang=lang)
    verbs = Counter(frame["label"] for frame in frames)
    totals = summed(((frame["label"],), frame["count"]) for frame in frames)
    return [(label, verbs[label], total) for label, total in totals]


def verbs_with_most_frames(graph, lang):
    return [
        (verb["headword"], verb["count"], len(onward(graph, verb, "HAS_FRAME")))
        for verb in nodes(graph, "verbs", lang=lang)
    ]


def verbs_with_form(graph, lang, form):
    return [
        (*named(frame), argument["functor"], frame["count"])
        for frame in nodes(graph, "frames", lang=lang)
        for _, argument in onward(graph, frame, "HAS_ARGUMENT")
        if has_form(argument, form)
    ]


def verbs_with_functor(graph, lang, functor):
    return [
        (*named(frame), a["deprel"], a["form"], a["functor_source"], frame["count"])
        for frame in nodes(graph, "frames", lang=lang)
        for _, a in onward(graph, frame, "HAS_ARGUMENT", functor=functor)
    ]


def forms_of_functor(graph, lang, functor):
    arguments = nodes(graph, "arguments", lang=lang, functor=functor)
    frames = Counter((a["deprel"], a["form"]) for a in arguments)
    totals = summed(((a["deprel"], a["form"]), a["expressed"]) for a in arguments)
    return [(deprel, form, frames[deprel, form], total) for deprel, form, total in totals]


def form_correspondences(graph, source, target, form=""):
    return summed(
        ((a["deprel"], a["form"], b["deprel"], b["form"]), edge["count"])
        for _, _, a, b, edge in correspondences(graph, source, target)
        if not form or has_form(a, form)
    )


def swapped_arguments(graph, source, target):
    pairs = defaultdict(set)
    for f, g, a, b, _ in correspondences(graph, source, target):
        roles = ["object" if x["deprel"] in ("obj", "iobj", "obl") else x["deprel"] for x in (a, b)]
        pairs[f["id"], g["id"]].add(tuple(roles))
    return [
        (*named(graph.nodes[f], graph.nodes[g]), graph.edges[f, g, "TRANSLATES"]["count"])
        for (f, g), roles in pairs.items()
        if {("nsubj", "object"), ("object", "nsubj")} <= roles
    ]


def transitive_to_prepositional(graph, source, target):
    return summed(
        ((*named(f, g), b["form"]), edge["count"])
        for f, g, a, b, edge in correspondences(graph, source, target)
        if (a["deprel"], b["deprel"]) == ("obj", "obl") and b["form"] in ("for", "na+Acc")
    )


def conflicting_functors(graph, source, target):
    return [
        (*named(f, g), a["position"], a["functor"], b["position"], b["functor"], edge["count"])
        for f, g, a, b, edge in correspondences(graph, source, target)
        if a["functor"] != b["functor"]
        and "default" not in (a["functor_source"], b["functor_source"])
    ]


def frame_across_languages(graph, lang, verb):
    links = networkx.subgraph_view(graph, filter_edge=lambda _, __, key: key == "TRANSLATES")
    return [
        (frame["label"], graph.nodes[end]["lang"], *named(graph.nodes[end]), steps)
        for frame in nodes(graph, "frames", lang=lang, headword=verb)
        for end, steps in networkx.single_source_shortest_path_length(links, frame["id"], 2).items()
        if graph.nodes[end]["lang"] != lang
    ]


def pivot_translations(graph, source, target, via, verb):
    return summed(
        (named(frame, end), probability)
        for frame in nodes(graph, "frames", lang=source, headword=verb)
        for end, probability in through(graph, frame, via, target)
    )


def direct_against_pivot(graph, source, target, via):
    rows = []
    for frame in nodes(graph, "frames", lang=source):
        direct = {end["headword"] for _, end in onward(graph, frame, "TRANSLATES", lang=target)}
        rows += summed(
            ((*named(frame), verb, end["headword"]), probability)
            for end, probability in through(graph, frame, via, target)
            for verb in direct
            if end["headword"] not in direct
        )
    return rows


def synonyms(graph, lang, verb):
    shared = {
        (other["headword"], pivot["id"])
        for frame in nodes(graph, "frames", lang=lang, headword=verb)
        for _, pivot in onward(graph, frame, "TRANSLATES")
        for _, other in onward(graph, pivot, "TRANSLATES", lang=lang)
    }
    return list(Counter(other for other, _ in shared if other != verb).items())


def untranslated_frames(graph, source, target):
    return [
        (*named(frame), frame["count"])
        for frame in nodes(graph, "frames", lang=source)
        if not onward(graph, frame, "TRANSLATES", lang=target)
    ]


def frames_not_in_vallex(graph, lang):
    frames = nodes(graph, "frames", lang=lang)
    return [(*named(f), f["count"]) for f in frames if not onward(graph, f, "MATCHES")]


def vallex_entries(graph, lang, verb):
    return [
        (entry["vallex"], entry["entry"], s["position"], s["functor"], s["status"], s["forms"])
        for entry in nodes(graph, "vallex_frames", lang=lang, headword=verb)
        for _, s in onward(graph, entry, "HAS_SLOT")
    ]


def examples_of_verb(graph, lang, verb):
    return [
        (frame["label"], *map(graph.nodes[use["sentence"]].get, ("corpus", "sent_id", "text")))
        for use in nodes(graph, "occurrences", lang=lang, verb=verb)
        for _, frame in onward(graph, use, "INSTANCE_OF")
    ]


def examples_of_pair(graph, source, target, source_verb, target_verb):
    others = nodes(graph, "occurrences", lang=target, verb=target_verb)
    pairs = [
        (graph.nodes[a["sentence"]], graph.nodes[b["sentence"]])
        for a in nodes(graph, "occurrences", lang=source, verb=source_verb)
        for b in others
        if graph.has_edge(a["id"], b["id"]) or graph.has_edge(b["id"], a["id"])
    ]
    return [(s["corpus"], s["sent_id"], s["text"], t["text"]) for s, t in pairs]


def pivot_examples_of_pair(graph, source, target, via, source_verb, target_verb):
    return {
        (
            *values(graph.nodes[a["sentence"]], "corpus sent_id text"),
            text_of(graph, b["id"]),
            "inferred",
            via,
            pivot["verb"],
        )
        for a in nodes(graph, "occurrences", lang=source, verb=source_verb)
        for pivot in aligned(graph, a, via)
        for b in aligned(graph, pivot, target)
        if b["verb"] == target_verb
    }


def estimates(graph, source, via, target):
    """Both frames, both arguments and the estimated links of each path through the pivot."""
    for f, _, a, pivot, first in correspondences(graph, source, via):
        ends = onward(graph, pivot, "CORRESPONDS", lang=target)
        for second, b in ends:
            share = second["count"] / sum(edge["count"] for edge, _ in ends)
            yield f, graph.nodes[b["frame"]], a, b, first["count"] * share


def pivot_form_correspondences(graph, source, target, via, form=""):
    rows = summed(
        ((a["deprel"], a["form"], b["deprel"], b["form"]), links)
        for _, _, a, b, links in estimates(graph, source, via, target)
        if not form or has_form(a, form)
    )
    return [(*row, "inferred", via) for row in rows]


def contrasting_verbs(graph, source, target, source_form, target_form):
    def shows(use, other, a, b):
        slots = [
            graph.edges[o["id"], x["frame"], "INSTANCE_OF"]["slots"][x["position"] - 1]
            for o, x in ((use, a), (other, b))
        ]
        both = {(use["id"], other["id"], *slots), (other["id"], use["id"], *slots[::-1])}
        return both & graph.graph["dependent_links"]

    links, examples = Counter(), defaultdict(list)
    for f, g, a, b, edge in correspondences(graph, source, target):
        if has_form(a, source_form) and has_form(b, target_form):
            links[pair := (f["headword"], g["headword"])] += edge["count"]
            examples[pair] += [
                (
                    (len(text := text_of(graph, use["id"])) > 60, len(text) > 120),
                    use["id"],
                    text,
                    text_of(graph, o["id"]),
                )
                for _, use in inward(graph, f, "INSTANCE_OF")
                for o in aligned(graph, use, target)
                if graph.has_edge(o["id"], g["id"]) and shows(use, o, a, b)
            ]
    return [(*pair, n, "attested", "", *min(examples[pair])[2:]) for pair, n in links.items()]


def pivot_contrasting_verbs(graph, source, target, via, source_form, target_form):
    def takes(use, form):
        [(_, frame)] = onward(graph, use, "INSTANCE_OF")
        return any(has_form(a, form) for _, a in onward(graph, frame, "HAS_ARGUMENT"))

    paths = defaultdict(list)
    for f, g, a, b, links in estimates(graph, source, via, target):
        if has_form(a, source_form) and has_form(b, target_form):
            paths[f["headword"], g["headword"]].append((f, g, links))
    for pair, own in paths.items():
        shared = [
            (use["id"], other["id"])
            for use in nodes(graph, "occurrences", lang=source, verb=pair[0])
            for pivot in aligned(graph, use, via)
            for other in aligned(graph, pivot, target)
            if other["verb"] == pair[1] and takes(use, source_form) and takes(other, target_form)
        ]
        apart = [min(path[side]["examples"][0] for path in own) for side in (0, 1)]
        texts = (text_of(graph, use) for use in min(shared, default=apart))
        yield *pair, sum(links for *_, links in own), "inferred", via, *texts, bool(shared)


def verbs_with_roles(graph, lang, roles):
    for frame in nodes(graph, "frames", lang=lang):
        sources = [
            {
                a["functor_source"]
                for _, a in onward(graph, frame, "HAS_ARGUMENT", functor=functor)
                if not form or has_form(a, form) or (form, a["deprel"]) == ("clause", "ccomp")
            }
            for functor, _, form in (role.partition(" ") for role in roles)
        ]
        if all(sources):
            example = text_of(graph, frame["examples"][0])
            yield *named(frame), frame["count"], sources.count({"default"}), example


def senses_of_verb(graph, lang, verb):
    columns = "number label sort pattern count vallex_entry gloss"
    return [values(sense, columns) for sense in senses_of(graph, lang, verb)]


def frames_of_senses(graph, lang, verb):
    return [
        (sense["number"], sense["label"], frame["label"], edge["count"], edge["marginal"])
        for sense in senses_of(graph, lang, verb)
        for edge, frame in onward(graph, sense, "REALISED_AS")
    ]


def examples_of_sense(graph, lang, verb, sense):
    [chosen] = nodes(graph, "senses", lang=lang, headword=verb, number=sense)
    uses = [(use, graph.nodes[use["sentence"]]) for _, use in inward(graph, chosen, "IN_SENSE")]
    return [(s["corpus"], s["sent_id"], use["word"], s["text"]) for use, s in uses]


def translations_of_senses(graph, source, target, verb):
    return [
        values(sense, "number label")
        + values(other, "headword number label")
        + values(edge, "kind count score")
        for sense in senses_of(graph, source, verb)
        for edge, other in onward(graph, sense, "MEANS", lang=target)
    ]


def idioms(graph, lang, verb=""):
    return [
        values(sense, "label sort headword number pattern count")
        for sense in nodes(graph, "senses", lang=lang)
        if sense["sort"] in ("idiom", "light verb") and verb in ("", sense["headword"])
    ]


def fillers_of_verb(graph, lang, verb):
    return [
        (
            frame["label"],
            a["deprel"],
            a["form"],
            word["lemma"],
            word["upos"],
            *values(edge, "count association"),
        )
        for frame, a in arguments_of(graph, lang, verb)
        for edge, word in inward(graph, a, "FILLS")
    ]


def verbs_with_filler(graph, lang, filler):
    return summed(
        ((graph.nodes[a["frame"]]["headword"], a["deprel"], a["form"]), edge["count"])
        for word in nodes(graph, "filler_lexemes", lang=lang, lemma=filler)
        for edge, a in onward(graph, word, "FILLS")
    )


def typical_fillers(graph, lang, verb):
    return [
        (
            sense["number"],
            *values(role, "position functor functor_source"),
            *values(edge, "rank lemma count association"),
        )
        for sense in senses_of(graph, lang, verb)
        for role in nodes(graph, "roles", sense=sense["id"])
        for edge, _ in inward(graph, role, "TYPICAL_OF")
    ]


def synonym_classes(graph, lang):
    for group in nodes(graph, "classes"):
        if counts := [s["count"] for _, s in inward(graph, group, "IN_CLASS") if s["lang"] == lang]:
            yield *values(group, "id label size"), len(counts), sum(counts)


def classes_of_verb(graph, lang, verb):
    columns = "lang headword number label pattern count"
    return [
        (sense["number"], group["label"], *values(member, columns))
        for sense in senses_of(graph, lang, verb)
        for _, group in onward(graph, sense, "IN_CLASS")
        for _, member in inward(graph, group, "IN_CLASS")
        if member is not sense
    ]


def projection_paths(graph, lang, verb):
    """From the lists that the edges were made from."""
    for frame, a in arguments_of(graph, lang, verb):
        if path := [graph.nodes[step] for step in a["functor_path"][:-1]]:
            giver, origin = (graph.nodes[step["frame"]] for step in (path[-1], path[0]))
            link = "sibling" if giver["lang"] == lang else "attested"
            yield (
                *(frame["label"], frame["count"], a["position"], a["functor"], link),
                *(giver["lang"], *named(giver), path[-1]["position"], len(path)),
                *values(origin, "lang headword"),
            )


def projections_from_verb(graph, lang, verb):
    back = networkx.subgraph_view(graph, filter_edge=lambda _, __, key: key == "PROJECTED_FROM")
    own = {argument["id"] for _, argument in arguments_of(graph, lang, verb)}
    distances = networkx.multi_source_dijkstra_path_length(back.reverse(copy=False), own, 6)
    reached = defaultdict(list)
    for end in distances.keys() - own:
        frame = graph.nodes[graph.nodes[end]["frame"]]
        key = (frame["lang"], frame["headword"], graph.nodes[end]["functor"])
        reached[key].append((distances[end], frame["count"]))
    return [
        (*key, min(found)[0], len(found), sum(count for _, count in found))
        for key, found in reached.items()
    ]


def slots_of_verb(graph, lang, verb):
    return [
        (
            frame["label"],
            frame["count"],
            *values(graph.nodes[slot["frame"]], "vallex entry"),
            edge["score"],
            a["position"],
            a["form"],
            *values(slot, "position functor status"),
        )
        for frame, a in arguments_of(graph, lang, verb)
        for edge, slot in onward(graph, a, "TAKES_SLOT")
    ]


def unattested_slots(graph, lang):
    return [
        (
            *values(entry, "headword vallex entry"),
            sum(frame["count"] for _, frame in matched),
            *values(slot, "position functor status forms"),
        )
        for entry in nodes(graph, "vallex_frames", lang=lang)
        if (matched := inward(graph, entry, "MATCHES"))
        for _, slot in onward(graph, entry, "HAS_SLOT")
        if not any(slot["position"] in edge["slots"] for edge, _ in matched)
    ]
