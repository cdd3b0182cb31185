import pytest


@pytest.mark.parametrize(
    "command",
    [
        "select cs=in.txt",
        "evaluate frames in.txt cs=other.conllu",
        "evaluate functors in.txt --lang cs",
        "evaluate lexicon cs=other.conllu --vallex cs=in.txt",
        "evaluate obliques cs=in.txt",
        "evaluate pivot --from cs --to de --gold in.txt",
    ],
)
def test_an_input_is_never_the_output(command, valency, tmp_path):
    (tmp_path / "in.txt").write_text("# precious\n")
    done = valency(*command.split(), "-o", "./in.txt", cwd=tmp_path, fails=True)
    assert "is an input" in done.stderr
    assert (tmp_path / "in.txt").read_text() == "# precious\n"
