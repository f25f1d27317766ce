"""A printout: the job of making a PDF, and the PDF."""

from datetime import timedelta

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from grader.courses.models import Course, User
from grader.jobs.models import Job
from grader.jobs.queues import BULK
from problems.figures.system_fonts import no_font_warning

KEPT_FOR = timedelta(days=7)
PRIVATE_KEPT_FOR = timedelta(hours=1)


class Printout(Job):
    """The job of making a PDF. The PDF is kept in the database, which the server and the workers share."""

    task_name = "grader.printouts.tasks.make_printout"
    queue = BULK
    # Each step renews it, so it need only cover the typesetting.
    lease = timedelta(minutes=10)

    course = models.ForeignKey(Course, models.CASCADE, related_name="printouts", verbose_name=_("course"))
    # Set where the PDF holds secrets: nobody else may fetch it, and it is soon discarded.
    private_to = models.ForeignKey(User, models.CASCADE, null=True, editable=False, related_name="+")
    title = models.TextField(_("title"))
    maker = models.CharField(max_length=100, editable=False)
    arguments = models.JSONField(default=dict, editable=False)
    language = models.CharField(max_length=8, editable=False)
    ordered_at = models.DateTimeField(_("ordered"), default=timezone.now, db_index=True, editable=False)
    steps_done = models.PositiveIntegerField(default=0, editable=False)
    steps = models.PositiveIntegerField(default=0, editable=False)
    pdf = models.BinaryField(default=b"")
    # The characters that no font of the worker had.
    unprinted = models.TextField(default="", editable=False)

    class Meta:
        verbose_name = _("printout")
        verbose_name_plural = _("printouts")
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("admin:printouts_printout_change", args=[self.pk])

    @property
    def warning(self) -> str:
        """What is amiss in the finished PDF, in the reader's language."""
        return no_font_warning(self.unprinted).text(get_language()) if self.unprinted else ""

    @classmethod
    def discard_old(cls) -> None:
        now = timezone.now()
        private = models.Q(private_to__isnull=False, ordered_at__lt=now - PRIVATE_KEPT_FOR)
        old = cls.objects.filter(private | models.Q(ordered_at__lt=now - KEPT_FOR))
        # On SQLite even an empty DELETE would queue for the one write lock.
        if old.exists():
            old.only("pk").delete()
