from tests.collection import uncollected


def test_tests_that_pytest_would_pass_by_are_found(tmp_path, pytestconfig):
    for name in ("build/test_hidden.py", "stage/misnamed.py", "stage/test_seen.py"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text("def test_it(): ...")
    (tmp_path / "stage/samples.py").write_text("def sample(): ...")
    found = uncollected(tmp_path, pytestconfig.getini("norecursedirs"))
    assert [path.name for path in found] == ["test_hidden.py", "misnamed.py"]
