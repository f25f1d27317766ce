"""The QR code that leads from a ticket to the staff's page of it."""

import re
from contextlib import suppress
from urllib.parse import urlsplit

import segno
from django.conf import settings
from django.urls import reverse

from grader.config.exposure import DEFAULT_PORT
from grader.exams.models import Exam, Ticket
from grader.web.addresses import is_local
from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.printing.typesetting import CANNOT_PRINT

# A longer one would make the code too fine to scan at its printed size.
MAX_ADDRESS = 120

_LOCAL = f"http://127.0.0.1:{DEFAULT_PORT}"
# Choosing the best of the eight masks takes longer than typesetting the ticket, and any of them is valid.
_MASK = 2


def site_address(exam: Exam, offered: str = "") -> str:
    """The address for the QR codes. An approved exam keeps its first, unless no phone could open that."""
    addresses, approved_at = exam.printed_addresses, exam.approved_at
    offered = offered or settings.BASE_URL
    if approved_at and (kept := addresses.filter(approved_at=approved_at).first()):
        if offered and is_local(kept.url) and not is_local(address := check_address(offered)):
            addresses.filter(pk=kept.pk, url=kept.url).update(url=address)
            kept.refresh_from_db()
        return kept.url
    if not offered:
        # Only a guess, so it is not kept.
        return _LOCAL
    address = check_address(offered)
    if approved_at is None:
        return address
    return addresses.get_or_create(approved_at=approved_at, defaults={"url": address})[0].url


def check_address(address: str) -> str:
    with suppress(ValueError):
        parts = urlsplit(address)
        is_plain = len(address) <= MAX_ADDRESS and address.isprintable() and not re.search("[ ?#@]", address)
        if is_plain and parts.scheme in ("http", "https") and parts.hostname and parts.port != 0:
            return address.rstrip("/")
    cause = Message(
        "The site's address must look like https://example.org, in at most {limit} characters.",
        limit=MAX_ADDRESS,
    )
    raise ProblemError(cause, CANNOT_PRINT)


def qr_code(ticket: Ticket, address: str) -> str:
    link = address + reverse("exam-ticket", args=[ticket.token])
    return str(segno.make_qr(link, error="m", mask=_MASK).svg_inline(border=0)).replace(
        "<svg ", '<svg xmlns="http://www.w3.org/2000/svg" ', 1
    )
