"""The gradebook of students × tasks, read in a number of queries that depends on neither."""

from dataclasses import dataclass
from decimal import Decimal

from django.db.models import Q, QuerySet
from django.utils import formats, translation
from django.utils.translation import gettext as _

from grader.courses.models import Course, Student
from grader.courses.search import fold
from grader.coursework.models import ManualScore, Submission, Task, Variant
from grader.coursework.reports.spreadsheets import WRITERS, Cell
from grader.coursework.scoring.deadline_rules import deadline_rules_by_variant
from grader.coursework.scoring.points import points_by_variant
from grader.jobs.models import State

_SEARCHED_WORDS = 10


@dataclass(frozen=True, slots=True)
class Score:
    """A cell of the gradebook. `points` is None while nothing is graded. `is_late` tells of any late attempt.

    `variant_id` is the current variant. The points and the flags also cover those that it superseded.
    """

    variant_id: int
    points: Decimal | None
    is_full: bool
    is_pending: bool
    grading_failed: bool
    issuing_failed: bool
    is_late: bool
    is_manual: bool


@dataclass(frozen=True)
class Line:
    """A score for each task; None where the student was given no variant."""

    student: Student
    scores: list[Score | None]

    @property
    def total(self) -> Decimal:
        return sum((score.points for score in self.scores if score and score.points), Decimal("0.00"))


def tasks_of(course: Course) -> list[Task]:
    issued = Task.objects.filter(assignment__course=course, assignment__issued_at__isnull=False)
    return list(issued.select_related("assignment"))


def students_of(course: Course) -> QuerySet[Student]:
    students = Student.objects.filter(group__course=course).select_related("group")
    return students.order_by("group__search", "group_id", "list_number", "search", "pk")


def matching(students: QuerySet[Student], search: str) -> QuerySet[Student]:
    """The students with each word in their name, record-book number or group, whatever its case, ё or е."""
    for word in fold(search.replace("\0", " ")).split()[:_SEARCHED_WORDS]:
        students = students.filter(Q(search__contains=word) | Q(group__search__contains=word))
    return students


def lines_of(students: QuerySet[Student], tasks: list[Task]) -> list[Line]:
    listed = list(students)
    # A page is cut from the sorted class once, and not again inside every query.
    chosen = [student.pk for student in listed] if students.query.is_sliced else students.values("pk")
    variants = Variant.with_superseded.filter(student__in=chosen)
    scores = _scores(variants, {task.pk: task.weight for task in tasks})
    return [Line(student, [scores.get((student.pk, task.pk)) for task in tasks]) for student in listed]


def _scores(variants: QuerySet[Variant], weights: dict[int, Decimal]) -> dict[tuple[int, int], Score]:
    """The scores by student and task."""
    issued = list(
        variants.order_by("pk").values_list("pk", "student", "task", "state", "previous", "superseded_at")
    )
    rules = deadline_rules_by_variant(variants)
    pending, failed, late = set(), set(), set()
    sent = Submission.objects.filter(variant__in=variants).order_by()
    for pk, state, when in sent.values_list("variant", "state", "submitted_at").iterator():
        if state == State.FAILED:
            failed.add(pk)
        elif state != State.DONE:
            pending.add(pk)
        if pk in rules and rules[pk].days_late(when):
            late.add(pk)
    by_hand = ManualScore.objects.filter(variant__in=variants, is_current=True)
    manual = set(by_hand.values_list("variant", flat=True))
    points = points_by_variant(variants)
    # Oldest first, so that a flag is passed on through any number of fresh variants.
    for pk, _student, _task, _state, previous, _superseded_at in issued:
        for flagged in (pending, failed, late):
            if previous in flagged:
                flagged.add(pk)
        if previous in manual and points.get(pk) == points.get(previous):
            manual.add(pk)
    return {
        (student, task): Score(
            pk,
            points.get(pk),
            is_full=pk in points and points[pk] >= weights[task],
            is_pending=pk in pending,
            grading_failed=pk in failed,
            issuing_failed=state == State.FAILED,
            is_late=pk in late,
            is_manual=pk in manual,
        )
        for pk, student, task, state, _previous, superseded_at in issued
        if task in weights and superseded_at is None
    }


def export(course: Course, kind: str, students: QuerySet[Student] | None = None) -> bytes:
    """The gradebook as a file in the course's language. `kind` is a key of `spreadsheets.WRITERS`."""
    tasks = tasks_of(course)
    lines = lines_of(students_of(course) if students is None else students, tasks)
    with translation.override(course.language):
        heading: list[Cell] = [_("Group"), _("Student"), _("Record book")]
        heading += [*map(_task_heading, tasks), _("Total points"), _("Remarks")]
        remarks = _remarks()
        return WRITERS[kind]([heading, *(_row(line, remarks) for line in lines)])


def _task_heading(task: Task) -> str:
    values = {"assignment": task.assignment, "number": task.number}
    maximum = formats.localize(Decimal(f"{task.weight.normalize():f}"))
    return _("%(assignment)s, task %(number)d (out of %(maximum)s)") % {**values, "maximum": maximum}


def _remarks() -> dict[str, str]:
    """The remarks, by the flag of a score that calls for each."""
    return {
        "is_pending": _("an attempt is not graded yet"),
        "grading_failed": _("an attempt could not be graded"),
        "issuing_failed": _("a variant could not be issued"),
        "is_late": _("an attempt came late"),
        "is_manual": _("a score is set by hand"),
    }


def _row(line: Line, remarks: dict[str, str]) -> list[Cell]:
    student = line.student
    notes = [_("sample data")] if student.is_sample else []
    notes += [text for flag, text in remarks.items() if any(s and getattr(s, flag) for s in line.scores)]
    points = [score.points if score else None for score in line.scores]
    who = [student.group.name, student.full_name, student.record_book]
    return [*who, *points, line.total, ", ".join(notes)]
