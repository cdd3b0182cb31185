"""How the forms of one language's arguments correspond to another's."""

from collections import defaultdict

from lexicon.graph.store import Store
from lexicon.model import argument_label, split_label
from lexicon.web.request import Answer, PageRequest

_PER_PAGE = 24
_COLUMNS = 24


def forms(request: PageRequest) -> Answer:
    lang, target_lang = request.lang("lang"), request.lang("target_lang")
    page, relation = request.page(_PER_PAGE), request.text("deprel")
    table = request.recall(_correspondences, lang, target_lang)
    labels = [label for label in table if relation in ("", split_label(label)[0])]
    shown = {label: table[label] for label in labels[page.start : page.stop]}
    return {
        "lang": lang,
        "target_lang": target_lang,
        **page.among(len(labels)),
        "deprels": list(dict.fromkeys(split_label(label)[0] for label in table)),
        "columns": _columns(list(shown.values())),
        "rows": [
            {"form": label, "count": sum(targets.values()), "targets": targets}
            for label, targets in shown.items()
        ],
    }


def _correspondences(store: Store, lang: str, target_lang: str) -> dict[str, dict[str, int]]:
    """For each form, its counterparts and their counts; at both levels, the commonest first."""
    table: dict[str, dict[str, int]] = defaultdict(dict)
    rows = store.ask("internal/web-forms", lang=lang, target_lang=target_lang)
    for row in sorted(rows, key=lambda r: (-r["count"], r["target_deprel"], r["target_form"])):
        target = argument_label(row["target_deprel"], row["target_form"])
        table[argument_label(row["deprel"], row["form"])][target] = row["count"]
    return dict(sorted(table.items(), key=lambda item: (-sum(item[1].values()), item[0])))


def _columns(rows: list[dict[str, int]]) -> list[str]:
    """Each row's favourite, in the rows' order so that a diagonal shows; then the next best."""
    shares: dict[str, float] = defaultdict(float)
    for targets in rows:
        total = sum(targets.values())
        for target, count in targets.items():
            shares[target] += count / total
    favourites = [next(iter(targets)) for targets in rows]
    others = sorted(shares, key=lambda target: -shares[target])
    return list(dict.fromkeys(favourites + others))[:_COLUMNS]
