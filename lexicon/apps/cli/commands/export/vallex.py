from lexicon.apps.cli.commands.export.dictionary import Checked
from lexicon.apps.cli.options import DEFAULT_DB, Db, Lang, Output
from lexicon.apps.cli.terminal import results, say
from lexicon.errors import LexiconError


def vallex(
    lang: Lang, checked: Checked = False, output: Output = None, db: Db = DEFAULT_DB
) -> None:
    """Write a language's frames and their functors, as PDT-Vallex XML."""
    from lexicon.apps.export.edition import checked_frames, provenance
    from lexicon.apps.export.vallex import VALLEX_TABLES, vallex_entries, write_vallex
    from lexicon.pipeline.stores import open_store

    with open_store(db) as store:
        tables, sources = store.consistently(lambda: (store.read(VALLEX_TABLES), provenance(store)))
        if checked:
            kept = tables.frames["id"].is_in(checked_frames(store, lang))
            if not kept.any():
                raise LexiconError(f"Nothing in {lang} is checked yet; see `valency correct`.")
            tables = tables.having(frames=tables.frames.filter(kept))
    entries = vallex_entries(tables, lang)
    if not (tables.arguments.filter(lang=lang)["functor_source"] != "default").any():
        say(f"No Vallex reaches {lang}, so its functors are guessed from relations and forms.")
    with results(output) as stream:
        write_vallex(entries, lang, sources, stream)
