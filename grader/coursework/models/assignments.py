"""What an instructor sets."""

from decimal import Decimal

from django.core.exceptions import ValidationError
from django.core.validators import MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from grader.courses.models import Course, Group
from grader.courses.search import SearchField
from problems.models import Problem


class Assignment(models.Model):
    course = models.ForeignKey(Course, models.PROTECT, related_name="assignments", verbose_name=_("course"))
    title = models.CharField(_("title"), max_length=200)
    groups = models.ManyToManyField(Group, related_name="assignments", verbose_name=_("groups"))
    opens_at = models.DateTimeField(
        _("opening time"),
        null=True,
        blank=True,
        help_text=_("In the course's time zone. If empty, the assignment opens as soon as it is issued."),
    )
    deadline = models.DateTimeField(
        _("deadline"),
        null=True,
        blank=True,
        help_text=_("In the course's time zone. If empty, answers are taken at any time."),
    )
    attempt_limit = models.PositiveSmallIntegerField(
        _("attempt limit"),
        null=True,
        blank=True,
        default=5,
        validators=[MinValueValidator(1)],
        help_text=_("For each task. If empty, there is no limit."),
    )
    issued_at = models.DateTimeField(_("first issued"), null=True, editable=False)
    search = SearchField(editable=False)

    class Meta:
        verbose_name = _("assignment")
        verbose_name_plural = _("assignments")
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.title

    @property
    def search_text(self) -> str:
        return self.title

    def clean(self) -> None:
        if self.opens_at and self.deadline and self.deadline <= self.opens_at:
            raise ValidationError({"deadline": _("The deadline must come after the opening time.")})


class Task(models.Model):
    """One problem for each student, out of a pool of problems and their schemes."""

    assignment = models.ForeignKey(
        Assignment, models.CASCADE, related_name="tasks", verbose_name=_("assignment")
    )
    number = models.PositiveSmallIntegerField(_("task number"), validators=[MinValueValidator(1)])
    problems = models.ManyToManyField(Problem, related_name="tasks", verbose_name=_("problems to draw on"))
    schemes = models.CharField(
        _("only these schemes"),
        max_length=500,
        blank=True,
        help_text=_("Labels with commas between them, such as 0, 1, 4. If empty, all schemes are used."),
    )
    weight = models.DecimalField(
        _("points"),
        max_digits=6,
        decimal_places=2,
        default=Decimal(10),
        validators=[MinValueValidator(Decimal(0))],
    )

    class Meta:
        verbose_name = _("task")
        verbose_name_plural = _("tasks")
        # Numbers are not unique in the database, or two tasks could never swap theirs in one save.
        ordering = ["assignment_id", "number", "pk"]

    def __str__(self) -> str:
        return _("Task %(number)s") % {"number": self.number}


class Gradebook(Course):
    """A course as its scores, which gives them a place of their own in the admin."""

    class Meta:
        proxy = True
        verbose_name = _("gradebook")
        verbose_name_plural = _("gradebooks")
