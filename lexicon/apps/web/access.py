"""Who may read the web dictionary, and who may correct the lexicon through it."""

import ipaddress
import secrets
from dataclasses import dataclass, field

from starlette.exceptions import HTTPException
from starlette.requests import HTTPConnection

LOOPBACK = "127.0.0.1"

POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'"
)
HEADERS = {
    "Content-Security-Policy": f"{POLICY}; frame-ancestors 'none'",
    "Cache-Control": "no-cache",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}

_OWN_NAMES = (LOOPBACK, "localhost", "::1")
_PROXY_HEADERS = ("forwarded", "x-forwarded-for", "x-forwarded-host", "x-real-ip", "via")


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


@dataclass(frozen=True)
class Access:
    """How the dictionary is offered. By default it is read-only, and for this machine alone."""

    host: str | None = None
    """The address to listen on, if the dictionary is shared."""
    names: tuple[str, ...] = ()
    """The host names under which others reach it."""
    editor: str | None = None
    """The author of corrections, if they are taken."""
    token: str = field(default_factory=secrets.token_urlsafe, repr=False)
    """A secret that only the dictionary's own pages can read, and that a correction must carry."""

    @property
    def shared(self) -> bool:
        return bool(self.host or self.names)

    @property
    def local(self) -> bool:
        return is_loopback(self.host or LOOPBACK) and not self.names

    def check_name(self, request: HTTPConnection) -> None:
        """Refuse an unknown host name: another site could point its own at this machine."""
        host = self.host or LOOPBACK
        if not self.names and not is_loopback(host):
            return
        name = _without_port(request.headers.get("host", "")).lower()
        if name not in {known.lower() for known in (*_OWN_NAMES, host, *self.names)}:
            raise HTTPException(
                400,
                f"This server does not answer to the name “{name}”. "
                "Whoever runs it can allow a name with --allow-host.",
            )

    def check_editor(self, request: HTTPConnection) -> None:
        """Refuse a correction, unless one of our own pages sent it from this machine."""
        headers = request.headers
        own_origin = f"http://{headers.get('host')}"
        if any(name in headers for name in _PROXY_HEADERS):
            raise HTTPException(403, "Corrections are not taken through a proxy.")
        if headers.get("origin", own_origin) != own_origin or headers.get(
            "sec-fetch-site", "same-origin"
        ) not in ("same-origin", "none"):
            raise HTTPException(403, "Corrections are not taken from other sites.")
        if not secrets.compare_digest(headers.get("x-token", "").encode(), self.token.encode()):
            raise HTTPException(403, "This page is from another run of the server. Reload it.")


def _without_port(host: str) -> str:
    return host[1:].partition("]")[0] if host.startswith("[") else host.partition(":")[0]
