"""Make the change that an editor's page sends, and tell it how to undo that."""

import json
import threading
from dataclasses import asdict, dataclass, fields, replace
from typing import Any

from starlette.exceptions import HTTPException

from lexicon.apps.web.request import Answer, bad_request
from lexicon.apps.web.views.review import stamp
from lexicon.corrections.records import Correction, subject, validated
from lexicon.errors import LexiconError
from lexicon.pipeline.corrections import add_corrections, stored_corrections, undo_corrections
from lexicon.storage.graph.store import Store

MAX_BYTES = 200_000


@dataclass(frozen=True)
class Change:
    add: list[Correction]
    remove: list[str]
    """The ids of corrections to take back."""
    seen: list[str]
    """The stamps of the corrections that the editor knew of. Only those may be replaced."""


def read_change(body: bytes) -> Change:
    names = {field.name for field in fields(Correction)}
    try:
        sent: dict[str, Any] = json.loads(body)
        add, remove, seen = (list(sent.get(name, ())) for name in ("add", "remove", "seen"))
        for text in (*remove, *seen, *(value for each in add for value in each.values())):
            text.encode()
        return Change([validated(Correction(**each)) for each in add], remove, seen)
    except (ValueError, TypeError, AttributeError, RecursionError):
        raise bad_request(
            f"A change is JSON, whose `add` lists objects of texts: {', '.join(sorted(names))}."
        ) from None
    except LexiconError as error:
        raise bad_request(f"Not saved: {error}.") from None


class Editor:
    """Saves the changes of all windows, one after another."""

    def __init__(self, store: Store, author: str) -> None:
        self._store, self._author = store, author
        self._lock = threading.Lock()

    def save(self, change: Change) -> Answer:
        added = [replace(each, author=each.author or self._author) for each in change.add]
        subjects = {subject(each) for each in added}
        with self._lock:
            before = stored_corrections(self._store)
            touched = [c for c in before if c.id in change.remove or subject(c) in subjects]
            _refuse_unseen([c for c in touched if stamp(c) not in change.seen], added)
            # Adding comes first: if it is refused, nothing has been lost.
            try:
                unapplied = add_corrections(self._store, added) if added else []
            except LexiconError as error:
                raise bad_request(f"Not saved: {error}") from None
            if change.remove:
                undo_corrections(self._store, change.remove)
            after = stored_corrections(self._store)
        # A command may have written meanwhile, and its corrections are not ours to undo.
        kinds = {(each.kind, each.lang, each.verb) for each in added}
        new = [c for c in after if c not in before and (c.kind, c.lang, c.verb) in kinds]
        lost = [c for c in touched if c not in after]
        restored = {subject(each) for each in lost}
        return {
            "unapplied": [each.reason for each in unapplied],
            "undo": {
                "about": "; ".join(dict.fromkeys(f"{c.kind} of {c.verb}" for c in new + lost)),
                "add": [asdict(each) for each in lost],
                "remove": [each.id for each in new if subject(each) not in restored],
                "seen": [stamp(each) for each in new],
            },
        }


def _refuse_unseen(unseen: list[Correction], added: list[Correction]) -> None:
    """Refuse to overwrite what another window decided, unless the two agree."""
    wanted = {(subject(each), each.value, each.note) for each in added}
    for each in unseen:
        if (subject(each), each.value, each.note) not in wanted:
            raise HTTPException(
                409,
                f"Not saved: since this page was loaded, {each.author or 'someone'} chose "
                f"“{each.value}” here. The page now shows that; correct it again to replace it.",
            )
