import os
from pathlib import Path

import pytest
from hypothesis import settings

from tests.collection import uncollected

ROOT = Path(__file__).parents[1]

pytest_plugins = [
    f"tests.fixtures.{path.stem}" for path in sorted((ROOT / "tests" / "fixtures").glob("*.py"))
]

settings.register_profile("seeded", derandomize=True, max_examples=60, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def missing():
    """Skip a test whose tool is missing; in CI, where every tool is installed, fail it."""
    return pytest.fail if os.environ.get("CI") else pytest.skip


@pytest.fixture(scope="session")
def data():
    """Public treebanks and gold data, which their licences keep out of the repository."""
    if named := os.environ.get("VALENCY_PUBLIC_DATA"):
        if not Path(named).is_dir():
            pytest.fail(f"VALENCY_PUBLIC_DATA names {named}, which is no folder")
        return Path(named).resolve()
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the public data is not at ../shared/data, and VALENCY_PUBLIC_DATA is not set")
    return folder


def pytest_sessionstart(session):
    """Refuse to run while a file of tests lies where pytest would pass it by."""
    if hidden := uncollected(ROOT / "tests", session.config.getini("norecursedirs")):
        raise pytest.UsageError(f"These tests would never run: {', '.join(map(str, hidden))}")
