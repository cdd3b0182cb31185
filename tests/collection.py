"""Find the tests that pytest would pass by in silence."""

import re
from fnmatch import fnmatch


def uncollected(folder, skipped_folders):
    """The files that define tests, but have the wrong name or lie in a folder that is skipped."""

    def collected(path):
        folders = path.relative_to(folder).parts[:-1]
        skipped = any(fnmatch(name, pattern) for name in folders for pattern in skipped_folders)
        return path.name.startswith("test_") and not skipped

    return [
        path
        for path in sorted(folder.rglob("*.py"))
        if not collected(path) and re.search(r"^def test_", path.read_text("utf-8"), re.MULTILINE)
    ]
