"""The compose file, as far as it can be checked without a Docker engine."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

ROOT = Path(__file__).parents[2]


def run(*command, password=""):
    environment = os.environ | {"NEO4J_PASSWORD": password}
    return subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)


@pytest.fixture
def config(missing):
    programs = (["docker", "compose"], ["docker-compose"])
    found = [p for p in programs if shutil.which(p[0]) and not run(*p, "version").returncode]
    if not found:
        missing("docker compose is not installed")
    options = ("-f", "docker/compose.yaml", "--profile", "tool", "--profile", "serve", "config")
    return lambda password: run(*found[0], *options, password=password)


@pytest.mark.slow
def test_it_is_valid_and_needs_a_password(config):
    done = config("long/enough")
    assert done.returncode == 0, done.stderr
    assert "FIRST_PASSWORD: long/enough" in done.stdout and "NEO4J_AUTH" not in done.stdout
    assert done.stdout.count("127.0.0.1") == 3
    assert "Set NEO4J_PASSWORD" in config("").stderr


def test_the_image_copies_files_that_exist():
    lines = re.findall(r"^COPY (.*) \S+$", (ROOT / "docker/Dockerfile").read_text(), re.MULTILINE)
    names = " ".join(lines).split()
    assert {"lexicon", "loaders", "queries"} < set(names)
    assert all((ROOT / name).exists() for name in names)


@pytest.mark.skipif(sys.platform != "linux", reason="the image's commands are those of Linux")
def test_what_the_tool_writes_belongs_to_the_owner_of_the_folder():
    owner = os.geteuid() or 4321
    with TemporaryDirectory() as name:  # pytest's own folders are closed to other users
        (tool := Path(name, "valency")).write_text('#!/bin/sh\ntouch "$1"\n')
        tool.chmod(0o755)
        os.chown(name, owner, -1)
        environment = os.environ | {"PATH": f"{name}:{os.environ['PATH']}"}
        command = ["sh", ROOT / "docker/entrypoint.sh", "an output"]
        subprocess.run(command, cwd=name, env=environment, check=True)
        assert Path(name, "an output").stat().st_uid == owner
