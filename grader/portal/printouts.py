"""A sheet of sign-in slips to cut up."""

from collections.abc import Sequence
from io import BytesIO
from typing import Any
from urllib.parse import urlencode

import segno
from django.db import transaction
from django.utils import translation
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from grader.courses import codes, slips
from grader.courses.models import Course, Slip, Student, User
from grader.jobs.running import PermanentFailure, in_all_languages
from grader.printouts.making import Order, maker, order_printout
from grader.printouts.models import Printout
from problems.printing.typesetting import typeset


@transaction.atomic
def order_slips(course: Course, issuer: User, users: Sequence[User], address: str) -> Printout:
    """Issues the slips. `address` is the page that takes codes. The seed goes when the printout does."""
    arguments = {"seed": slips.issue(issuer, users), "users": [user.pk for user in users], "address": address}
    with translation.override(course.language):
        title = _("Sign-in slips: %(whose)s") % {"whose": users[0] if len(users) == 1 else course}
        return order_printout(course, "courses.slips", title, arguments, private_to=issuer)


@maker("courses.slips")
def print_slips(order: Order) -> bytes:
    seed, users = order.arguments["seed"], order.arguments["users"]
    issued = {slip.user_id: slip for slip in Slip.objects.filter(user__in=users).select_related("user")}
    current = [issued[pk] for pk in users if pk in issued and slips.is_from(issued[pk], seed)]
    if not current:
        cause = gettext_noop("Newer slips have replaced these. Print the latest ones.")
        raise PermanentFailure(in_all_languages(cause))
    students = Student.objects.filter(group__course=order.course).select_related("group")
    people = {
        each.user_id: (each.user.get_full_name(), each.get_role_display())
        for each in order.course.staff.select_related("user")
    }
    people |= {each.user_id: (each.full_name, each.group.name) for each in students}
    printed = [
        _slip(order, slip, *people.get(slip.user_id, (str(slip.user), ""))) for slip in order.track(current)
    ]
    labels = {"address": _("Site address"), "username": _("User name"), "code": _("One-time code")}
    return typeset("slips.typ", order.title, order.language, {"slips": printed, "labels": labels})


def _slip(order: Order, slip: Slip, name: str, place: str) -> dict[str, Any]:
    address, code = order.arguments["address"], codes.derive(order.arguments["seed"], slip.user_id)
    link = f"{address}?{urlencode({'username': slip.user.username, 'code': code})}"
    expires = order.course.format_time(slip.expires_at, "j E Y")
    advice = _("Scan the QR code or open the address, and choose a password before %(date)s.")
    return {
        "name": name,
        "place": " · ".join(filter(None, [place, order.course.title])),
        "address": address,
        "username": slip.user.username,
        "code": code,
        "link": link,
        "qr": _qr_code(link),
        "advice": advice % {"date": expires},
    }


def _qr_code(link: str) -> str:
    svg = BytesIO()
    segno.make_qr(link, error="m").save(svg, kind="svg", border=0)
    return svg.getvalue().decode()
