"""What the layers in pyproject.toml leave unchecked."""

import tomllib

import grimp
import networkx
import pytest

from tests.conftest import ROOT


@pytest.fixture(scope="module")
def imports():
    """With those inside functions and under TYPE_CHECKING."""
    return grimp.build_graph("lexicon", "loaders", cache_dir=None)


def test_every_module_has_a_layer(imports):
    """The linter's own `exhaustive` does not look inside `apps`, `frames` and `storage`."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    levels = project["tool"]["importlinter"]["contracts"][0]["layers"]
    layers = {f"lexicon.{name.strip()}" for level in levels for name in level.split("|")}
    groups = {layer.rpartition(".")[0] for layer in layers}
    members = {member for group in groups for member in imports.find_children(group)}
    assert members - layers - groups == {"lexicon.__main__"}


def test_no_files_import_each_other_in_a_circle(imports):
    graph = networkx.DiGraph(
        {module: imports.find_modules_directly_imported_by(module) for module in imports.modules}
    )
    circles = [each for each in networkx.strongly_connected_components(graph) if len(each) > 1]
    assert circles == []
