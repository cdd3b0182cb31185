"""The embedded store."""

import threading
from collections.abc import Collection, Mapping
from contextlib import AbstractContextManager, ExitStack, nullcontext
from pathlib import Path
from typing import TYPE_CHECKING

import ladybug

from lexicon.errors import LexiconError
from lexicon.storage.graph.embedded import engine
from lexicon.storage.graph.embedded.folder import (
    Manifest,
    check_vacant,
    migrated_path,
    read_manifest,
)
from lexicon.storage.graph.embedded.index import index_path, is_sound, sound_index
from lexicon.storage.graph.generations import ManifestStore
from lexicon.storage.graph.migration import Derive
from lexicon.storage.graph.store import Row, Writing, no_lexicon

if TYPE_CHECKING:
    from lexicon.storage.tables.partitions import Partitions


class EmbeddedStore(ManifestStore[Manifest]):
    def __init__(self, folder: Path, *, create: bool, derive: Derive) -> None:
        super().__init__(folder)
        self._folder = folder.absolute()
        self._lock = threading.RLock()
        self._open: tuple[Manifest, ladybug.Database] | None = None
        self._whole: tuple[Manifest, Path] | None = None
        self._derive = derive
        self._migrated: tuple[Manifest, Path] | None = None
        self._temporary = ExitStack()
        if read_manifest(folder) is None:
            if not create:
                raise no_lexicon(folder)
            check_vacant(folder)

    def _manifest(self) -> Manifest | None:
        return read_manifest(self._folder)

    def _run(
        self, manifest: Manifest, text: str, parameters: Mapping[str, object], seconds: float
    ) -> list[Row]:
        try:
            return engine.run(self._database(manifest), text, parameters, seconds)
        except RuntimeError as error:
            raise LexiconError(f"The query failed: {error}") from error

    def _run_foreign(
        self, manifest: Manifest, text: str, parameters: Mapping[str, object], seconds: float
    ) -> list[Row]:
        from lexicon.storage.graph.embedded.isolation import run_isolated

        return run_isolated(self._whole_index(manifest), text, parameters, seconds)

    def _database(self, manifest: Manifest) -> ladybug.Database:
        with self._lock:
            if self._open is None or self._open[0] != manifest:
                path = sound_index(*self._readable(manifest)) or self._whole_index(manifest)
                # Other threads may still use the last database; it closes when they let go.
                self._open = manifest, engine.open_database(path)
            return self._open[1]

    def _whole_index(self, manifest: Manifest) -> Path:
        """An index that is not patched, and so is safe for any statement."""
        with self._lock:
            if self._whole is None or self._whole[0] != manifest:
                folder, current = self._readable(manifest)
                if not is_sound(path := index_path(folder, current)):
                    from lexicon.storage.graph.embedded.writing import restore_index

                    path = restore_index(folder, current, self._scratch)
                self._whole = manifest, path
            return self._whole[1]

    def _tables(
        self, manifest: Manifest, names: Collection[str]
    ) -> AbstractContextManager["Partitions"]:
        from lexicon.storage.graph.embedded.files import stored_files

        return nullcontext(stored_files(*self._readable(manifest), names))

    def _readable(self, manifest: Manifest) -> tuple[Path, Manifest]:
        """The lexicon's own folder and manifest, or those of its migrated copy."""
        if manifest.current:
            return self._folder, manifest
        with self._lock:
            if self._migrated is None or self._migrated[0] != manifest:
                copy = migrated_path(self._folder, manifest)
                if read_manifest(copy) is None:
                    from lexicon.storage.graph.embedded.writing import migrate_copy

                    copy = migrate_copy(self._folder, manifest, self._derive, self._scratch)
                self._migrated = manifest, copy
            copy = self._migrated[1]
        if (current := read_manifest(copy)) is None:
            raise no_lexicon(copy)
        return copy, current

    def _scratch(self) -> Path:
        """A folder that lasts until the store is closed."""
        from tempfile import TemporaryDirectory

        scratch = TemporaryDirectory(prefix="valency-", ignore_cleanup_errors=True)
        return Path(self._temporary.enter_context(scratch))

    def writing(self) -> AbstractContextManager[Writing]:
        from lexicon.storage.graph.embedded.writing import writing_folder

        return writing_folder(self._folder)

    def close(self) -> None:
        self._open = self._whole = self._migrated = None
        self._temporary.close()
