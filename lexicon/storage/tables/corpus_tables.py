"""What was observed in corpora: sentences, verb occurrences, and their links."""

from lexicon.storage.tables.spec import Edges, Lists, Nodes, Reference, Table

TABLES = (
    Table(
        "corpora",
        Nodes("Corpus"),
        {
            "id": "text",  # its name
            "langs": "texts",
            "linked": "texts",  # the pairs of languages that were linked, as "cs en"
            "files": "texts",
            "licence": "text",
            "citation": "text",
            "settings": "text",  # JSON
        },
    ),
    Table(
        "sentences",
        Nodes(
            "Sentence",
            (Reference("corpus", "IN_CORPUS", "Corpus"),),
            identity=("corpus", "lang", "text"),
        ),
        {
            "id": "key",
            "corpus": "label",
            "lang": "label",
            "sent_id": "text",
            "text": "text",
            "tokens": "text",  # the forms of the words, joined by tabs
            "heads": "text",  # their HEADs in the same way; empty in a corpus from format 1
            "relations": "text",  # their DEPRELs
        },
    ),
    Table(
        "occurrences",
        Nodes(
            "Occurrence",
            (Reference("sentence", "IN_SENTENCE", "Sentence"),),
            identity=("sentence", "word"),
        ),
        {
            "id": "key",  # the verb's word key
            "sentence": "key",
            "corpus": "label",
            "lang": "label",
            "word": "int",
            "lemma": "label",
            "verb": "label",
            "voice": "label",
            "particle": "int",
            "aspect": "label",  # UD's Aspect of the verb; empty if it has none
        },
    ),
    Table(
        "dependents",
        Lists("occurrences", {"occurrence": "id"}, "dependent", ("word", "lemma", "form")),
        {
            "occurrence": "key",
            "slot": "int",  # numbers an occurrence's dependents from 1; the rest is model.Dependent
            "word": "int",
            "lemma": "label",
            "upos": "label",
            "relation": "label",
            "deprel": "label",
            "form": "label",
            "standing": "label",
            "cues": "label",
        },
    ),
    # One row and one edge for each linked pair; the source's language code sorts first.
    Table(
        "verb_links",
        Edges("ALIGNED_WITH", "Occurrence", "Occurrence"),
        {"source": "key", "target": "key", "score": "real"},
    ),
    Table(
        "dependent_links",
        Lists(
            "verb_links",
            {"source": "source", "target": "target"},
            "dependent",
            ("source_slot", "target_slot"),
        ),
        {
            "source": "key",
            "target": "key",
            "source_slot": "int",
            "target_slot": "int",
            "score": "real",
        },
    ),
    # A request to link two related languages by spelling, for want of parallel text.
    Table(
        "kinships",
        Nodes("Kinship"),
        {"id": "text", "source_lang": "text", "target_lang": "text"},
    ),
)
