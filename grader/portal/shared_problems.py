"""The rule that opens someone's own problem to the staff of the courses that use it."""

from django.db.models import Q

from grader.courses.models import Course, User
from grader.coursework.models import Task, Variant
from grader.exams.models import Slot


def used_in_courses_of(user: User) -> Q:
    """A condition on problems. One that was taken off a task still counts while variants rest on it."""
    courses = Course.objects.staffed_by(user).values("pk")
    in_tasks = Task.objects.filter(assignment__course__in=courses).values("problems")
    issued = Variant.with_superseded.filter(task__assignment__course__in=courses).values("revision__problem")
    in_exams = Slot.objects.filter(exam__course__in=courses).values("problems")
    return Q(pk__in=in_tasks) | Q(pk__in=issued) | Q(pk__in=in_exams)
