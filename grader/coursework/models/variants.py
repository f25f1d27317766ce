"""The models of issued variants, and of the job that issues them."""

from collections.abc import Mapping
from datetime import timedelta
from typing import TYPE_CHECKING

from django.contrib.auth.models import AnonymousUser
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from grader.answers.variants import KeyedVariant
from grader.courses.models import Student, User
from grader.coursework.models.assignments import Assignment, Task
from grader.jobs.models import Job
from grader.jobs.queues import BULK
from problems.models import Revision

if TYPE_CHECKING:
    from problems.definition.schema import Answer
    from problems.variants.variant import Variant as ProblemVariant


class Issuing(Job):
    """The job is to give every student of the assignment the variants that they lack."""

    task_name = "grader.coursework.tasks.issue_assignment"
    queue = BULK
    lease = timedelta(minutes=2)

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="issuings")

    def __str__(self) -> str:
        return str(self.assignment)


class VariantQuerySet(models.QuerySet["Variant"]):
    def issued_to(self, user: User | AnonymousUser) -> "VariantQuerySet":
        """The user's own variants, in the assignments that have opened."""
        if not isinstance(user, User):
            return self.none()
        return self.filter(student__user=user).exclude(task__assignment__opens_at__gt=timezone.now())


class CurrentVariants(models.Manager["Variant"]):
    def get_queryset(self) -> VariantQuerySet:
        return VariantQuerySet(self.model, using=self._db).filter(superseded_at=None)

    def issued_to(self, user: User | AnonymousUser) -> VariantQuerySet:
        return self.get_queryset().issued_to(user)


class Renewal(models.TextChoices):
    """What staff decided on learning that a student who can still answer has seen the solution."""

    NONE = ""
    ORDERED = "ordered"
    DECLINED = "declined"
    NOT_FOUND = "not-found"


class Variant(Job):
    """A student's variant of a task.

    Its job is to solve it; no later edit changes its parameters or its key.
    """

    task_name = "grader.coursework.tasks.solve_variant"
    queue = BULK

    task = models.ForeignKey(Task, models.CASCADE, related_name="variants", verbose_name=_("task"))
    student = models.ForeignKey(Student, models.CASCADE, related_name="variants", verbose_name=_("student"))
    revision = models.ForeignKey(
        Revision, models.PROTECT, related_name="variants", verbose_name=_("revision")
    )
    scheme = models.TextField(_("scheme"), blank=True)
    row = models.TextField(_("table row"), blank=True)
    seed = models.BigIntegerField(editable=False)
    parameters = models.JSONField(default=dict, editable=False)
    key = models.JSONField(default=dict, editable=False)
    # Equal where two variants ask the same thing, whatever their rows or revisions.
    fingerprint = models.CharField(max_length=32, blank=True, editable=False)
    issued_at = models.DateTimeField(_("issued"), default=timezone.now, editable=False)

    # Set once the student has a fresh variant instead. This one keeps its attempts and takes no more.
    superseded_at = models.DateTimeField(null=True, editable=False)
    previous = models.ForeignKey(
        "self", models.SET_NULL, null=True, editable=False, related_name="successors"
    )
    renewal = models.CharField(max_length=12, choices=Renewal, blank=True, default="", editable=False)

    # The first manager also serves the admin, `task.variants` and `student.variants`.
    with_superseded = VariantQuerySet.as_manager()
    objects = CurrentVariants()

    class Meta:
        verbose_name = _("variant")
        verbose_name_plural = _("variants")
        constraints = [
            models.UniqueConstraint(
                fields=["task", "student"],
                condition=models.Q(superseded_at=None),
                name="one_current_variant_of_a_task",
            )
        ]

    def __str__(self) -> str:
        return f"{self.student}: {self.task.assignment}, {self.task}"

    @property
    def keyed(self) -> KeyedVariant:
        return KeyedVariant(self.revision, self.scheme, self.row, self.parameters, self.key)

    @property
    def asked(self) -> Mapping[str, "Answer"]:
        return self.revision.load().schemes[self.scheme].answers

    def draw(self) -> "ProblemVariant":
        """The solver's variant from the seed, for one that is not solved yet. After that, use `restore`."""
        return self.revision.load().variant(self.scheme or None, self.row or None, self.seed)

    def restore(self) -> "ProblemVariant":
        return self.revision.load().restore(self.scheme, self.row, self.parameters)


class Replacement(models.Model):
    """Leads from a withdrawn variant's address, which may still be open in a tab, to its successor."""

    withdrawn_id = models.BigIntegerField(primary_key=True)
    variant = models.ForeignKey(Variant, models.CASCADE, related_name="replacements")

    def __str__(self) -> str:
        return str(self.variant)
