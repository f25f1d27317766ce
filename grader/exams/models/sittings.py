"""The models of exam day: who sat, which ticket they had, what they answered and what mark they got."""

from decimal import Decimal
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils.formats import localize
from django.utils.translation import gettext_lazy as _

from grader.courses.models import Group, Student
from grader.exams.models.exam import Exam
from grader.exams.models.ticket import Ticket, TicketItem


class Scale(models.TextChoices):
    FIVE = "five", _("five-point scale")
    CREDIT = "credit", _("pass or fail")
    POINTS = "points", _("in points")


class Grade(models.TextChoices):
    """A mark in words. Points are worded as passed or not."""

    EXCELLENT = "5", _("excellent")
    GOOD = "4", _("good")
    SATISFACTORY = "3", _("satisfactory")
    UNSATISFACTORY = "2", _("unsatisfactory")
    PASSED = "passed", _("passed")
    NOT_PASSED = "not-passed", _("not passed")
    ABSENT = "absent", _("absent")
    NOT_ADMITTED = "not-admitted", _("not admitted")

    @property
    def text(self) -> str:
        """The words, after the figure if the mark has one."""
        return f"{self.value} ({self.label})" if self.value.isdigit() else str(self.label)


UNEXAMINED = (Grade.ABSENT, Grade.NOT_ADMITTED)
TO_RETAKE = (Grade.UNSATISFACTORY, Grade.NOT_PASSED, *UNEXAMINED)


class Sitting(models.Model):
    exam = models.ForeignKey(Exam, models.PROTECT, related_name="sittings", verbose_name=_("exam"))
    groups = models.ManyToManyField(Group, related_name="sittings", verbose_name=_("groups"))
    is_retake = models.BooleanField(
        _("retake"),
        default=False,
        help_text=_("Lists only those who failed, were absent or were not admitted."),
    )
    date = models.DateField(_("date of the sitting"))
    examiner = models.CharField(_("examiner"), max_length=100, blank=True)

    scale = models.CharField(_("scale of marks"), max_length=8, choices=Scale, default=Scale.FIVE)
    max_points = models.PositiveSmallIntegerField(
        _("most points"), default=100, validators=[MinValueValidator(1)]
    )
    pass_points = models.PositiveSmallIntegerField(_("points to pass"), default=60)
    takes_answers = models.BooleanField(
        _("students enter the problem's answers themselves"),
        default=False,
        help_text=_("Each for their own ticket. They learn nothing of the verdicts until the sitting ends."),
    )

    sheet_number = models.CharField(_("number of the mark sheet"), max_length=20, blank=True)
    faculty = models.CharField(_("faculty or institute"), max_length=200, blank=True)
    semester = models.CharField(_("semester"), max_length=20, blank=True)
    hours = models.CharField(_("hours and credits"), max_length=40, blank=True)
    dean = models.CharField(_("dean"), max_length=100, blank=True)

    ended_at = models.DateTimeField(null=True, editable=False)

    class Meta:
        verbose_name = _("exam sitting")
        verbose_name_plural = _("exam sittings")
        ordering = ["-date", "-pk"]

    def __str__(self) -> str:
        title = (
            _("%(subject)s, retake of %(date)s") if self.is_retake else _("%(subject)s, sitting of %(date)s")
        )
        return title % {"subject": self.exam.subject, "date": f"{self.date:%d.%m.%Y}"}

    def get_absolute_url(self) -> str:
        return reverse("admin:exams_sitting_students", args=[self.pk])

    @property
    def grades(self) -> list[Grade]:
        if self.scale == Scale.FIVE:
            return [Grade.EXCELLENT, Grade.GOOD, Grade.SATISFACTORY, Grade.UNSATISFACTORY, *UNEXAMINED]
        return [Grade.PASSED, Grade.NOT_PASSED, *UNEXAMINED]

    def clean(self) -> None:
        if self.scale == Scale.POINTS and (self.pass_points or 0) > (self.max_points or 0):
            raise ValidationError(_("A pass cannot need more points than the most there are."))


class Seat(models.Model):
    """A student's line in a sitting. A retake is another sitting, so it leaves the earlier mark alone."""

    sitting = models.ForeignKey(Sitting, models.CASCADE, related_name="seats")
    student = models.ForeignKey(Student, models.PROTECT, related_name="seats")
    # As on the day, so that a later move does not rewrite a signed sheet.
    group = models.ForeignKey(Group, models.PROTECT, related_name="+")
    ticket = models.ForeignKey(Ticket, models.PROTECT, null=True, blank=True, related_name="seats")
    grade = models.CharField(max_length=12, choices=Grade, blank=True)
    points = models.DecimalField(max_digits=7, decimal_places=2, null=True, blank=True)

    class Meta:
        verbose_name = _("line of a mark sheet")
        verbose_name_plural = _("lines of mark sheets")
        constraints = [
            models.UniqueConstraint(fields=["sitting", "student"], name="one_seat_in_a_sitting"),
            models.UniqueConstraint(fields=["sitting", "ticket"], name="one_holder_of_a_ticket"),
        ]

    def __str__(self) -> str:
        return f"{self.student}: {self.sitting}"

    @property
    def figure(self) -> Decimal | None:
        """The mark in figures, where it has any."""
        if self.points is not None:
            return Decimal(f"{self.points.normalize():f}")
        return Decimal(self.grade) if self.grade.isdigit() else None

    @property
    def mark(self) -> str:
        """The mark as a form sends it."""
        return self.grade if self.figure is None else str(self.figure)

    @property
    def mark_text(self) -> str:
        words = self.get_grade_display()
        return words if self.figure is None else f"{localize(self.figure)} ({words})"


class SentAnswers(models.Model):
    """What a student sent for one problem of the ticket. The last text of each answer counts."""

    seat = models.ForeignKey(Seat, models.PROTECT, related_name="sent")
    item = models.ForeignKey(TicketItem, models.PROTECT, related_name="+")
    # {answer's name: text as typed}. The page's language decides how a comma is read.
    answers = models.JSONField()
    language = models.CharField(max_length=8)
    sent_at = models.DateTimeField()
    # Came after the end: kept for the examiner to see, but not marked.
    is_late = models.BooleanField(default=False)

    class Meta:
        verbose_name = _("answers sent at an exam")
        verbose_name_plural = _("answers sent at an exam")
        ordering = ["pk"]

    def __str__(self) -> str:
        return str(self.seat)

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError("Saved answers never change.")
        super().save(*args, **kwargs)
