"""The rows of the authoring jobs. All that they hold can be made again from a problem's text."""

from datetime import timedelta

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from grader.jobs.models import Job, State
from grader.jobs.queues import BULK
from problems.models import Revision

KEPT_FOR = timedelta(days=30)
_DISCARDED_AT_ONCE = 200


class AuthoringJob(Job):
    queue = BULK
    lease = timedelta(minutes=2)
    is_repeatable = True

    class Meta:
        abstract = True

    @classmethod
    def discard_old(cls) -> None:
        # On SQLite even an empty DELETE would queue for the one write lock.
        if ids := list(
            cls._base_manager.filter(cls._old()).values_list("pk", flat=True)[:_DISCARDED_AT_ONCE]
        ):
            cls._base_manager.filter(pk__in=ids).delete()

    @classmethod
    def _old(cls) -> models.Q:
        return models.Q(ordered_at__lt=timezone.now() - KEPT_FOR)


class StoredVetting(AuthoringJob):
    """The job of vetting a problem that is too large for a request. It may not be saved yet."""

    task_name = "grader.authoring.tasks.vet_problem"

    # A digest of the text, and of the code that vets it.
    stamp = models.CharField(max_length=64, unique=True)
    definition = models.TextField()
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    ordered_at = models.DateTimeField(default=timezone.now, db_index=True)
    report = models.TextField(default="")

    def __str__(self) -> str:
        return str(self.author or "")

    def get_absolute_url(self) -> str:
        return reverse("admin:problems_problem_changelist")


class RevisionJob(AuthoringJob):
    revision = models.ForeignKey(Revision, models.CASCADE, related_name="+")

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return str(self.revision)

    def get_absolute_url(self) -> str:
        return reverse("admin:problems_revision", args=[self.revision.problem_id, self.revision.number])


class Derivation(RevisionJob):
    """The job of storing the general forms of the next few schemes, and of ordering a job for the rest."""

    task_name = "grader.authoring.tasks.derive_forms"

    @classmethod
    def _old(cls) -> models.Q:
        return models.Q(state=State.DONE)


class StoredSolution(RevisionJob):
    """The job of writing one variant's worked solution in one language. Equal variants share it."""

    task_name = "grader.authoring.tasks.write_solution"

    # A digest of the revision, of the next four fields, and of the code that writes solutions.
    stamp = models.CharField(max_length=64, unique=True)
    scheme = models.TextField()
    row = models.TextField()
    # Pairs of a name and a number, because PostgreSQL reorders the keys of a JSON object.
    given = models.JSONField()
    language = models.CharField(max_length=8)
    ordered_at = models.DateTimeField(default=timezone.now, db_index=True)
    # HTML, compressed with zlib.
    content = models.BinaryField(default=b"")
    # By answer: the text and the LaTeX of its closed form.
    forms = models.JSONField(default=dict)
