"""The models of statements drawn ahead of time. All of it can be made again from the variants."""

from datetime import timedelta

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from grader.coursework.models.assignments import Assignment
from grader.coursework.models.variants import Variant
from grader.jobs.models import Job, State
from grader.jobs.queues import BULK

KEPT_FOR = timedelta(days=120)
_DISCARDED_AT_ONCE = 500


class StoredStatement(models.Model):
    """A drawn statement. It is shown only while `stamp` fits both the variant and the code that draws it."""

    variant = models.ForeignKey(Variant, models.CASCADE, related_name="statements", db_index=False)
    language = models.CharField(max_length=8)
    stamp = models.CharField(max_length=64)
    # Its parts in HTML, compressed with zlib.
    content = models.BinaryField()
    stored_at = models.DateTimeField(default=timezone.now, db_index=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["variant", "language"], name="one_statement_in_a_language")
        ]

    def __str__(self) -> str:
        return str(self.variant)


class Drawing(Job):
    """The job is to store the statements of the next few variants, and to order another job for the rest."""

    task_name = "grader.coursework.tasks.draw_statements"
    queue = BULK

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="drawings")
    after_variant = models.BigIntegerField(default=0)

    class Meta:
        verbose_name = _("drawing of figures")

    def __str__(self) -> str:
        return str(self.assignment)

    @classmethod
    def discard_old(cls) -> None:
        old = StoredStatement.objects.filter(stored_at__lt=timezone.now() - KEPT_FOR)
        for rows in (old, cls.objects.filter(state=State.DONE)):
            # On SQLite even an empty DELETE would queue for the one write lock.
            if ids := list(rows.values_list("pk", flat=True)[:_DISCARDED_AT_ONCE]):
                rows.filter(pk__in=ids).delete()
