"""What a student practises on. No score depends on it."""

from django.db import models
from django.utils.translation import gettext_lazy as _

from grader.coursework.models.variants import Variant


class Practice(models.Model):
    """Fresh numbers for the revision and scheme of the student's own variant, `origin`."""

    origin = models.ForeignKey(Variant, models.CASCADE, related_name="practices")
    number = models.PositiveSmallIntegerField()
    parameters = models.JSONField()
    key = models.JSONField()
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["origin_id", "number"]
        constraints = [models.UniqueConstraint(fields=["origin", "number"], name="one_practice_of_a_number")]

    def __str__(self) -> str:
        return _("Practice variant %(number)d") % {"number": self.number}

    def as_variant(self) -> Variant:
        """For the code that shows and marks variants. It is never saved."""
        origin = self.origin
        return Variant(
            task=origin.task,
            student=origin.student,
            revision=origin.revision,
            scheme=origin.scheme,
            parameters=self.parameters,
            key=self.key,
        )
