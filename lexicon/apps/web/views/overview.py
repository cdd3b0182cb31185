"""What the lexicon holds."""

from lexicon.apps.web.request import Answer, PageRequest
from lexicon.apps.web.views.search import verb_index
from lexicon.dictionary.summary import summary

COMMONEST = 8


def overview(request: PageRequest) -> Answer:
    held = request.recall(summary)
    verbs = request.recall(verb_index).group_by("lang").head(COMMONEST)
    commonest = {lang: verbs.filter(lang=lang)["verb"].to_list() for lang in held["languages"]}
    return {**held, "commonest": commonest}
