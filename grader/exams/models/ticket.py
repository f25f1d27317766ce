"""The models of tickets.

They hold their own copies, so no later edit of a question or problem changes them.
"""

import secrets

from django.db import models
from django.utils.translation import gettext_lazy as _

from grader.answers.variants import KeyedVariant
from grader.courses.models import Student
from grader.exams.models.bank import Question
from grader.exams.models.exam import Exam, Slot
from problems.i18n.language import Text
from problems.models import Revision
from problems.variants.variant import Variant


def new_token() -> str:
    return secrets.token_urlsafe(16)


class Ticket(models.Model):
    exam = models.ForeignKey(Exam, models.CASCADE, related_name="tickets", verbose_name=_("exam"))
    number = models.PositiveSmallIntegerField(_("ticket number"))
    student = models.ForeignKey(Student, models.SET_NULL, null=True, blank=True, related_name="named_tickets")
    student_name = models.TextField(blank=True)
    # Changes with the ticket's contents, so that an old printout's QR code never opens another key.
    token = models.CharField(max_length=32, unique=True, default=new_token, editable=False)

    class Meta:
        verbose_name = _("ticket")
        verbose_name_plural = _("tickets")
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["exam", "number"], name="one_ticket_of_a_number")]

    def __str__(self) -> str:
        return _("Exam ticket No. %(number)d") % {"number": self.number}


class TicketItem(models.Model):
    """A variant of a problem if it has a revision, and otherwise a question."""

    ticket = models.ForeignKey(Ticket, models.CASCADE, related_name="items")
    position = models.PositiveSmallIntegerField()
    slot = models.ForeignKey(Slot, models.SET_NULL, null=True, blank=True, related_name="+")

    question = models.ForeignKey(Question, models.SET_NULL, null=True, blank=True, related_name="+")
    text = models.JSONField(default=dict, blank=True)
    outline = models.JSONField(default=dict, blank=True)
    difficulty = models.PositiveSmallIntegerField(default=0)

    revision = models.ForeignKey(Revision, models.PROTECT, null=True, blank=True, related_name="+")
    scheme = models.CharField(max_length=40, blank=True)
    row = models.CharField(max_length=40, blank=True)
    parameters = models.JSONField(default=dict, blank=True)
    key = models.JSONField(default=dict, blank=True)
    # {language: the statement, data and figure}, which an upgrade might otherwise draw differently.
    # It is JSON as text, because PostgreSQL would reorder and respell it.
    printed = models.JSONField(default=dict, blank=True)

    class Meta:
        verbose_name = _("question or problem in a ticket")
        ordering = ["position"]
        constraints = [models.UniqueConstraint(fields=["ticket", "position"], name="one_item_in_a_place")]

    def __str__(self) -> str:
        return f"{self.ticket}, {self.position}"

    def question_text(self, language: str) -> str:
        return Text.from_json(self.text).text(language)

    def outline_text(self, language: str) -> str:
        return Text.from_json(self.outline).text(language)

    @property
    def keyed(self) -> KeyedVariant:
        """The problem's variant. A question has none, and must not be asked for it."""
        assert self.revision
        return KeyedVariant(self.revision, self.scheme, self.row, self.parameters, self.key)

    def variant(self) -> Variant | None:
        return self.revision.load().restore(self.scheme, self.row, self.parameters) if self.revision else None
