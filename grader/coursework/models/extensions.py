"""The model of an extension: a later deadline or extra attempts for one student."""

from django.core.validators import MaxValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from grader.courses.models import Student
from grader.coursework.models.assignments import Assignment


class Extension(models.Model):
    """One student's extension. It is written only through `attempts.extensions`, which logs it."""

    assignment = models.ForeignKey(
        Assignment, models.CASCADE, related_name="extensions", verbose_name=_("assignment")
    )
    student = models.ForeignKey(Student, models.CASCADE, related_name="extensions", verbose_name=_("student"))
    deadline = models.DateTimeField(_("personal deadline"), null=True, blank=True)
    extra_attempts = models.PositiveSmallIntegerField(
        _("extra attempts at each task"), default=0, validators=[MaxValueValidator(100)]
    )
    reason = models.CharField(_("reason, for staff only"), max_length=200, blank=True)

    class Meta:
        verbose_name = _("extension")
        constraints = [
            models.UniqueConstraint(fields=["assignment", "student"], name="one_extension_for_a_student")
        ]

    def __str__(self) -> str:
        return f"{self.student}: {self.assignment}"
