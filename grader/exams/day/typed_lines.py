"""The tickets and marks that an examiner typed on one page, saved line by line.

A line is saved only where it differs from what the page showed, so it never undoes a colleague's work.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from django.core.exceptions import BadRequest
from django.http import QueryDict
from django.utils.formats import localize
from django.utils.translation import gettext as _

from grader.answers.refusals import Refusal
from grader.courses.models import Student
from grader.exams.day.drawing import record_ticket
from grader.exams.day.marks import chosen_mark, give_mark, is_same_mark, mark_choices
from grader.exams.day.seating import Author, Overtaken
from grader.exams.models import Grade, Seat, Sitting


@dataclass
class TypedLine:
    """One student's fields. `seen_number` and `seen_mark` are what was stored when the page was made."""

    student_id: int
    seen_number: str = ""
    seen_mark: str = ""
    number: str = ""
    mark: str = ""
    points: str = ""
    number_error: str = ""
    mark_error: str = ""

    @classmethod
    def stored(cls, seat: Seat) -> "TypedLine":
        number = str(seat.ticket.number) if seat.ticket else ""
        if seat.points is None:
            return cls(seat.student_id, number, seat.mark, number, mark=seat.grade)
        return cls(seat.student_id, number, seat.mark, number, points=str(localize(seat.figure)))

    @property
    def has_new_number(self) -> bool:
        return self.number.strip() != self.seen_number

    @property
    def has_new_mark(self) -> bool:
        texts = [text for text in (self.mark, self.points.strip()) if text] or [""]
        return not all(is_same_mark(text, self.seen_mark) for text in texts)

    @property
    def is_changed(self) -> bool:
        return self.has_new_number or self.has_new_mark

    @property
    def is_refused(self) -> bool:
        return bool(self.number_error or self.mark_error)

    def shown_with(self, seat: Seat) -> "TypedLine":
        """The seat as it is stored, with whatever was refused left as it was typed."""
        shown = replace(self.stored(seat), number_error=self.number_error, mark_error=self.mark_error)
        if self.number_error:
            shown.number, shown.seen_number = self.number, self.seen_number
        if self.mark_error:
            shown.mark, shown.points, shown.seen_mark = self.mark, self.points, self.seen_mark
        return shown


def rows_field(lines: Iterable[TypedLine]) -> str:
    """One hidden field for the whole page, since Django limits the number of fields in a request."""
    return " ".join(f"{line.student_id}:{line.seen_number}:{line.seen_mark}" for line in lines)


def changed_lines(posted: QueryDict) -> list[TypedLine]:
    """`number`, `mark` and `points` come once for each of `rows`, in its order. Raises BadRequest."""
    rows = [row.split(":") for row in posted.get("rows", "").split()]
    if not rows:
        return []
    blank = [""] * len(rows)
    columns = [posted.getlist("number"), posted.getlist("mark"), posted.getlist("points", blank)]
    if any(len(column) != len(rows) for column in columns) or not all(map(_is_row, rows)):
        raise BadRequest("The fields do not match the rows.")
    lines = (TypedLine(int(row[0]), *row[1:], *typed) for row, *typed in zip(rows, *columns, strict=True))
    return [line for line in lines if line.is_changed]


def save_lines(author: Author, sitting: Sitting, lines: Sequence[TypedLine], scale: str) -> list[str]:
    """Saves all that it can, and notes each refusal in its line. `scale` is the one that the page showed.

    Returns a message for each line whose student has left the list.
    """
    found = sitting.seats.filter(student__in=[line.student_id for line in lines]).select_related("sitting")
    seats = {seat.student_id: seat for seat in found}
    seated = [(seats[line.student_id], line) for line in lines if line.student_id in seats]
    _save_numbers(author, [(seat, line) for seat, line in seated if line.has_new_number])
    for seat, line in seated:
        if line.has_new_mark:
            save_mark(author, seat, line, scale)
    return [_unlisted(sitting, line) for line in lines if line.student_id not in seats]


def save_mark(author: Author, seat: Seat, line: TypedLine, scale: str) -> None:
    """A refusal is noted in the line. Once told of a colleague's mark, the examiner may replace it."""
    try:
        if scale != seat.sitting.scale:
            message = _("The sitting's scale has changed, so this was not saved: %(mark)s.")
            raise Refusal(message % {"mark": _mark_in_words(line)})
        give_mark(author, seat, chosen_mark(line.mark, line.points, line.seen_mark), seen=line.seen_mark)
    except Refusal as refusal:
        line.mark_error = refusal.message
        if isinstance(refusal, Overtaken):
            line.seen_mark = refusal.stored
        if line.mark not in dict(mark_choices(seat.sitting)):
            line.mark = ""


def _save_numbers(author: Author, waiting: list[tuple[Seat, TypedLine]]) -> None:
    """Saves the ticket numbers in rounds, so that a ticket a later line gives up is free in the next."""
    while waiting:
        refused = []
        for seat, line in waiting:
            try:
                record_ticket(author, seat, line.number, seen=line.seen_number)
                line.number_error = ""
            except Overtaken as overtaken:
                line.number_error, line.seen_number = overtaken.message, overtaken.stored
            except Refusal as refusal:
                line.number_error = refusal.message
                refused.append((seat, line))
        waiting = refused if len(refused) < len(waiting) else []


def _is_row(parts: list[str]) -> bool:
    return len(parts) == 3 and parts[0].isdecimal() and len(parts[0]) < 19


def _mark_in_words(line: TypedLine) -> str:
    return Grade(line.mark).text if line.mark in Grade.values else line.points[:20] or "—"


def _unlisted(sitting: Sitting, line: TypedLine) -> str:
    student = Student.objects.filter(pk=line.student_id, group__course=sitting.exam.course_id).first()
    message = _("%(student)s has left this list, so this was not saved: ticket %(number)s, mark %(mark)s.")
    return message % {
        "student": student or "—",
        "number": line.number[:20] or "—",
        "mark": _mark_in_words(line),
    }
