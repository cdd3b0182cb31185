"""Valency lexicons written by lexicographers, and the frames that match their entries."""

from lexicon.storage.tables.spec import Edges, Nodes, Reference, Table

TABLES = (
    Table(
        "vallexes",
        Nodes("Vallex"),
        {"id": "text", "lang": "label", "format": "text", "licence": "text", "citation": "text"},
    ),
    Table(
        "vallex_frames",
        Nodes("VallexFrame", (Reference("vallex", "IN_VALLEX", "Vallex"),)),
        {
            "id": "text",  # "{vallex}/{entry}", and "/{headword}" if lemmas share the entry
            "vallex": "label",
            "lang": "label",
            "entry": "text",  # the id that its lexicon gives it
            "headword": "text",
            "revisions": "int",  # how many obsolete frames it replaced
        },
    ),
    Table(
        "slots",
        Nodes("Slot", (Reference("frame", "HAS_SLOT", "VallexFrame", inward=True),)),
        {
            "id": "text",  # "{frame}.{position}"
            "frame": "text",
            "position": "int",
            "functor": "label",
            "status": "label",  # obligatory, optional, alternative or typical
            "forms": "texts",  # as model.join_form writes them; "*" is the functor's usual forms
            "words": "texts",  # the lemmas that a CPHR or DPHR slot asks for
        },
    ),
    # A bilingual lexicon's pairs of slots, such as CzEngVallex's; an empty functor is none.
    Table(
        "slot_pairs",
        Nodes("SlotPair", (Reference("vallex", "PAIR_IN_VALLEX", "Vallex"),)),
        {
            "id": "text",
            "vallex": "label",
            "source_lang": "label",
            "source_entry": "text",
            "source_headword": "text",
            "source_functor": "label",
            "target_lang": "label",
            "target_entry": "text",
            "target_headword": "text",
            "target_functor": "label",
        },
    ),
    Table(
        "matches",
        Edges("MATCHES", "Frame", "VallexFrame"),
        {
            "frame": "text",
            "vallex_frame": "text",
            "score": "real",
            "slots": "ints",  # for each argument, the slot's position or 0
        },
        derived=True,
    ),
    Table(
        "slot_fillings",
        Edges("TAKES_SLOT", "Argument", "Slot"),
        {"argument": "text", "slot": "text", "score": "real"},  # the score of the frame's match
        derived=True,
    ),
    # From an argument to the one before it on its `functor_path`.
    Table(
        "projections",
        Edges("PROJECTED_FROM", "Argument", "Argument"),
        {
            "source": "text",
            "target": "text",
            "kind": "label",  # attested, similar, or sibling for another frame of the same verb
            "origin": "text",  # the id of the argument with which the path begins
            "steps": "int",  # of the whole path
        },
        derived=True,
    ),
)
