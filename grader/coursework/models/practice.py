"""The model of a practice variant. No score depends on it."""

from django.db import models
from django.utils.translation import gettext_lazy as _

from grader.answers.variants import KeyedVariant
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

    @property
    def keyed(self) -> KeyedVariant:
        return KeyedVariant(self.origin.revision, self.origin.scheme, "", self.parameters, self.key)

    def as_variant(self) -> Variant:
        """An unsaved variant with these numbers. It is kept for programs written against release 0.1."""
        shared = {name: getattr(self.origin, name) for name in ("task", "student", "revision", "scheme")}
        return Variant(parameters=self.parameters, key=self.key, **shared)
