"""The models of who has seen a worked solution, and of the job that gives them fresh variants."""

from datetime import timedelta

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

from grader.coursework.models.assignments import Assignment
from grader.coursework.models.variants import Variant
from grader.jobs.models import Job
from grader.jobs.queues import BULK


class Viewing(models.Model):
    """The first time that a student opened their variant's solution."""

    variant = models.OneToOneField(Variant, models.CASCADE, related_name="viewing")
    # Null if the solution was open under release 0.1, which kept no such record.
    seen_at = models.DateTimeField(null=True)

    class Meta:
        verbose_name = _("viewing of a solution")
        verbose_name_plural = _("viewings of solutions")

    def __str__(self) -> str:
        return str(self.variant)


class Renewing(Job):
    """The job of giving fresh variants in place of those of the assignment that are marked for it."""

    task_name = "grader.coursework.tasks.renew_variants"
    queue = BULK
    # Each variant renews it.
    lease = timedelta(minutes=2)

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="renewings")
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")

    class Meta:
        verbose_name = _("order for fresh variants")
        verbose_name_plural = _("orders for fresh variants")

    def __str__(self) -> str:
        return str(self.assignment)
