"""The words that every ticket of an exam shares, in the active language."""

from datetime import date
from typing import Any

from django.utils.translation import gettext as _

from grader.exams.models import Exam


def heading(exam: Exam) -> dict[str, Any]:
    when = [exam.date and _day(exam.date), exam.time and f"{exam.time:%H:%M}"]
    meeting = {"date": _day(exam.approved_on), "number": exam.minutes_number or "_" * 5}
    return {
        "institution": list(filter(None, [exam.ministry, exam.university, exam.department])),
        "subject": _("Subject: %(subject)s") % {"subject": exam.subject},
        "when": ", ".join(str(part) for part in [exam.session, *when] if part),
        "approval": exam.approval,
        "approved": _("APPROVED"),
        "approved_on": meeting["date"],
        "meeting": _("Approved at the department meeting of %(date)s, minutes No. %(number)s") % meeting,
        "head": {"post": _("Head of department"), "name": exam.head},
        "examiner": {"post": _("Examiner"), "name": exam.examiner},
    }


def _day(day: date | None) -> str:
    if day is None:
        return "____.____.20____"
    return f"{day:%d.%m.%Y}"
