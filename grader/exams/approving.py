"""Approves an exam's tickets, and withdraws the approval. Both raise ProblemError."""

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext_noop

from grader.audit.log import record
from grader.courses.models import User
from grader.exams.composing import holders, lock_unapproved
from grader.exams.errors import cannot_approve
from grader.exams.models import Exam, TicketItem
from grader.exams.pools import printed_copy
from grader.jobs.models import UNFINISHED
from grader.jobs.running import in_all_languages
from problems.i18n.language import Message


@transaction.atomic
def approve(exam: Exam, user: User | None = None) -> None:
    locked = lock_unapproved(exam)
    if cause := obstacle(locked):
        raise cannot_approve(cause)
    _keep_printed(locked)
    exam.approved_at = timezone.now()
    Exam.objects.filter(pk=exam.pk).update(approved_at=exam.approved_at)
    record(user, exam.course, exam, in_all_languages(gettext_noop("The tickets are approved.")))


@transaction.atomic
def withdraw_approval(exam: Exam, user: User | None = None) -> None:
    locked = Exam.objects.select_for_update().get(pk=exam.pk)
    if is_drawn(locked):
        raise cannot_approve(Message("A ticket has already been drawn, so the approval stands."))
    if locked.approved_at:
        text = in_all_languages(gettext_noop("The approval of the tickets is withdrawn."))
        record(user, exam.course, exam, text, approved_at=locked.approved_at)
    exam.approved_at = None
    Exam.objects.filter(pk=exam.pk).update(approved_at=None)


def is_drawn(exam: Exam) -> bool:
    return exam.tickets.filter(seats__isnull=False).exists()


def obstacle(exam: Exam) -> Message | None:
    """Why the tickets cannot be approved as they are."""
    if exam.composings.filter(state__in=UNFINISHED).exists():
        return Message("New tickets are being composed. Wait for them.")
    present = list(exam.tickets.values_list("student", "student_name"))
    if not present:
        return Message("This exam has no tickets yet. Compose them first.")
    named = sorted((student or 0, bool(name)) for student, name in present)
    if named != sorted((student.pk, True) if student else (0, False) for student in holders(exam)):
        return Message(
            "The number of tickets or the list of students has changed. Compose the tickets again."
        )
    parts = TicketItem.objects.filter(ticket=exam.tickets.first()).values_list("slot", flat=True)
    if list(parts) != list(exam.slots.values_list("pk", flat=True)):
        return Message("The parts of a ticket have changed. Compose the tickets again.")
    return None


def _keep_printed(exam: Exam) -> None:
    """Stores the printed form of each problem.

    Composing has done this, unless the language was changed since.
    """
    items = TicketItem.objects.filter(ticket__exam=exam).exclude(revision=None)
    for item in items.exclude(printed__has_key=exam.language).prefetch_related("revision"):
        if variant := item.variant():
            item.printed = printed_copy(variant, exam.language)
            item.save(update_fields=["printed"])
