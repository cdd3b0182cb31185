"""What people have corrected, and what their corrections replaced in the corpora."""

from lexicon.storage.tables.spec import Edges, Nodes, Table

TABLES = (
    Table(
        "corrections",
        Nodes("Correction"),
        {
            "id": "text",
            "position": "int",  # corrections apply in this order
            "kind": "text",
            "lang": "text",
            "verb": "text",  # `verb` and `item` follow any renaming of a headword,
            "item": "text",
            "written_verb": "text",  # and these two stay as their author gave them
            "written_item": "text",
            "value": "text",
            "author": "text",
            "date": "text",
            "note": "text",
            "anchors": "text",  # JSON; see corrections.senses.Anchor
            "written_senses": "text",  # `item` and `value`, if they named a sense by its number
        },
    ),
    # The next three let a correction be undone without reading its corpus again.
    Table(
        "renamings",
        Edges("RENAMED_BY", "Occurrence", "Correction"),
        {"occurrence": "key", "correction": "text", "verb": "label", "lemma": "label"},
    ),
    Table(
        "withdrawn_links",
        Edges("WITHDRAWN_LINK", "Occurrence", "Occurrence"),
        {
            "source": "key",
            "target": "key",
            "score": "real",
            "source_slots": "ints",  # its rows of dependent_links
            "target_slots": "ints",
            "slot_scores": "reals",
        },
    ),
    Table(
        "manual_links",
        Edges("MANUAL_LINK", "Occurrence", "Occurrence"),
        {"source": "key", "target": "key", "correction": "text"},
    ),
)
