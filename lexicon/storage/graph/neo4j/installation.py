"""Finding the jars of a Neo4j server, and a Java that can run them."""

import os
import re
import shutil
import subprocess
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import BadZipFile, ZipFile

from filelock import FileLock
from platformdirs import user_cache_path

from lexicon.errors import LexiconError

VERSION = "5.26.30"
QUIET = (
    "dbms.usage_report.enabled",
    "dbms.fleet_manager.enabled",
    "server.fleet_discovery.enabled",
)
"""Settings that make a server report to its maker, or announce itself on the local network."""

_OLDEST_JAVA = 17
_SERVICE = "META-INF/services/org.neo4j.server.startup.EntryPoint"
_OPENED = ("java.nio", "java.io", "sun.nio.ch")
_COPY = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies"
_POM = f"""\
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>valency</groupId><artifactId>server</artifactId><version>1</version>
  <dependencies><dependency>
    <groupId>org.neo4j</groupId><artifactId>neo4j</artifactId><version>{VERSION}</version>
  </dependency></dependencies>
</project>
"""


@dataclass(frozen=True)
class Installation:
    java: list[str]
    """The command that runs a class of Neo4j's."""
    entry_point: str
    """The class that is the server."""
    settings: frozenset[str]
    """Those of `QUIET` that this version knows; it refuses to start with any other."""


def find_installation(say: Callable[[str], None]) -> Installation:
    """An installed Neo4j, or else the one that Maven fetches, with a Java that can run it."""
    jars = next(filter(_is_recent, _installations()), None)
    if jars is None:
        _java(_OLDEST_JAVA, f"Neo4j {VERSION}")  # before a download that would be in vain
        jars = _fetched(say)
    entry_point, oldest_java = _entry_point(jars)
    opens = [f"--add-opens=java.base/{package}=ALL-UNNAMED" for package in _OPENED]
    java = _java(oldest_java, f"The Neo4j in {jars}")
    return Installation(
        [java, *opens, "-Dfile.encoding=UTF-8", "-cp", str(jars.absolute() / "*")],
        entry_point,
        _known_settings(jars),
    )


def _archives(jars: Path, pattern: str) -> Iterator[ZipFile]:
    for jar in sorted(jars.glob(pattern)):
        try:
            with ZipFile(jar) as archive:
                yield archive
        except BadZipFile as error:
            raise LexiconError(f"{jar} is damaged. Install Neo4j again.") from error


def _entry_point(jars: Path) -> tuple[str, int]:
    """The class that the jars name as their server, and the Java that it was compiled for."""
    found = []
    for archive in _archives(jars, "neo4j-*.jar"):
        with suppress(KeyError):
            for name in re.findall(r"^[\w.]+", archive.read(_SERVICE).decode(), re.MULTILINE):
                header = archive.read(name.replace(".", "/") + ".class")[:8]
                found.append((name, int.from_bytes(header[6:]) - 44))
    if not found:
        raise LexiconError(f"The jars in {jars} hold no Neo4j server. Check NEO4J_HOME.")
    # An Enterprise Edition names both, and its own needs a licence agreement.
    return min(found, key=lambda entry: "Community" not in entry[0])


def _known_settings(jars: Path) -> frozenset[str]:
    """A setting's name stands in the class that declares it."""
    known = set()
    for pattern in ("neo4j-configuration-*.jar", "*fleet*.jar"):
        for archive in _archives(jars, pattern):
            for name in archive.namelist():
                if name.endswith(".class"):
                    code = archive.read(name)
                    known |= {setting for setting in QUIET if setting.encode() in code}
    return frozenset(known)


def _java(oldest: int, needing: str) -> str:
    """The Java of JAVA_HOME or else of PATH, if it is recent enough."""
    home = os.environ.get("JAVA_HOME")
    faults = []
    for java in filter(
        None, (home and shutil.which("java", path=Path(home, "bin")), shutil.which("java"))
    ):
        answer = subprocess.run([java, "-version"], capture_output=True, check=False).stderr
        if not (version := re.search(rb'version "(?:1\.)?(\d+)', answer)):
            said = " ".join(answer.decode(errors="replace").split())
            faults.append(f", but {java} does not run ({said[:300]})")
        elif int(version[1]) < oldest:
            faults.append(f", but {java} is Java {int(version[1])}")
        else:
            return java
    raise LexiconError(
        f"{needing} needs Java {oldest} or later{''.join(faults[:1])}. Install it, or set "
        "JAVA_HOME. The embedded store needs none."
    )


def _installations() -> Iterator[Path]:
    if home := os.environ.get("NEO4J_HOME"):
        yield Path(home, "lib")
    if script := shutil.which("neo4j"):
        root = Path(script).resolve().parent.parent
        # Where an archive, Homebrew and a Linux package put them.
        yield from (root / "lib", root / "libexec" / "lib", root / "share" / "neo4j" / "lib")


def _is_recent(jars: Path) -> bool:
    versions = (re.match(r"neo4j-kernel-(\d+)\.(\d+)", jar.name) for jar in jars.glob("neo4j-*"))
    return any((int(found[1]), int(found[2])) >= (5, 26) for found in versions if found)


def _fetched(say: Callable[[str], None]) -> Path:
    cache = user_cache_path("valency-lexicon", ensure_exists=True)
    jars = cache / f"neo4j-{VERSION}"
    with FileLock(cache / "neo4j.lock"):
        if not _is_recent(jars):
            _fetch(jars, say)
    return jars


def _fetch(jars: Path, say: Callable[[str], None]) -> None:
    maven = shutil.which("mvn")
    if maven is None:
        raise LexiconError(
            "Neither Neo4j 5.26 or later nor Maven was found. Install Neo4j and set NEO4J_HOME, "
            "or install Maven (mvn), which can fetch it."
        )
    say(f"Fetching Neo4j {VERSION} (GPL-3.0, about 125 MB) with Maven, this once.")
    with TemporaryDirectory(dir=jars.parent) as scratch:
        Path(scratch, "pom.xml").write_text(_POM, encoding="utf-8")
        command = [maven, "-B", "-q", _COPY, "-DincludeScope=runtime", "-DoutputDirectory=lib"]
        done = subprocess.run(command, cwd=scratch, capture_output=True, check=False)
        if done.returncode:
            output = (done.stdout + done.stderr).decode(errors="replace")
            cause = re.search(r"\[ERROR\] (.+)", output)
            raise LexiconError(f"Maven could not fetch Neo4j: {cause[1] if cause else output}")
        shutil.rmtree(jars, ignore_errors=True)
        Path(scratch, "lib").rename(jars)
