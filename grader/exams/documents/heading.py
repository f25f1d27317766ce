"""The words that head and sign a ticket, in the active language."""

from datetime import date
from typing import Any

from django.utils.translation import gettext as _

from grader.exams.models import Exam, Ticket
from problems.richtext.markdown import printable


def heading(exam: Exam) -> dict[str, Any]:
    """What every ticket of the exam shares."""
    when = [exam.session, exam.date and _day(exam.date), exam.time and f"{exam.time:%H:%M}"]
    meeting = {"date": _day(exam.approved_on), "number": one_line(exam.minutes_number) or "_" * 5}
    return {
        "institution": list(filter(None, map(one_line, [exam.ministry, exam.university, exam.department]))),
        "subject": _("Subject: %(subject)s") % {"subject": one_line(exam.subject)},
        "when": ", ".join(one_line(str(part)) for part in when if part),
        "approval": exam.approval,
        "approved": _("APPROVED"),
        "approved_on": meeting["date"],
        "meeting": _("Approved at the department meeting of %(date)s, minutes No. %(number)s") % meeting,
        "head": {"post": _("Head of department"), "name": one_line(exam.head)},
        "examiner": {"post": _("Examiner"), "name": one_line(exam.examiner)},
        "code": _("QR code for the examiner"),
    }


def ticket_heading(ticket: Ticket) -> dict[str, Any]:
    return {"number": ticket.number, "title": str(ticket), "student": one_line(ticket.student_name)}


def one_line(text: str) -> str:
    return " ".join(printable(text).split())


def _day(day: date | None) -> str:
    if day is None:
        return "____.____.20____"
    return f"{day:%d.%m.%Y}"
