"""Gives and withdraws extensions: a later deadline or extra attempts for one student."""

from datetime import datetime

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from grader.audit.log import record, worded
from grader.courses.models import Student, User
from grader.coursework.attempts.lookups import lock_assignment
from grader.coursework.models import Assignment, Extension
from grader.coursework.models.assignments import wrong_year
from grader.coursework.scoring.changes import scores_changed


@transaction.atomic
def extend(
    user: User,
    assignment: Assignment,
    student: Student,
    *,
    deadline: datetime | None = None,
    extra_attempts: int = 0,
    reason: str = "",
) -> Extension:
    """Replaces whatever the student was allowed before. Raises ValidationError."""
    check_extension(assignment, student, deadline, extra_attempts)
    lock_assignment(assignment.pk)
    allowed = {"deadline": deadline, "extra_attempts": extra_attempts, "reason": reason}
    extension = assignment.extensions.update_or_create(student=student, defaults=allowed)[0]
    text = worded(lambda: _("Extension given: %(terms)s.") % {"terms": _described(extension)})
    record(user, assignment.course, extension, text, **allowed)
    scores_changed(task__assignment=assignment, student=student)
    return extension


@transaction.atomic
def withdraw(user: User, extension: Extension) -> None:
    """Removes the extension. Answers already taken stay, and are judged by the common deadline."""
    text = worded(lambda: _("Extension withdrawn: %(terms)s.") % {"terms": _described(extension)})
    record(user, extension.assignment.course, extension, text)
    extension.delete()
    scores_changed(task__assignment=extension.assignment_id, student=extension.student_id)


def check_extension(
    assignment: Assignment, student: Student, deadline: datetime | None, extra_attempts: int
) -> None:
    """Raises ValidationError unless the extension is for this course and gives the student something."""
    if student.group.course_id != assignment.course_id:
        raise ValidationError(_("This student is in another course."))
    if not deadline and not extra_attempts:
        raise ValidationError(_("Give a later deadline, extra attempts, or both."))
    if cause := wrong_year(deadline):
        raise ValidationError(cause)
    if deadline and not assignment.deadline:
        raise ValidationError(_("This assignment has no deadline to extend."))
    if deadline and assignment.deadline and deadline <= assignment.deadline:
        raise ValidationError(_("The personal deadline must come after the common one."))
    if extra_attempts and assignment.attempt_limit is None:
        raise ValidationError(_("Attempts at this assignment are already unlimited."))


def _described(extension: Extension) -> str:
    parts = []
    if extension.deadline:
        when = extension.assignment.course.format_time(extension.deadline)
        parts.append(f"{_('personal deadline')} {when}")
    if extension.extra_attempts:
        parts.append(f"{_('extra attempts at each task')}: {extension.extra_attempts}")
    return "; ".join(parts) + (f" ({extension.reason})" if extension.reason else "")
