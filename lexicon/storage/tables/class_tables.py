"""Which senses translate each other, and the synonym classes that they form."""

from lexicon.storage.tables.spec import Edges, Nodes, Table

TABLES = (
    # Direct links only, in both directions. A pivot is a path of them.
    Table(
        "meanings",
        Edges("MEANS", "Sense", "Sense"),
        {
            "source": "text",
            "target": "text",
            "kind": "label",  # attested, similar in spelling and shape, or manual
            "manual": "bool",  # a person accepted it, whatever its kind
            "count": "int",
            "score": "real",  # the chance that a dictionary would list the pair
            "weight": "real",  # the count, with each link counted by its confidence
            # The weight's share of the source's in the target's language, and the other way round.
            "probability": "real",
            "reverse_probability": "real",
            # The same, as shares of all the senses that have the source's or the target's label.
            "verb_probability": "real",
            "verb_reverse_probability": "real",
            "mapping": "ints",  # for each source role, the target's position or 0
            "fillers": "texts",  # the commonest nouns in the source's roles, but for the subject
            # Where a phrase's fixed word answers a free role of the other end, that role's
            # commonest word: *podat žalobu* is *file* only with *lawsuit*.
            "source_filler": "text",
            "target_filler": "text",
            "source_examples": "ints",  # the ids of short occurrences,
            "target_examples": "ints",  # and of their counterparts
            "example_keys": "ints",  # equal for source examples with the same sentence and word
        },
        derived=True,
    ),
    Table(
        "classes",
        Nodes("Class"),
        {
            "id": "text",
            "label": "text",  # its most central sense in each of a few languages
            "size": "int",
            "langs": "texts",
            "roles": "texts",  # for each role, the functor that most members give it
        },
        derived=True,
    ),
    Table(
        "class_members",
        Edges("IN_CLASS", "Sense", "Class"),
        {
            "sense": "text",
            "synonym_class": "text",
            "roles": "ints",  # for each role of the sense, the position of the class's role or 0
            "score": "real",  # of the sense's best link to another member
        },
        derived=True,
    ),
)
