"""The models of what an instructor does to scores: regrades and manual scores."""

from datetime import timedelta

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from grader.coursework.models.assignments import Task
from grader.coursework.models.variants import Variant
from grader.jobs.models import Job, State
from grader.jobs.queues import BULK
from problems.i18n.language import Text
from problems.models import Revision

PREVIEW_KEPT_FOR = timedelta(days=7)


class Regrade(Job):
    """A regrade of one task. Its job runs twice: it makes the preview and, once confirmed, applies it."""

    task_name = "grader.coursework.tasks.regrade_task"
    queue = BULK
    # Each variant renews it.
    lease = timedelta(minutes=3)

    task = models.ForeignKey(Task, models.CASCADE, related_name="regrades", verbose_name=_("task"))
    # {an issued problem's id: the id of the revision that is to give its keys}. Others keep theirs.
    revisions = models.JSONField(default=dict, editable=False)
    # The assignment's grading.Rules when the preview was ordered.
    rules = models.JSONField(editable=False)
    reason = models.TextField(blank=True)
    ordered_at = models.DateTimeField(_("ordered"), default=timezone.now, editable=False)
    confirmed_at = models.DateTimeField(null=True, editable=False)
    confirmed_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    steps_done = models.PositiveIntegerField(default=0, editable=False)
    steps = models.PositiveIntegerField(default=0, editable=False)

    class Meta:
        verbose_name = _("regrade")
        verbose_name_plural = _("regrades")
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.task.assignment}, {self.task}"

    def get_absolute_url(self) -> str:
        return reverse("admin:coursework_regrade_change", args=[self.pk])

    @property
    def awaits_confirmation(self) -> bool:
        return self.state == State.DONE and self.confirmed_at is None

    @classmethod
    def discard_old(cls) -> None:
        old = cls.objects.filter(confirmed_at=None, ordered_at__lt=timezone.now() - PREVIEW_KEPT_FOR)
        # On SQLite even an empty DELETE would queue for the one write lock.
        if old.exists():
            old.delete()


class Correction(models.Model):
    """What a regrade does to one variant. Once applied, it keeps the old key."""

    regrade = models.ForeignKey(Regrade, models.CASCADE, related_name="corrections")
    variant = models.ForeignKey(Variant, models.CASCADE, related_name="corrections")
    parameters = models.JSONField()
    old_revision = models.ForeignKey(Revision, models.PROTECT, related_name="+")
    new_revision = models.ForeignKey(Revision, models.PROTECT, related_name="+")
    old_key = models.JSONField()
    new_key = models.JSONField()
    # {submission's id: {"marks": …, "shares": …}}, as previewed.
    results = models.JSONField(default=dict)
    # {language: why the variant is left as it is}
    obstacle = models.JSONField(default=dict)
    shown_before = models.DecimalField(max_digits=6, decimal_places=2, null=True)
    shown_after = models.DecimalField(max_digits=6, decimal_places=2, null=True)
    # The rest is first the forecast and then the fact, which differ if the student answers in between.
    before = models.DecimalField(max_digits=6, decimal_places=2, null=True)
    after = models.DecimalField(max_digits=6, decimal_places=2, null=True)
    changes_marks = models.BooleanField(default=False)
    has_manual_score = models.BooleanField(default=False)
    # A right answer turns wrong, and the deadline or the attempt limit bars another try.
    strands = models.BooleanField(default=False)
    applied_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["regrade", "variant"], name="one_correction_of_a_variant")
        ]

    def __str__(self) -> str:
        return str(self.variant)

    @property
    def obstacle_text(self) -> str:
        return Text.from_json(self.obstacle).text(get_language())

    @property
    def is_as_shown(self) -> bool:
        return (self.before, self.after) == (self.shown_before, self.shown_after)


class ManualScore(models.Model):
    """A score that replaces what the attempts earn, penalties included. A replaced one is kept."""

    variant = models.ForeignKey(Variant, models.PROTECT, related_name="manual_scores")
    points = models.DecimalField(max_digits=6, decimal_places=2)
    comment = models.TextField()
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    given_at = models.DateTimeField(default=timezone.now)
    is_current = models.BooleanField(default=True)

    class Meta:
        verbose_name = _("manual score")
        verbose_name_plural = _("manual scores")
        constraints = [
            models.UniqueConstraint(
                fields=["variant"], condition=models.Q(is_current=True), name="one_current_manual_score"
            )
        ]

    def __str__(self) -> str:
        return str(self.variant)
