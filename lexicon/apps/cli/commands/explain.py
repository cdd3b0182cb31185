from dataclasses import asdict

from lexicon.apps.cli import options
from lexicon.apps.cli.options import DEFAULT_DB, Format
from lexicon.apps.cli.rows import print_rows
from lexicon.apps.cli.terminal import print_lines, printable, say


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
    from lexicon.dictionary.functor_explanation import explain
    from lexicon.dictionary.score_explanation import explain_translations
    from lexicon.pipeline.stores import open_store

    form = options.format_for(form, output)
    if targets or via:
        with open_store(db) as store:
            rows = explain_translations(store, lemma, lang, targets, via or ())
        if not rows:
            say(f"No sense of {lemma} has a translation that way.")
        print_rows(rows, form, output)
        return
    with open_store(db) as store:
        explanations = explain(store, lemma, lang)
    if form is Format.TEXT:
        print_lines(map(printable, explanation_lines(explanations)), output)
    elif form is Format.JSON:
        print_rows([asdict(each) for each in explanations], form, output)
    else:
        print_rows(list(explanation_rows(explanations)), form, output)
