"""The models of what an instructor sets: assignments and their tasks."""

from datetime import datetime
from decimal import Decimal

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from grader.courses.models import Course, Group
from grader.courses.search import SearchField
from problems.definition.tolerance import MAX_FIGURES, Tolerance
from problems.models import Problem


class Feedback(models.TextChoices):
    NONE = "none", _("None until the deadline")
    VERDICTS = "verdicts", _("Verdicts")
    DIAGNOSES = "diagnoses", _("Verdicts with diagnoses")


class Solutions(models.TextChoices):
    NEVER = "never", _("Never")
    FINISHED = "finished", _("Once the task is solved or its attempts are spent")
    DEADLINES = "deadlines", _("Once every deadline has passed")


class VariantRule(models.TextChoices):
    RECORD_BOOK = "record-book", _("By digits of the record-book number")
    LIST_NUMBER = "list-number", _("By number in the group list")
    RANDOM = "random", _("At random, different for everyone")


class Digit(models.IntegerChoices):
    """A digit of the record-book number, counted from the end."""

    LAST = 1, _("last digit")
    SECOND = 2, _("second digit from the end")
    THIRD = 3, _("third digit from the end")
    FOURTH = 4, _("fourth digit from the end")


def wrong_year(moment: datetime | None) -> str:
    """Why the year cannot be meant, or nothing. A browser's picker takes “26” for the year 26.

    Near the year 9999 no days can be added.
    """
    if moment is None or 2000 <= moment.year < 3000:
        return ""
    return _("Check the year: it reads as %(year)d.") % {"year": moment.year}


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
    grace_minutes = models.PositiveSmallIntegerField(
        _("grace period, minutes"),
        default=0,
        validators=[MaxValueValidator(7 * 24 * 60)],
        help_text=_("An answer that arrives this soon after the deadline counts as on time."),
    )
    late_days = models.PositiveSmallIntegerField(
        _("take late answers for, days"),
        default=0,
        validators=[MaxValueValidator(366)],
        help_text=_("With 0, late answers are not taken."),
    )
    late_penalty_percent = models.PositiveSmallIntegerField(
        _("late penalty, per cent"),
        default=0,
        validators=[MaxValueValidator(100)],
        help_text=_("Points earned on time are kept in full."),
    )
    is_penalty_daily = models.BooleanField(_("charge it for each day begun"), default=False)
    attempt_penalty_percent = models.PositiveSmallIntegerField(
        _("attempt penalty, per cent"),
        default=0,
        validators=[MaxValueValidator(100)],
        help_text=_("Each attempt after the free ones is worth this much less than the one before."),
    )
    free_attempts = models.PositiveSmallIntegerField(
        _("attempts without penalty"), default=1, validators=[MinValueValidator(1)]
    )
    variant_rule = models.CharField(
        _("variants are given"),
        max_length=16,
        choices=VariantRule,
        default=VariantRule.RECORD_BOOK,
        help_text=_("Changing the rule leaves issued variants as they are."),
    )
    scheme_digit = models.PositiveSmallIntegerField(
        _("the scheme is picked by"), choices=Digit, default=Digit.SECOND
    )
    row_digit = models.PositiveSmallIntegerField(
        _("the table row is picked by"), choices=Digit, default=Digit.LAST
    )
    attempt_limit = models.PositiveSmallIntegerField(
        _("attempt limit"),
        null=True,
        blank=True,
        default=5,
        validators=[MinValueValidator(1)],
        help_text=_("For each task. If empty, there is no limit."),
    )
    feedback = models.CharField(
        _("feedback"),
        max_length=16,
        choices=Feedback,
        default=Feedback.DIAGNOSES,
        help_text=_(
            "A diagnosis names a typical mistake. With no feedback the last answer sent counts, "
            "not the best, and verdicts and diagnoses appear after the deadline."
        ),
    )
    follow_through_percent = models.PositiveSmallIntegerField(
        _("follow-through credit, per cent"),
        default=50,
        validators=[MaxValueValidator(100)],
        help_text=_("For a wrong answer that follows properly from the student's own earlier mistake."),
    )
    solutions = models.CharField(
        _("students see the worked solution"),
        max_length=16,
        choices=Solutions,
        default=Solutions.DEADLINES,
        help_text=_(
            "Extensions count as deadlines; with no deadline, none ever passes. "
            "A solution shown earlier can be passed to a student with the same variant."
        ),
    )
    allows_practice = models.BooleanField(
        _("allow practice"),
        default=False,
        help_text=_(
            "Students may take fresh variants that nobody was issued, and see their solutions at once. "
            "Problems with fixed data or with formulas for answers have none."
        ),
    )
    tolerance_percent = models.DecimalField(
        _("relative tolerance, per cent"),
        max_digits=6,
        decimal_places=4,
        null=True,
        blank=True,
        validators=[MinValueValidator(Decimal(0)), MaxValueValidator(Decimal(99))],
    )
    tolerance_absolute = models.FloatField(
        _("absolute tolerance"),
        null=True,
        blank=True,
        validators=[MinValueValidator(0)],
        help_text=_("In each answer's own unit."),
    )
    tolerance_decimals = models.PositiveSmallIntegerField(
        _("decimal places"), null=True, blank=True, validators=[MaxValueValidator(MAX_FIGURES)]
    )
    tolerance_significant = models.PositiveSmallIntegerField(
        _("significant figures"),
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(MAX_FIGURES)],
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

    @property
    def tolerance(self) -> Tolerance | None:
        """What overrides the problems' own tolerances, if anything."""
        given = self._tolerances()
        return Tolerance.model_validate(given) if given else None

    @property
    def follow_share(self) -> Decimal:
        return Decimal(self.follow_through_percent) / 100

    def clean(self) -> None:
        for name in ("opens_at", "deadline"):
            if cause := wrong_year(getattr(self, name)):
                raise ValidationError({name: cause})
        if self.opens_at and self.deadline and self.deadline <= self.opens_at:
            raise ValidationError({"deadline": _("The deadline must come after the opening time.")})
        if self.late_penalty_percent and not self.late_days:
            raise ValidationError(
                {"late_days": _("Say for how many days late answers are taken, or set no late penalty.")}
            )
        if (self.late_days or self.grace_minutes) and not self.deadline:
            raise ValidationError({"deadline": _("A grace period and late answers need a deadline.")})
        if self.feedback == Feedback.NONE and not self.deadline:
            raise ValidationError(
                {"feedback": _("Set a deadline, or students will never see their verdicts.")}
            )
        given = self._tolerances().keys()
        if len(given) > 1 and given not in ({"relative", "absolute"}, {"significant", "absolute"}):
            raise ValidationError(
                _(
                    "Keep one tolerance. "
                    "Only the absolute one may join the relative one or significant figures."
                )
            )

    def _tolerances(self) -> dict[str, str]:
        parts = {
            "relative": None if self.tolerance_percent is None else float(self.tolerance_percent / 100),
            "absolute": self.tolerance_absolute,
            "decimals": self.tolerance_decimals,
            "significant": self.tolerance_significant,
        }
        return {name: str(value) for name, value in parts.items() if value is not None}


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
        help_text=_(
            "Such as “0, 1, 4”, or by each problem's short name: “k-3: 0, 1; d-10: 4”. If empty, all."
        ),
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
