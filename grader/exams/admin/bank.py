from typing import Any

from django.contrib import admin
from django.db.models import TextField
from django.forms import Textarea
from django.http import HttpRequest
from django.utils.safestring import mark_safe
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from grader.courses.scoping import CourseScopedAdmin
from grader.exams.models import Question, Topic
from problems.richtext import to_inline_html


@admin.register(Topic)
class TopicAdmin(CourseScopedAdmin[Topic]):
    list_display = ["title", "course"]
    list_filter = ["course"]

    def get_readonly_fields(self, request: HttpRequest, obj: Topic | None = None) -> list[str]:
        return ["course"] if obj else []

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """A slot that lost its only topic would quietly begin to draw on all of them."""
        deleted, counts, lacking, protected = super().get_deleted_objects(objs, request)
        exams = {str(slot.exam) for topic in objs for slot in topic.slots.select_related("exam")}
        return deleted, counts, lacking, [*protected, *sorted(exams)]


@admin.register(Question)
class QuestionAdmin(CourseScopedAdmin[Question]):
    course_path = "topic__course"
    list_display = ["wording", "topic", "difficulty"]
    list_filter = ["topic__course", "topic", "difficulty"]
    list_select_related = ["topic"]
    search_fields = ["search"]
    formfield_overrides = {TextField: {"widget": Textarea({"rows": 4, "class": "vLargeTextField"})}}

    class Media:
        css = {"all": ["problems/maths.css"]}

    @admin.display(description=_("question"))
    def wording(self, question: Question) -> str:
        return mark_safe(to_inline_html(question.text.text(get_language())))
