"""Reads and saves the mark that an examiner gives."""

import re
from copy import copy
from decimal import Decimal

from django.db import transaction
from django.utils.translation import gettext as _

from grader.answers.refusals import Refusal
from grader.audit.log import record, worded
from grader.exams.day.seating import Author, Overtaken, locked
from grader.exams.models import Grade, Scale, Seat, Sitting
from grader.exams.models.sittings import UNEXAMINED

_POINTS = re.compile(r"[0-9]{1,5}([.,][0-9]{1,2})?")


@transaction.atomic
def give_mark(author: Author, seat: Seat, typed: str, *, seen: str) -> None:
    """Saves the mark, or removes it for an empty text.

    `seen` is the one that the page showed. Raises Refusal.
    """
    old = locked(seat)
    new = copy(old)
    new.grade, new.points = _read(old.sitting, typed.strip())
    if (new.grade, new.points) == (old.grade, old.points):
        return
    if seen != old.mark:
        message = _("Meanwhile the mark of %(student)s became: %(mark)s. Enter yours again to replace it.")
        raise Overtaken(message % {"student": old.student, "mark": old.mark_text or "—"}, old.mark)
    new.save(update_fields=["grade", "points"])
    text = worded(
        lambda: _("Mark: %(old)s → %(new)s") % {"old": old.mark_text or "—", "new": new.mark_text or "—"}
    )
    record(author, old.sitting.exam.course, new, text, old=old.mark, new=new.mark)


def chosen_mark(mark: str, points: str, seen: str) -> str:
    """Of a mark from the list and typed points, the one that the examiner changed. Raises Refusal."""
    points = points.strip()
    if not (mark and points):
        return mark or points
    if mark == seen:
        return points
    if is_same_mark(points, seen):
        return mark
    raise Refusal(_("Type points or choose from the list, not both."))


def is_same_mark(typed: str, seen: str) -> bool:
    if _POINTS.fullmatch(typed) and _POINTS.fullmatch(seen):
        return Decimal(typed.replace(",", ".")) == Decimal(seen.replace(",", "."))
    return typed == seen


def mark_choices(sitting: Sitting) -> list[tuple[str, str]]:
    """The marks to choose from. Points are typed, so only the marks without them are offered."""
    grades = UNEXAMINED if sitting.scale == Scale.POINTS else sitting.grades
    return [(grade.value, grade.text) for grade in grades]


def _read(sitting: Sitting, typed: str) -> tuple[str, Decimal | None]:
    if not typed or typed in dict(mark_choices(sitting)):
        return typed, None
    if sitting.scale != Scale.POINTS:
        raise Refusal(_("Choose one of the marks of this sitting's scale."))
    if not _POINTS.fullmatch(typed) or (points := Decimal(typed.replace(",", "."))) > sitting.max_points:
        message = _("Enter points from 0 to %(most)d, with at most two decimal places.")
        raise Refusal(message % {"most": sitting.max_points})
    return (Grade.PASSED if points >= sitting.pass_points else Grade.NOT_PASSED).value, points
