from typing import Any

from django import forms
from django.contrib import admin, messages
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.template.response import TemplateResponse
from django.urls import URLPattern, path
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from grader.courses.scoping import CourseScopedInline
from grader.exams.admin.printing import PrintingAdmin
from grader.exams.composing import compose
from grader.exams.models import Exam, Slot
from grader.exams.starter import add_starter_questions
from problems.errors import ProblemError


class SlotFormSet(forms.BaseInlineFormSet[Slot, Exam, Any]):
    def clean(self) -> None:
        super().clean()
        for form in self.forms:
            chosen = getattr(form, "cleaned_data", {})
            if chosen.get("topics") and chosen.get("problems"):
                form.add_error("problems", _("Choose topics or problems, not both."))
            if any(topic.course_id != self.instance.course_id for topic in chosen.get("topics", ())):
                form.add_error("topics", _("Choose topics of this exam's course."))


class SlotInline(CourseScopedInline[Slot, Exam]):
    model = Slot
    formset = SlotFormSet

    def get_extra(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> int:
        return 0 if obj else 3

    def get_formset(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> Any:
        """A colleague's problem that is already chosen stays on offer, or saving would drop it."""
        formset = super().get_formset(request, obj, **kwargs)
        field: Any = formset.form.base_fields.get("problems")
        if obj and obj.pk and field:
            offered = [
                *field.queryset.values_list("pk", flat=True),
                *obj.slots.values_list("problems", flat=True),
            ]
            field.queryset = field.queryset.model.objects.filter(pk__in=offered)
        return formset


@admin.register(Exam)
class ExamAdmin(PrintingAdmin):
    change_form_template = "exams/change_form.html"
    list_display = ["__str__", "course", "date", "ticket_count"]
    list_filter = ["course"]
    inlines = [SlotInline]
    fieldsets = [
        (None, {"fields": ["course", "slug", "language", "ticket_count", "tickets_per_page"]}),
        (
            _("Ticket heading"),
            {"fields": ["ministry", "university", "department", "subject", "session", "date", "time"]},
        ),
        (_("Approval"), {"fields": ["approval", "approved_on", "minutes_number", "head", "examiner"]}),
    ]

    def get_readonly_fields(self, request: HttpRequest, obj: Exam | None = None) -> list[str]:
        return ["course"] if obj else []

    def get_urls(self) -> list[URLPattern]:
        guard = self.admin_site.admin_view
        return [
            path("<int:pk>/compose/", guard(self.compose_view), name="exams_exam_compose"),
            *super().get_urls(),
        ]

    def compose_view(self, request: HttpRequest, pk: int) -> HttpResponseBase:
        exam = get_object_or_404(self.taught(request, self.get_queryset(request)), pk=pk)
        if request.method != "POST":
            context = {**self.admin_site.each_context(request), "title": _("Compose tickets"), "exam": exam}
            return TemplateResponse(request, "exams/compose.html", context)
        if "starter" in request.POST:
            add_starter_questions(exam.course)
        try:
            compose(exam)
        except ProblemError as error:
            messages.error(request, error.text(get_language()))
        else:
            self.log_change(request, exam, str(_("The tickets are composed.")))
            messages.success(request, _("The tickets are composed."))
        return redirect("admin:exams_exam_change", pk)
