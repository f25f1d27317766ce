"""Students × tasks, in a number of queries that does not depend on either."""

from dataclasses import dataclass
from decimal import Decimal

from django.db.models import QuerySet
from django.utils import formats, translation
from django.utils.translation import gettext as _

from grader.courses.models import Course, Student
from grader.coursework.models import Submission, Task, Variant
from grader.coursework.scores import points_by_variant
from grader.coursework.spreadsheets import WRITERS, Cell
from grader.jobs.models import State


@dataclass(frozen=True)
class Score:
    """`points` is None while nothing is graded. `ungraded` tells of an attempt that is not counted yet."""

    variant_id: int
    points: Decimal | None
    is_full: bool
    ungraded: bool
    failed: bool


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


def lines_of(students: QuerySet[Student], tasks: list[Task]) -> list[Line]:
    weights = {task.pk: task.weight for task in tasks}
    variants = Variant.objects.filter(student__in=students.values("pk"), task__in=weights)
    waiting = Submission.objects.filter(variant__in=variants).exclude(state=State.DONE)
    ungraded = set(waiting.values_list("variant", flat=True))
    points = points_by_variant(variants)
    scores = {
        (student, task): Score(
            pk, points.get(pk), points.get(pk) == weights[task], pk in ungraded, state == State.FAILED
        )
        for pk, student, task, state in variants.values_list("pk", "student", "task", "state")
    }
    return [Line(student, [scores.get((student.pk, task.pk)) for task in tasks]) for student in students]


def export(course: Course, kind: str, students: QuerySet[Student] | None = None) -> bytes:
    """In the course's language. `kind` is a key of `spreadsheets.WRITERS`."""
    tasks = tasks_of(course)
    lines = lines_of(students_of(course) if students is None else students, tasks)
    with translation.override(course.language):
        heading: list[Cell] = [_("Group"), _("Student"), _("Record book")]
        heading += [*map(_task_heading, tasks), _("Total points"), _("Remarks")]
        return WRITERS[kind]([heading, *map(_row, lines)])


def _task_heading(task: Task) -> str:
    values = {"assignment": task.assignment, "number": task.number}
    maximum = formats.localize(Decimal(f"{task.weight.normalize():f}"))
    return _("%(assignment)s, task %(number)d (out of %(maximum)s)") % {**values, "maximum": maximum}


def _row(line: Line) -> list[Cell]:
    student = line.student
    remarks = [_("sample data")] if student.is_sample else []
    if any(score and score.ungraded for score in line.scores):
        remarks.append(_("an attempt is not graded yet"))
    if any(score and score.failed for score in line.scores):
        remarks.append(_("a variant could not be issued"))
    points = [score.points if score else None for score in line.scores]
    who = [student.group.name, student.full_name, student.record_book]
    return [*who, *points, line.total, ", ".join(remarks)]
