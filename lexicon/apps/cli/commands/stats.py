from lexicon.apps.cli.options import DEFAULT_DB, Db, Format, FormatOrEnding, Output, format_for
from lexicon.apps.cli.terminal import results


def stats(form: FormatOrEnding = None, output: Output = None, db: Db = DEFAULT_DB) -> None:
    """Count what a lexicon holds, and list its sources."""
    from lexicon.apps.cli.rows import write_json, write_rows
    from lexicon.dictionary.summary import summary
    from lexicon.pipeline.stores import open_store

    form = format_for(form, output)
    with open_store(db) as store:
        counts = summary(store)
    languages = [{"lang": lang, **row} for lang, row in counts["languages"].items()]
    with results(output) as stream:
        if form is Format.JSON:
            write_json(counts, stream)
        elif form is not Format.TEXT:
            write_rows(languages, form, stream)
        else:
            for title, rows in (counts | {"languages": languages}).items():
                if isinstance(rows, list) and rows and title != "unsettled":
                    stream.write(f"{title.capitalize()}\n")
                    write_rows(rows, form, stream)
                    stream.write("\n")
            if not languages:
                stream.write("The lexicon has no corpus.\n")
            if names := ", ".join(row["name"] for row in counts["unsettled"]):
                stream.write(
                    f"Unsettled: after the change to {names}, only the verbs that it touches were "
                    "derived again.\n`valency project` settles all.\n"
                )
