from pathlib import Path

from tests.releases.interface import interface


def test_all_that_was_released_is_still_there():
    released = set(Path(__file__).with_name("interface.txt").read_text("utf-8").splitlines())
    assert "valency lookup --from" in released
    assert sorted(released - interface()) == []
