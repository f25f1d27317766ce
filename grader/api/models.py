"""The API's tables: tokens, and the receipts of idempotency keys."""

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from grader.courses.models import User
from grader.coursework.models import Submission


class Token(models.Model):
    """Lets a program act as the user. The secret itself is not kept."""

    user = models.ForeignKey(User, models.CASCADE, related_name="api_tokens")
    name = models.CharField(_("what the token is for"), max_length=100)
    digest = models.CharField(max_length=64, unique=True, editable=False)
    # Of the password's hash when the token was made, so that any change of password voids the token.
    password_digest = models.CharField(max_length=64, editable=False)
    created_at = models.DateTimeField(default=timezone.now, editable=False)
    last_used_at = models.DateTimeField(null=True, editable=False)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.name


class Receipt(models.Model):
    """What an idempotency key was spent on. A submission cannot tell: it leaves out solved answers."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    key = models.CharField(max_length=255)
    request_digest = models.CharField(max_length=64)
    submission = models.ForeignKey(Submission, models.CASCADE, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "key"], name="one_receipt_of_a_key")]

    def __str__(self) -> str:
        return self.key
