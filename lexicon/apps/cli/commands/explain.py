from dataclasses import asdict

from lexicon.apps.cli import options
from lexicon.apps.cli.options import DEFAULT_DB, Format
from lexicon.apps.cli.terminal import printable, results, say


def explain(
    lemma: options.Lemma,
    lang: options.VerbLanguage,
    targets: options.Targets = None,
    via: options.Via = None,
    form: options.FormatOrEnding = None,
    output: options.Output = None,
    db: options.Db = DEFAULT_DB,
) -> None:
    """Show why each argument of a verb has its functor, and what speaks against it.

    With --to, show instead why each translation has its score.
    """
    from lexicon.apps.cli.explanations import explanation_lines, explanation_rows
    from lexicon.apps.cli.rows import write_json, write_rows
    from lexicon.dictionary.evidence import explain_translations
    from lexicon.dictionary.explanation import explain
    from lexicon.pipeline.stores import open_store

    form = options.format_for(form, output)
    if targets or via:
        with open_store(db) as store:
            rows = explain_translations(store, lemma, lang, targets, via or ())
        if not rows:
            say(f"No sense of {lemma} has a translation that way.")
        with results(output) as stream:
            write_rows(rows, form, stream)
        return
    with open_store(db) as store:
        explanations = explain(store, lemma, lang)
    with results(output) as stream:
        if form is Format.JSON:
            write_json(list(map(asdict, explanations)), stream)
        elif form is not Format.TEXT:
            write_rows(list(explanation_rows(explanations)), form, stream)
        else:
            stream.writelines(f"{printable(line)}\n" for line in explanation_lines(explanations))
