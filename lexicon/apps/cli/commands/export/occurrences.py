from lexicon.apps.cli.options import DEFAULT_DB, Db, Lang, Output
from lexicon.apps.cli.terminal import results


def occurrences(lang: Lang, output: Output = None, db: Db = DEFAULT_DB) -> None:
    """Write each argument of each verb occurrence, as TSV."""
    from lexicon.apps.export.delimited import write_tsv
    from lexicon.apps.export.tables import OCCURRENCE_TABLES, occurrence_rows
    from lexicon.pipeline.stores import open_store

    with open_store(db) as store:
        rows = occurrence_rows(store.read(OCCURRENCE_TABLES), lang)
    with results(output) as stream:
        write_tsv(rows.columns, rows.iter_rows(), stream)
