"""The models of a course's theory questions and their topics."""

from django.core.exceptions import ValidationError
from django.db import models
from django.utils.text import Truncator
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from grader.courses.models import Course
from grader.courses.search import SearchField
from problems.i18n.language import Text
from problems.richtext import check


def validate_rich_text(markdown: str) -> None:
    if faults := check(markdown):
        raise ValidationError([fault.message.text(get_language()) for fault in faults])


class Topic(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="topics", verbose_name=_("course"))
    title = models.CharField(_("title"), max_length=200)

    class Meta:
        verbose_name = _("topic")
        verbose_name_plural = _("topics")
        ordering = ["title", "pk"]
        constraints = [models.UniqueConstraint(fields=["course", "title"], name="one_topic_of_a_title")]

    def __str__(self) -> str:
        return self.title


class Difficulty(models.IntegerChoices):
    EASY = 1, _("easy")
    MEDIUM = 2, _("medium")
    HARD = 3, _("hard")


class Question(models.Model):
    topic = models.ForeignKey(Topic, models.PROTECT, related_name="questions", verbose_name=_("topic"))
    difficulty = models.PositiveSmallIntegerField(
        _("difficulty"), choices=Difficulty, default=Difficulty.MEDIUM
    )
    text_ru = models.TextField(
        _("question in Russian"),
        blank=True,
        max_length=2000,
        validators=[validate_rich_text],
        help_text=_("Write formulas in LaTeX between dollar signs. One language is enough."),
    )
    text_en = models.TextField(
        _("question in English"), blank=True, max_length=2000, validators=[validate_rich_text]
    )
    outline_ru = models.TextField(
        _("outline of the answer in Russian"),
        blank=True,
        max_length=10000,
        validators=[validate_rich_text],
        help_text=_("Printed only in the examiner's key."),
    )
    outline_en = models.TextField(
        _("outline of the answer in English"), blank=True, max_length=10000, validators=[validate_rich_text]
    )
    # Marks a shipped question, so that it is not added again after its wording was edited.
    code = models.SlugField(max_length=60, blank=True, editable=False, db_index=False)
    search = SearchField(editable=False)

    class Meta:
        verbose_name = _("question")
        verbose_name_plural = _("questions")
        ordering = ["topic", "pk"]

    def __str__(self) -> str:
        return Truncator(self.text.text(get_language() or "ru")).chars(120)

    @property
    def text(self) -> Text:
        return Text(ru=self.text_ru, en=self.text_en)

    @property
    def outline(self) -> Text:
        return Text(ru=self.outline_ru, en=self.outline_en)

    @property
    def search_text(self) -> str:
        return f"{self.text_ru} {self.text_en} {self.outline_ru} {self.outline_en}"

    def clean(self) -> None:
        if not self.text:
            raise ValidationError(_("Write the question in at least one language."))
