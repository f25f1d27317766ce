"""The models of an exam: what heads its tickets, and what each of them holds."""

from datetime import timedelta
from typing import Any

from django.conf import settings
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from grader.courses.models import Course, Group
from grader.exams.models.bank import Topic
from grader.jobs.models import Job
from grader.jobs.queues import BULK
from problems.models import Problem

MAX_TICKETS = 3000


class Approval(models.TextChoices):
    TOP = "top", _("“Approved” box on top")
    FOOT = "foot", _("department meeting and signatures at the foot")


class Exam(models.Model):
    """An exam's settings. Whatever is left empty is printed as a line to fill in by hand, or not at all."""

    # What an approved exam's tickets are printed from.
    FROZEN = (
        *("language", "ticket_count", "tickets_per_page"),
        *("ministry", "university", "department", "subject", "session", "date", "time"),
        *("approval", "approved_on", "minutes_number", "head", "examiner"),
    )

    course = models.ForeignKey(Course, models.PROTECT, related_name="exams", verbose_name=_("course"))
    slug = models.SlugField(_("short name"), unique=True)
    language = models.CharField(_("language"), max_length=8, choices=settings.LANGUAGES, default="ru")

    ministry = models.CharField(_("ministry"), max_length=200, blank=True)
    university = models.CharField(_("university"), max_length=300)
    department = models.CharField(_("department"), max_length=200)
    subject = models.CharField(_("subject"), max_length=200)
    session = models.CharField(_("exam session"), max_length=100, blank=True)
    date = models.DateField(_("date of the exam"), null=True, blank=True)
    time = models.TimeField(_("time of the exam"), null=True, blank=True)

    approval = models.CharField(_("form of approval"), max_length=8, choices=Approval, default=Approval.FOOT)
    approved_on = models.DateField(_("date of approval"), null=True, blank=True)
    minutes_number = models.CharField(_("number of the minutes"), max_length=20, blank=True)
    head = models.CharField(_("head of department"), max_length=100, blank=True)
    examiner = models.CharField(_("examiner"), max_length=100, blank=True)

    ticket_count = models.PositiveSmallIntegerField(
        _("number of tickets"), default=30, validators=[MinValueValidator(1), MaxValueValidator(MAX_TICKETS)]
    )
    tickets_per_page = models.PositiveSmallIntegerField(
        _("tickets to a page"), choices=[(1, "1"), (2, "2"), (3, "3")], default=2
    )
    groups = models.ManyToManyField(
        Group,
        blank=True,
        related_name="+",
        verbose_name=_("named tickets for these groups"),
        help_text=_(
            "Each of their students gets a ticket with their name, whatever the number of tickets above. "
            "With no group chosen, tickets are numbered for drawing."
        ),
    )
    # While this is set, the tickets, their heading and their layout do not change.
    approved_at = models.DateTimeField(null=True, editable=False)

    class Meta:
        verbose_name = _("exam")
        verbose_name_plural = _("exams")
        ordering = ["subject", "pk"]

    def __str__(self) -> str:
        return ", ".join(filter(None, [self.subject, self.session]))

    def save(self, *args: Any, **kwargs: Any) -> None:
        """A form that was read before the approval must not undo it, nor change what it froze."""
        frozen = Exam.objects.filter(pk=self.pk).exclude(approved_at=None).values("approved_at", *self.FROZEN)
        for name, value in (frozen.first() or {}).items():
            setattr(self, name, value)
        super().save(*args, **kwargs)


class Slot(models.Model):
    """A place in every ticket: for one of `problems` if there are any, and otherwise for a question."""

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="slots", verbose_name=_("exam"))
    position = models.PositiveSmallIntegerField(_("place in the ticket"))
    topics = models.ManyToManyField(
        Topic,
        blank=True,
        related_name="slots",
        verbose_name=_("a question on these topics"),
        help_text=_("With nothing chosen, a question on any topic."),
    )
    problems = models.ManyToManyField(
        Problem, blank=True, related_name="+", verbose_name=_("or one of these problems")
    )

    class Meta:
        verbose_name = _("part of a ticket")
        verbose_name_plural = _("parts of a ticket")
        ordering = ["position", "pk"]

    def __str__(self) -> str:
        return str(self.position)


class Composing(Job):
    """An order for a new set of tickets."""

    task_name = "grader.exams.tasks.compose_exam"
    queue = BULK
    lease = timedelta(minutes=2)

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="composings")
    seed = models.PositiveBigIntegerField()
    steps_done = models.PositiveIntegerField(default=0)
    steps = models.PositiveIntegerField(default=0)

    def __str__(self) -> str:
        return str(self.exam)
