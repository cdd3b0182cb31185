"""Senses: what a dictionary lists for a verb, with their roles and the words that fill them."""

from lexicon.model import content_id
from lexicon.storage.tables.spec import Edges, Nodes, Reference, Table


def sense_id(lang: str, headword: str, key: str) -> str:
    """The id of a verb's sense. It stays the same for as long as the sense keeps its key."""
    return content_id("sense", lang, headword, key)


TABLES = (
    # A user's sense-tagged occurrences. They are named as in the files, so they outlast a rebuild.
    Table(
        "sense_tags",
        Nodes("SenseTag"),
        {
            "id": "text",
            "corpus": "label",
            "lang": "label",
            "sent_id": "text",
            "word": "int",
            "tag": "text",
        },
    ),
    Table(
        "senses",
        Nodes("Sense", (Reference("verb", "HAS_SENSE", "Verb", inward=True),)),
        {
            "id": "text",
            "verb": "text",
            "lang": "label",
            "headword": "text",
            "key": "text",  # what marks it off: "entry:v-w311f1", "phrase:obj=place"; or nothing
            "number": "int",  # in the verb's entry, from 1
            "kind": "label",  # plain, idiom or light verb
            "label": "text",  # the headword, or the phrase as it is cited: "take place"
            "pattern": "text",  # its roles on one line: "ACT Nom  (PAT na+Acc | až+Fin)"
            "count": "int",
            "vallex_entry": "text",
            "gloss": "text",
            "manual": "bool",
            "checked": "bool",
            "marginal": "bool",  # rare beside the verb's other senses
            "examples": "ints",  # the ids of a few short occurrences
        },
        derived=True,
    ),
    Table(
        "roles",
        Nodes("Role", (Reference("sense", "HAS_ROLE", "Sense", inward=True),)),
        {
            "id": "text",  # "{sense}.{position}"
            "sense": "text",
            "lang": "label",
            "position": "int",
            "functor": "label",
            "functor_source": "label",  # as on an argument, or "phrase" for a word found fixed
            "functor_confidence": "real",
            "optional": "bool",
            "count": "int",
            "share": "real",  # of the sense's occurrences
            "forms": "texts",  # as model.argument_label writes them; the commonest first
            "form_shares": "reals",
            "word": "text",  # the lemma of a phrase's fixed word
        },
        derived=True,
    ),
    Table(
        "sense_instances",
        Edges("IN_SENSE", "Occurrence", "Sense"),
        {
            "occurrence": "key",
            "sense": "text",
            "vallex_entry": "label",
            "slots": "ints",  # for each role, the slot of the dependent that fills it, or 0
        },
        derived=True,
    ),
    Table(
        "realisations",
        Edges("REALISED_AS", "Sense", "Frame"),
        {
            "sense": "text",
            "frame": "text",
            "count": "int",
            "share": "real",
            "roles": "ints",  # for each argument, its role's position or 0
            "marginal": "bool",  # it has a form that the sense does not list
        },
        derived=True,
    ),
    Table(
        "role_arguments",
        Edges("EXPRESSED_BY", "Role", "Argument"),
        {"role": "text", "argument": "text", "count": "int"},
        derived=True,
    ),
    Table(
        "listings",
        Edges("LISTED_AS", "Sense", "VallexFrame"),
        {"sense": "text", "vallex_frame": "text"},
        derived=True,
    ),
    # The fillers that no derivation network has. Their `network` is empty.
    Table(
        "filler_lexemes",
        Nodes("Lexeme"),
        {"id": "text", "network": "label", "lang": "label", "lemma": "text", "upos": "label"},
        derived=True,
    ),
    Table(
        "argument_fillers",
        Edges("FILLS", "Lexeme", "Argument"),
        {"lexeme": "text", "argument": "text", "count": "int", "association": "real"},
        derived=True,
    ),
    Table(
        "role_fillers",
        Edges("TYPICAL_OF", "Lexeme", "Role"),
        {
            "lexeme": "text",
            "role": "text",
            "lemma": "text",
            "rank": "int",
            "count": "int",
            "association": "real",  # logDice
            "examples": "ints",
            # What verb and filler together become in each other language.
            "translation_langs": "texts",
            "translation_verbs": "texts",
            "translation_fillers": "texts",  # empty where the verb alone says both
            "translation_counts": "ints",
        },
        derived=True,
    ),
    Table(
        "aspect_pairs",
        Edges("ASPECT_PAIR", "Verb", "Verb"),
        {"source": "text", "target": "text", "aspect": "label", "score": "real"},
        derived=True,
    ),
)
