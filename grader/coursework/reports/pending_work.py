"""Lists what in a course's homework waits for its staff."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from django.db.models import Count, F
from django.urls import reverse
from django.utils.translation import gettext as _

from grader.courses.models import Course
from grader.coursework.issuing.seen_solutions import undecided
from grader.coursework.issuing.shared_variants import repeats
from grader.coursework.models import Assignment, Issuing, Renewal, Submission, Task, Variant
from grader.jobs.models import UNFINISHED, State


@dataclass(frozen=True)
class PendingWork:
    text: str
    url: str


def pending_work_in(course: Course) -> list[PendingWork]:
    """What waits, the most urgent first, in a fixed number of queries."""
    assignments = list(course.assignments.all())
    return [
        *_ungraded(course),
        *_unissued(course, assignments),
        *_shared(course, assignments),
        *_unrenewed(course, assignments),
    ]


def _ungraded(course: Course) -> Iterator[PendingWork]:
    failed = Submission.objects.filter(variant__task__assignment__course=course, state=State.FAILED)
    if count := failed.count():
        url = reverse("admin:coursework_submission_changelist") + "?state__exact=failed"
        yield PendingWork(_("Attempts that could not be graded: %(count)d.") % {"count": count}, url)


def _unissued(course: Course, assignments: list[Assignment]) -> Iterator[PendingWork]:
    variants = Variant.objects.filter(task__assignment__course=course).values_list("task__assignment")
    failed = dict(variants.filter(state=State.FAILED).annotate(Count("pk")))
    served = dict(variants.filter(student__group__assignments=F("task__assignment")).annotate(Count("pk")))
    students = dict(course.assignments.values_list("pk").annotate(Count("groups__students")))
    tasks = Counter(Task.objects.filter(assignment__course=course).values_list("assignment", flat=True))
    under_way = Issuing.objects.filter(assignment__course=course, state__in=UNFINISHED)
    busy = set(under_way.values_list("assignment", flat=True))
    for assignment in assignments:
        pk = assignment.pk
        url = reverse("admin:coursework_assignment_change", args=[pk])
        missing = students.get(pk, 0) * tasks[pk] - served.get(pk, 0)
        if assignment.issued_at is None:
            yield PendingWork(_("“%(title)s” is not issued yet.") % {"title": assignment}, url)
        elif missing > 0 and pk not in busy:
            text = _("“%(title)s”: variants not issued yet: %(count)d.")
            yield PendingWork(text % {"title": assignment, "count": missing}, url)
        if pk in failed:
            text = _("“%(title)s”: variants that could not be solved: %(count)d.")
            yield PendingWork(text % {"title": assignment, "count": failed[pk]}, url)


def _shared(course: Course, assignments: list[Assignment]) -> Iterator[PendingWork]:
    holders: Counter[int] = Counter()
    rows = repeats(Variant.objects.filter(task__assignment__course=course))
    for pk, count in rows.values_list("task__assignment", "holders"):
        holders[pk] += count
    for assignment in assignments:
        if holders[assignment.pk]:
            text = _("“%(title)s”: some students have the same variant as a classmate.")
            url = reverse("admin:coursework_assignment_shared", args=[assignment.pk])
            yield PendingWork(text % {"title": assignment}, url)


def _unrenewed(course: Course, assignments: list[Assignment]) -> Iterator[PendingWork]:
    variants = Variant.objects.filter(task__assignment__course=course, renewal=Renewal.NOT_FOUND)
    ids = set(variants.values_list("task__assignment", flat=True))
    for assignment in assignments:
        if assignment.pk in ids and undecided(assignment):
            text = _("“%(title)s”: no fresh variant was found for some students who have seen the solution.")
            url = reverse("admin:coursework_assignment_seen", args=[assignment.pk])
            yield PendingWork(text % {"title": assignment}, url)
