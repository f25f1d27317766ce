"""The models of what a student sent, and of what it was worth."""

from typing import Any

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from grader.coursework.models.variants import Variant
from grader.jobs.models import Job


class Submission(Job):
    """One attempt as it was typed. Its job is to grade it, and workers change only the job's own columns."""

    task_name = "grader.coursework.tasks.grade_submission"
    is_repeatable = True

    variant = models.ForeignKey(
        Variant, models.PROTECT, related_name="submissions", verbose_name=_("variant")
    )
    number = models.PositiveIntegerField(_("attempt"), editable=False)
    # {answer's name: text as typed}. The page's language decides how a comma is read.
    answers = models.JSONField(editable=False)
    language = models.CharField(max_length=8, editable=False)
    submitted_at = models.DateTimeField(_("received"), editable=False)
    # Sent with no feedback. Kept here, so that changing the assignment later never makes guesses count.
    is_blind = models.BooleanField(default=False, editable=False)
    form_key = models.UUIDField(editable=False)

    class Meta:
        verbose_name = _("submission")
        verbose_name_plural = _("submissions")
        ordering = ["variant_id", "number"]
        constraints = [
            models.UniqueConstraint(fields=["variant", "number"], name="one_submission_of_a_number"),
            models.UniqueConstraint(fields=["variant", "form_key"], name="one_submission_of_a_form"),
        ]

    def __str__(self) -> str:
        return _("Attempt %(number)d") % {"number": self.number}

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError("A saved submission never changes.")
        super().save(*args, **kwargs)


class Result(models.Model):
    """One grading of a submission. Grading again adds a result and keeps this one."""

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="results")
    # {answer's name: Mark.to_json()}
    marks = models.JSONField()
    # {answer's name: the share of the task that it earned, as a decimal in a string}
    shares = models.JSONField()
    is_current = models.BooleanField(default=True)
    graded_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["submission"], condition=models.Q(is_current=True), name="one_current_result"
            )
        ]

    def __str__(self) -> str:
        return str(self.submission)
