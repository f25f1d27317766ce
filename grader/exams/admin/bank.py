"""The admin pages of a course's topics and questions."""

from typing import Any

from django.contrib import admin
from django.db.models import QuerySet, TextField
from django.forms import Textarea
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html
from django.utils.safestring import mark_safe
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from grader.courses.scoping import CourseScopedAdmin
from grader.exams.admin import bank_pages
from grader.exams.importing.entries import TEXTS
from grader.exams.models import Question, Topic
from problems.richtext import to_inline_html


@admin.register(Topic)
class TopicAdmin(CourseScopedAdmin[Topic]):
    list_display = ["title", "course", "question_count"]
    list_filter = ["course"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Topic]:
        return super().get_queryset(request).select_related("course").prefetch_related("questions")

    @admin.display(description=_("questions"))
    def question_count(self, topic: Topic) -> str:
        address = reverse("admin:exams_question_changelist")
        return format_html(
            '<a href="{}?topic__id__exact={}">{}</a>', address, topic.pk, topic.questions.count()
        )

    def get_readonly_fields(self, request: HttpRequest, obj: Topic | None = None) -> list[str]:
        return ["course"] if obj else []

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """Protects a topic that an exam uses: a slot that lost its only topic would draw on all of them."""
        deleted, counts, lacking, protected = super().get_deleted_objects(objs, request)
        exams = {str(slot.exam) for topic in objs for slot in topic.slots.select_related("exam")}
        return deleted, counts, lacking, [*protected, *sorted(exams)]


@admin.register(Question)
class QuestionAdmin(CourseScopedAdmin[Question]):
    course_path = "topic__course"
    list_display = ["wording", "topic", "difficulty", "has_outline"]
    list_filter = ["topic__course", "difficulty", "topic"]
    list_select_related = ["topic"]
    search_fields = ["search"]
    fields = ["topic", "difficulty", "text_ru", "outline_ru", "text_en", "outline_en", "preview"]
    readonly_fields = ["preview"]
    change_list_template = "exams/bank/list.html"
    formfield_overrides = {TextField: {"widget": Textarea({"rows": 4, "class": "vLargeTextField"})}}
    same_course_fields = ["topic"]
    extra_pages = {"import": "import/", "starter": "starter/", "typeset": "typeset/"}
    import_view = staticmethod(bank_pages.import_view)
    starter_view = staticmethod(bank_pages.starter_view)
    typeset_view = staticmethod(bank_pages.typeset_view)

    class Media:
        css = {"all": ["problems/maths.css", "exams/bank.css"]}
        js = ["exams/bank.js"]

    def get_form(
        self, request: HttpRequest, obj: Question | None = None, change: bool = False, **kwargs: Any
    ) -> Any:
        form = super().get_form(request, obj, change, **kwargs)
        if topic := form.base_fields.get("topic"):
            topic.widget.can_add_related = True
        return form

    @admin.display(description=_("outline"), boolean=True)
    def has_outline(self, question: Question) -> bool:
        return bool(question.outline)

    @admin.display(description=_("as it will look"))
    def preview(self, question: Question) -> str:
        return format_html(
            '<div id="question-preview" data-address="{}">{}</div>',
            reverse("admin:exams_question_typeset"),
            bank_pages.typeset({name: getattr(question, name) for name in TEXTS}),
        )

    @admin.display(description=_("question"))
    def wording(self, question: Question) -> str:
        return mark_safe(to_inline_html(question.text.text(get_language())))
