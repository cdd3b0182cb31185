"""Read a small lexicon's senses as a dictionary would print them."""

import polars as pl


def senses(tables, verb):
    """Each sense's count and pattern, in the entry's order."""
    return tables.senses.filter(headword=verb).sort("number")["count", "pattern"].rows()


def sense_of(tables, sent_id, lang="cs"):
    """The row of a clause's sense, with the clause's own `entry` and `slots`."""
    sentence = tables.sentences.filter(sent_id=sent_id, lang=lang)["id"].item()
    own = tables.sense_instances.filter(occurrence=sentence + 1)
    own = own.select("slots", id="sense", entry="vallex_entry")
    return own.join(tables.senses, on="id").row(named=True, by_predicate=pl.lit(True))


def role(tables, verb, functor, number=1):
    sense = tables.senses.filter(headword=verb, number=number)["id"].item()
    return tables.roles.filter(sense=sense, functor=functor).row(0, named=True)


def varied(line, count):
    """The line with a different number for `#` each time."""
    return [line.replace("#", str(number)) for number in range(count)]
