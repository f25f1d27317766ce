"""The site's public address and the client's own, which a proxy or a local network would hide."""

from contextlib import suppress
from ipaddress import ip_address
from urllib.parse import urlsplit

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest
from django.utils.translation import gettext as _


def public_address(request: HttpRequest, path: str) -> str:
    """The address for other people's devices. Staff may use a name that only their computer knows."""
    return settings.BASE_URL + path if settings.BASE_URL else request.build_absolute_uri(path)


def warn_of_local_address(request: HttpRequest, address: str = "") -> None:
    """Warns before an address is handed out that would lead each student to their own device."""
    address = address or public_address(request, "/")
    if is_local(address):
        warning = _(
            "The address %(address)s opens only on this computer, so links and QR codes will not work on "
            "other devices. Start the server with “serve --network”, or set ZADACHNIK_BASE_URL."
        )
        messages.warning(request, warning % {"address": address})


def is_local(address: str) -> bool:
    host = urlsplit(address).hostname or ""
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host.rpartition(".")[2] == "localhost"


def client_address(request: HttpRequest) -> str | None:
    """The client's IP address, as the trusted proxies saw it.

    Each proxy appends the address that it heard from; what stands before those is the client's word.
    """
    if settings.PROXIES:
        with suppress(IndexError, ValueError):
            entry = request.headers.get("X-Forwarded-For", "").split(",")[-settings.PROXIES]
            return str(ip_address(_without_port(entry.strip())))
    return request.META.get("REMOTE_ADDR")


def _without_port(entry: str) -> str:
    if entry.startswith("["):
        return entry[1:].partition("]")[0]
    return entry.partition(":")[0] if entry.count(":") == 1 else entry
