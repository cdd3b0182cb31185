"""The dictionary proper: verbs, frames, arguments, and their links across languages."""

from lexicon.storage.tables.spec import Edges, Lists, Nodes, Reference, Table

TABLES = (
    Table(
        "verbs",
        Nodes("Verb"),
        {
            "id": "text",
            "lang": "label",
            "headword": "text",
            "lemma": "text",  # the treebank's lemma; the commonest, if they differ
            "search_key": "text",
            "count": "int",
            "forms": "texts",  # its attested word forms, in lower case; the commonest first
            "form_keys": "texts",  # their search keys, each once
        },
        derived=True,
    ),
    Table(
        "frames",
        Nodes("Frame", (Reference("verb", "HAS_FRAME", "Verb", inward=True),)),
        {
            "id": "text",
            "verb": "text",
            "lang": "label",
            "headword": "text",
            "label": "text",  # model.frame_label
            "count": "int",
            "examples": "ints",  # the ids of a few short occurrences
        },
        derived=True,
    ),
    Table(
        "arguments",
        Nodes("Argument", (Reference("frame", "HAS_ARGUMENT", "Frame", inward=True),)),
        {
            "id": "text",  # "{frame}.{position}"
            "frame": "text",
            "lang": "label",
            "position": "int",  # in the frame's label, from 1
            "deprel": "label",
            "form": "label",
            "expressed": "int",  # in how many occurrences it is not elided
            "functor": "label",
            "functor_source": "label",  # vallex, projected, family or default
            "functor_confidence": "real",
            "functor_path": "texts",  # ids of arguments, from the Vallex-matched one to this one
            "functor_rivals": "texts",  # other functors that the evidence supports, as "EFF 0.31"
        },
        derived=True,
    ),
    # From a frame to each nearest frame of the same verb whose arguments it includes.
    Table(
        "subframes",
        Edges("EXTENDS", "Frame", "Frame"),
        {"source": "text", "target": "text"},
        derived=True,
    ),
    Table(
        "instances",
        Edges("INSTANCE_OF", "Occurrence", "Frame"),
        {
            "occurrence": "key",
            "frame": "text",
            "observed": "label",  # the label of the frame before any reduction
            "slots": "ints",  # for each argument, the slot of the dependent that fills it, or 0
        },
        derived=True,
    ),
    # What became of each dependent, and each argument of the frame that no dependent fills.
    Table(
        "fillers",
        Lists("instances", {"occurrence": "occurrence"}, "filler", ()),
        {
            "occurrence": "key",
            "slot": "int",  # the dependent's; 0 if there is none
            "position": "int",  # the argument's; 0 for an adjunct
            "word": "int",
            "confidence": "real",  # that it is an argument
            "reason": "label",
            "functor": "label",
            "functor_source": "label",
        },
        derived=True,
    ),
    Table(
        "translations",
        Edges("TRANSLATES", "Frame", "Frame"),
        {
            "source": "text",
            "target": "text",
            "kind": "label",  # attested in parallel sentences, or similar in spelling and shape
            "count": "int",
            "probability": "real",  # of the target given the source, within the target's language
            "reverse_probability": "real",
            "association": "real",  # Dice's coefficient
            "confidence": "real",  # that at least one of the underlying links is right
            "mapping": "ints",  # for each source argument, the target's position or 0
            "source_examples": "ints",  # the ids of a few short occurrences,
            "target_examples": "ints",  # and of their counterparts
        },
        derived=True,
    ),
    Table(
        "correspondences",
        Edges("CORRESPONDS", "Argument", "Argument"),
        {
            "source": "text",
            "target": "text",
            "count": "int",
            "probability": "real",  # within the pair of frames
        },
        derived=True,
    ),
    # Changes after which only the verbs that they touch were derived again.
    Table(
        "unsettled",
        Nodes("Unsettled"),
        {
            "id": "text",  # a corpus's name, or "corrections"
            "kind": "label",  # corpus or corrections
        },
        derived=True,
    ),
)
