"""Django's CSRF token, masked as Django masks it, but with one call for randomness.

Django asks the system for each of the mask's 32 characters, and each call hands the interpreter to another
thread. On a busy server that was a tenth of the cost of a student's page.
"""

import secrets
from typing import Any

from django.http import HttpRequest
from django.middleware.csrf import CSRF_ALLOWED_CHARS, get_token
from django.utils.functional import SimpleLazyObject

_BASE = len(CSRF_ALLOWED_CHARS)


def form_token(request: HttpRequest) -> dict[str, Any]:
    """A context processor, which takes the place of Django's own."""
    return {"csrf_token": SimpleLazyObject(lambda: _token(request))}


def _token(request: HttpRequest) -> str:
    secret = request.META.get("CSRF_COOKIE")
    # Signing in sets the cookie for a year, and a session is far shorter, so it needs no renewing here.
    if not (secret and getattr(request, "user", None) and request.user.is_authenticated):
        return get_token(request)
    mask = [byte % _BASE for byte in secrets.token_bytes(len(secret))]
    cipher = [
        (CSRF_ALLOWED_CHARS.index(sign) + shift) % _BASE for sign, shift in zip(secret, mask, strict=True)
    ]
    return "".join([CSRF_ALLOWED_CHARS[index] for index in mask + cipher])
