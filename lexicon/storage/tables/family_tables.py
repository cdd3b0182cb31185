"""Word families: networks of lexemes derived from one another."""

from lexicon.storage.tables.spec import Edges, Nodes, Reference, Table

TABLES = (
    Table(
        "networks",
        Nodes("Network"),
        {"id": "text", "lang": "label", "format": "text", "licence": "text", "citation": "text"},
    ),
    Table(
        "lexemes",
        Nodes("Lexeme", (Reference("network", "IN_NETWORK", "Network"),)),
        {"id": "text", "network": "label", "lang": "label", "lemma": "text", "upos": "label"},
    ),
    Table(
        "derivations",
        Edges("DERIVES", "Lexeme", "Lexeme"),
        {
            "base": "text",
            "derived": "text",
            "origin": "label",  # listed in a file, transferred, or extended by affix patterns
            "score": "real",
        },
    ),
)
