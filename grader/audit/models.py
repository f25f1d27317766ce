"""The entries of a course's log."""

from typing import Any, NoReturn

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from grader.courses.models import Course
from grader.courses.search import SearchField
from problems.i18n.language import Text

_PERMANENT = "An entry of the log never changes."


class EntryQuerySet(models.QuerySet["Entry"]):
    def update(self, **kwargs: Any) -> NoReturn:
        raise TypeError(_PERMANENT)

    def delete(self) -> NoReturn:
        raise TypeError(_PERMANENT)


class Entry(models.Model):
    """One act in a course.

    Names are copied in, so an entry outlives its author and its subject. It goes only with its course.
    """

    course = models.ForeignKey(Course, models.CASCADE, related_name="log", verbose_name=_("course"))
    made_at = models.DateTimeField(default=timezone.now, editable=False)
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.DO_NOTHING, null=True, db_constraint=False, related_name="+"
    )
    author_name = models.TextField()
    subject_model = models.CharField(max_length=100)
    subject_id = models.CharField(max_length=64)
    # Both are {language: text}.
    subject_name = models.JSONField()
    text = models.JSONField()
    details = models.JSONField(default=dict)
    search = SearchField(editable=False)

    objects = EntryQuerySet.as_manager()

    class Meta:
        verbose_name = _("log entry")
        verbose_name_plural = _("course log")
        ordering = ["-pk"]
        indexes = [models.Index(fields=["subject_model", "subject_id"], name="entries_of_a_subject")]

    def __str__(self) -> str:
        return Text.from_json(self.text).text(get_language())

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError(_PERMANENT)
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise TypeError(_PERMANENT)

    @property
    def subject_text(self) -> str:
        return Text.from_json(self.subject_name).text(get_language())

    @property
    def search_text(self) -> str:
        return " ".join([self.author_name, *self.subject_name.values(), *self.text.values()])
