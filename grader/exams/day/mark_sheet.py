"""The mark sheet (зачётно-экзаменационная ведомость): one for each group, in the exam's language."""

from collections import Counter
from dataclasses import asdict, dataclass
from itertools import groupby

from django.utils import translation
from django.utils.formats import localize
from django.utils.translation import gettext as _

from grader.courses.models import Group
from grader.exams.day.seating import seats_of
from grader.exams.documents.heading import one_line
from grader.exams.models import Scale, Seat, Sitting
from grader.exams.models.sittings import UNEXAMINED
from grader.printouts.making import order_printout
from grader.printouts.models import Printout
from problems.printing.typesetting import typeset


@dataclass(frozen=True)
class MarkSheet:
    """Whatever is empty in `facts`, `totals` and `signatures` is filled in by hand."""

    group: str
    institution: list[str]
    title: str
    occasion: str
    facts: list[tuple[str, str]]
    columns: list[str]
    rows: list[list[str]]
    totals: list[tuple[str, str]]
    signatures: list[tuple[str, str]]


def mark_sheets(sitting: Sitting) -> list[MarkSheet]:
    with translation.override(sitting.exam.language):
        by_group = groupby(seats_of(sitting), lambda seat: seat.group)
        return [_sheet(sitting, group, list(seats)) for group, seats in by_group]


def order_mark_sheet(sitting: Sitting) -> Printout:
    title = _("Mark sheet: %(sitting)s") % {"sitting": sitting}
    return order_printout(sitting.exam.course, "exams.mark_sheet", title, {"sitting": sitting.pk})


def print_mark_sheet(sitting: Sitting, title: str) -> bytes:
    sheets = [asdict(sheet) for sheet in mark_sheets(sitting)]
    return typeset("mark-sheet.typ", title, sitting.exam.language, {"sheets": sheets})


def _sheet(sitting: Sitting, group: Group, seats: list[Seat]) -> MarkSheet:
    exam = sitting.exam
    facts = [
        (_("Faculty (institute)"), sitting.faculty),
        (_("Department"), exam.department),
        (_("Discipline"), exam.subject),
        (_("Examiner"), sitting.examiner or exam.examiner),
        (_("Study group"), group.name),
        (_("Semester"), ", ".join(filter(None, [sitting.semester, exam.session]))),
        (_("Form of assessment"), _("credit test") if sitting.scale == Scale.CREDIT else _("exam")),
        (_("Hours and credits"), sitting.hours),
        (_("Held on"), f"{sitting.date:%d.%m.%Y}"),
    ]
    if sitting.scale == Scale.POINTS:
        limits = {"most": sitting.max_points, "least": sitting.pass_points}
        facts.append((_("Scale"), _("up to %(most)d, a pass from %(least)d") % limits))
    return MarkSheet(
        group=one_line(group.name),
        institution=list(filter(None, map(one_line, [exam.ministry, exam.university]))),
        title=_("EXAMINATION MARK SHEET No. %(number)s")
        % {"number": one_line(sitting.sheet_number) or "_____"},
        occasion=_("retake") if sitting.is_retake else _("first sitting"),
        facts=[(label, one_line(value)) for label, value in facts],
        columns=_columns(),
        rows=[_row(place, seat) for place, seat in enumerate(seats, 1)],
        totals=_totals(sitting, seats),
        signatures=[
            (_("Examiner"), one_line(sitting.examiner or exam.examiner)),
            (_("Dean of the faculty"), one_line(sitting.dean)),
        ],
    )


def _columns() -> list[str]:
    return [
        _("Item No."),
        _("Student's full name"),
        _("Record book No."),
        _("Ticket No."),
        _("Mark in figures"),
        _("Mark in words"),
        _("Examiner's signature"),
    ]


def _row(place: int, seat: Seat) -> list[str]:
    return [
        str(place),
        one_line(seat.student.full_name),
        one_line(seat.student.record_book),
        str(seat.ticket.number) if seat.ticket else "",
        "" if seat.figure is None else str(localize(seat.figure)),
        seat.get_grade_display(),
        "",
    ]


def _totals(sitting: Sitting, seats: list[Seat]) -> list[tuple[str, str]]:
    """A sheet with no marks yet is for filling in by hand, and so are its totals."""
    counts = Counter(seat.grade for seat in seats)
    unmarked = counts[""]
    totals = [(_("Examined"), len(seats) - unmarked - sum(counts[grade] for grade in UNEXAMINED))]
    totals += [(str(grade.label).capitalize(), counts[grade]) for grade in sitting.grades]
    is_blank = unmarked == len(seats)
    if unmarked and not is_blank:
        totals.append((_("No mark yet"), unmarked))
    return [
        (_("On the list"), str(len(seats))),
        *((label, "" if is_blank else str(n)) for label, n in totals),
    ]
