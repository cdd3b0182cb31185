import shlex

from lexicon.apps.cli.options import Db
from lexicon.apps.cli.terminal import say

_NEXT = (
    'lookup "líbit se" --from cs --to en',
    "lookup wait --from en",
    "explain warten --lang de",
    "query",
    "serve",
)


def demo(db: Db = "demo.valency") -> None:
    """Build a small four-language lexicon, and look a verb up through a pivot."""
    from lexicon.apps.cli.entries.by_sense import screen_lines
    from lexicon.apps.cli.entries.styles import show_text
    from lexicon.apps.cli.sources import report
    from lexicon.apps.demo.tables import sample_tables
    from lexicon.dictionary.lookup import Lookup, look_up_senses
    from lexicon.dictionary.parameters import Limits
    from lexicon.pipeline.changes import add_sources
    from lexicon.pipeline.stores import open_store

    with open_store(db, create=True) as store:
        report(add_sources(store, sample_tables()), db)
        say("\nCzech and German are each linked to English alone, and only Czech has a Vallex:")
        say("\n$ valency lookup čekat --from cs --to de --via en\n")
        verbs = look_up_senses(store, Lookup("čekat", "cs", ["de"], ["en"]), Limits(examples=1))
        lines, _ = screen_lines(verbs, "čekat")
        show_text("\n".join(lines))
    say("\nTry next:")
    for command in _NEXT:
        say(f"  valency {command} --db {shlex.quote(db)}")
