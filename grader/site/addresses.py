"""The two ends of a request, which a proxy or a classroom's network would otherwise hide."""

from contextlib import suppress
from ipaddress import ip_address

from django.conf import settings
from django.http import HttpRequest


def public_address(request: HttpRequest, path: str) -> str:
    """For other people's devices: staff may have opened the site by a name that only their computer knows."""
    return settings.BASE_URL + path if settings.BASE_URL else request.build_absolute_uri(path)


def client_address(request: HttpRequest) -> str | None:
    """Each proxy appends the address that it heard from; what stands before those is the client's word."""
    if settings.PROXIES:
        with suppress(IndexError, ValueError):
            entry = request.headers.get("X-Forwarded-For", "").split(",")[-settings.PROXIES]
            return str(ip_address(_without_port(entry.strip())))
    return request.META.get("REMOTE_ADDR")


def _without_port(entry: str) -> str:
    if entry.startswith("["):
        return entry[1:].partition("]")[0]
    return entry.partition(":")[0] if entry.count(":") == 1 else entry
