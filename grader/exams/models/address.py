"""The model of the site's address in an exam's QR codes."""

from django.db import models

from grader.exams.models.exam import Exam


class PrintedAddress(models.Model):
    """The site's address in an approved exam's QR codes. It lapses with the approval that it was kept for."""

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="printed_addresses")
    approved_at = models.DateTimeField()
    url = models.TextField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["exam", "approved_at"], name="one_address_for_an_approval")
        ]

    def __str__(self) -> str:
        return self.url
