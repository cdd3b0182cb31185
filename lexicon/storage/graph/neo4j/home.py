"""The folder of a server of our own: its settings, password, data and log."""

import os
import secrets
import subprocess
from pathlib import Path

from platformdirs import user_data_path

from lexicon.errors import LexiconError
from lexicon.storage.graph.neo4j.installation import QUIET, Installation

_MARK = "# The server of `valency neo4j start`. Settings that you add are kept."
_DEFAULTS = {
    "server.http.enabled": "false",
    "server.directories.import": "import",
    "dbms.security.auth_minimum_password_length": "1",
    # Neo4j's own defaults keep gigabytes of transaction logs, for backups that we do not make.
    "db.tx_log.preallocate": "false",
    "db.tx_log.rotation.retention_policy": "keep_none",
}


def home_folder(given: Path | None) -> Path:
    return (given or user_data_path("valency-lexicon") / "neo4j").expanduser().resolve()


def claim(home: Path) -> None:
    """Make the folder ours, unless it belongs to some other Neo4j."""
    path = _settings_path(home)
    if path.exists() and _MARK in path.read_text(encoding="utf-8", errors="replace"):
        return
    if path.exists() or (home / "data").exists():
        raise LexiconError(
            f"{home} holds data or settings that `valency neo4j start` did not make, and was left "
            "as it is. Name a new folder with --home; NEO4J_HOME names an installed Neo4j."
        )
    path.parent.mkdir(parents=True, exist_ok=True)
    lines = [_MARK, *(f"{key}={value}" for key, value in _DEFAULTS.items())]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")


def configure(home: Path, port: int, installation: Installation) -> None:
    """Set what keeps the server to this computer, whichever version last ran in the folder."""
    path = _settings_path(home)
    addresses = ("server.bolt.listen_address", "server.bolt.advertised_address")
    lines = path.read_text("utf-8").splitlines()
    lines = [line for line in lines if line.partition("=")[0].strip() not in (*addresses, *QUIET)]
    lines += [f"{key}=127.0.0.1:{port}" for key in addresses]
    lines += [f"{key}=false" for key in sorted(installation.settings)]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")


def _settings_path(home: Path) -> Path:
    return home / "conf" / "neo4j.conf"


def password_path(home: Path) -> Path:
    """Holds the password only if it was made up here."""
    return home / "password"


def password_of(home: Path) -> str:
    """NEO4J_PASSWORD, or else a password that is made up for a new server, and kept."""
    if password := os.environ.get("NEO4J_PASSWORD"):
        return password
    if not password_path(home).exists():
        if _has_run(home):
            raise LexiconError(f"Set NEO4J_PASSWORD to the password of the server in {home}.")
        _write_private(password_path(home), secrets.token_hex(12))
    return password_path(home).read_text(encoding="utf-8").strip()


def set_first_password(home: Path, java: list[str], password: str) -> None:
    if _has_run(home):
        return
    # In a file of arguments, because anyone on the computer can read a command line.
    arguments = home / "arguments"
    quoted = password.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n")
    _write_private(arguments, f'org.neo4j.cli.AdminTool dbms set-initial-password -- "{quoted}"')
    try:
        done = subprocess.run(
            [*java, f"@{arguments}"],
            env=os.environ | {"NEO4J_HOME": str(home), "NEO4J_CONF": str(home / "conf")},
            capture_output=True,
            check=False,
        )
    finally:
        arguments.unlink()
    if done.returncode:
        cause = (done.stderr + done.stdout).decode(errors="replace").replace(password, "...")
        raise LexiconError(f"Neo4j could not set its first password: {cause.strip()[:600]}")


def _has_run(home: Path) -> bool:
    return (home / "data" / "databases" / "system").exists()


def _write_private(path: Path, text: str) -> None:
    path.touch(mode=0o600)
    path.write_text(text + "\n", encoding="utf-8")
