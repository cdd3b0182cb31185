import shutil
import tomllib

import pytest

from lexicon.weights import fitting, load_weights, path_of

NAMES = sorted(path.stem for path in path_of("links").parent.glob("*.toml"))


@pytest.fixture
def copy(tmp_path, monkeypatch):
    monkeypatch.setattr(fitting, "path_of", lambda name: tmp_path / f"{name}.toml")
    return lambda name: shutil.copy(path_of(name), fitting.path_of(name))


@pytest.mark.parametrize("name", NAMES)
def test_a_file_names_its_script_and_is_as_that_script_writes_it(name, copy):
    written, shipped = copy(name), path_of(name).read_text(encoding="utf-8")
    fitting.deliver(name, load_weights(name), write=True)
    assert written.read_text(encoding="utf-8") == shipped
    assert f"fit_{name}.py" in shipped
    assert path_of(name).with_name(f"fit_{name}.py").exists()


def test_weights_are_written_only_on_request_and_keep_the_other_groups(copy, capsys):
    written, fitted = copy("translations"), {"direct": {"prior": 1.5}}
    fitting.deliver("translations", fitted, write=False)
    assert tomllib.loads(capsys.readouterr().out) == fitted
    assert tomllib.loads(written.read_text(encoding="utf-8")) == load_weights("translations")
    fitting.deliver("translations", fitted, write=True)
    pivot = load_weights("translations")["pivot"]
    assert tomllib.loads(written.read_text(encoding="utf-8")) == {**fitted, "pivot": pivot}
