from lexicon.apps.cli.options import DEFAULT_DB, Db, From, Output, To
from lexicon.apps.cli.terminal import results


def links(source: From, target: To, output: Output = None, db: Db = DEFAULT_DB) -> None:
    """Write the verb and argument links of each sentence pair, as TSV."""
    from lexicon.apps.export.delimited import write_tsv
    from lexicon.apps.export.tables import LINK_TABLES, link_rows
    from lexicon.pipeline.stores import open_store

    with open_store(db) as store:
        rows = link_rows(store.read(LINK_TABLES), source, target)
    with results(output) as stream:
        write_tsv(rows.columns, rows.iter_rows(), stream)
