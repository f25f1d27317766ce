"""How the site is reached: its public address, its host names and the proxies in front of it."""

import os
import re
from contextlib import suppress
from dataclasses import dataclass
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured

# Always allowed, because health checks ask by these names.
LOOPBACK_HOSTS = ("127.0.0.1", "localhost", "[::1]")
# Where `serve` listens unless it is told otherwise.
DEFAULT_PORT = 8000
_DEFAULT_PORTS = {"http": 80, "https": 443}


@dataclass(frozen=True)
class Exposure:
    base_url: str
    hosts: tuple[str, ...]
    proxies: int

    @property
    def is_behind_https_proxy(self) -> bool:
        return self.proxies > 0 and self.base_url.startswith("https://")


def find_exposure() -> Exposure:
    base_url, host = _parse_address(os.environ.get("ZADACHNIK_BASE_URL", "").strip())
    others = _parse_hosts(os.environ.get("ZADACHNIK_HOSTS", ""))
    proxies = os.environ.get("ZADACHNIK_PROXIES", "").strip() or "0"
    if not re.fullmatch("[0-9]", proxies):
        raise ImproperlyConfigured("ZADACHNIK_PROXIES must be the number of proxies before the site, 0 to 9.")
    if int(proxies) and not base_url:
        raise ImproperlyConfigured("ZADACHNIK_PROXIES needs the proxy's address in ZADACHNIK_BASE_URL.")
    return Exposure(base_url, tuple(filter(None, [*LOOPBACK_HOSTS, host, *others])), int(proxies))


def _parse_address(text: str) -> tuple[str, str]:
    """The address and its host, spelt as a browser sends them in Origin and Host."""
    if not text:
        return "", ""
    with suppress(ValueError):
        parts = urlsplit(text)
        is_bare = parts.path in ("", "/") and not re.search(r"[\s?#@]", text)
        if is_bare and parts.scheme in _DEFAULT_PORTS and parts.port != 0:
            host = _as_sent(parts.hostname or "")
            port = "" if parts.port in (None, _DEFAULT_PORTS[parts.scheme]) else f":{parts.port}"
            return f"{parts.scheme}://{host}{port}", host
    raise ImproperlyConfigured(
        "ZADACHNIK_BASE_URL must look like https://example.org or http://192.168.1.5:8000, with no path."
    )


def _parse_hosts(text: str) -> list[str]:
    try:
        return [_as_sent(name) for name in text.replace(",", " ").split()]
    except ValueError:
        raise ImproperlyConfigured(
            "ZADACHNIK_HOSTS must look like example.org,192.168.1.5: no scheme, port or wildcard."
        ) from None


def _as_sent(host: str) -> str:
    if re.fullmatch(r"\[?[0-9a-f]*:[0-9a-f]*:[0-9a-f:.]*\]?", host.lower()):
        return f"[{host.lower().strip('[]')}]"
    name = host.lower().encode("idna").decode("ascii")
    if not re.fullmatch(r"[a-z0-9-]+(\.[a-z0-9-]+)*", name):
        raise ValueError(host)
    return name
