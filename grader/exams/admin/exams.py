from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from grader.courses.scoping import CourseScopedInline
from grader.exams.admin.printing import PrintingAdmin
from grader.exams.admin.tickets import TicketsAdmin
from grader.exams.models import Exam, Slot


class ExamForm(forms.ModelForm[Exam]):
    def clean(self) -> None:
        super().clean()
        course = self.cleaned_data.get("course")
        course_id = course.pk if course else self.instance.course_id
        if any(group.course_id != course_id for group in self.cleaned_data.get("groups", ())):
            self.add_error("groups", _("Choose groups of this exam's course."))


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

    def _may_edit(self, request: HttpRequest, parent: Exam | None) -> bool:
        return not (parent and parent.approved_at) and super()._may_edit(request, parent)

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
class ExamAdmin(TicketsAdmin, PrintingAdmin):
    change_form_template = "exams/change_form.html"
    list_display = ["__str__", "course", "date", "is_approved"]
    list_filter = ["course"]
    form = ExamForm
    filter_horizontal = ["groups"]
    inlines = [SlotInline]
    fieldsets = [
        (None, {"fields": ["course", "slug", "language", "ticket_count", "groups", "tickets_per_page"]}),
        (
            _("Ticket heading"),
            {"fields": ["ministry", "university", "department", "subject", "session", "date", "time"]},
        ),
        (_("Approval"), {"fields": ["approval", "approved_on", "minutes_number", "head", "examiner"]}),
    ]

    def get_readonly_fields(self, request: HttpRequest, obj: Exam | None = None) -> list[str]:
        if obj and obj.approved_at:
            return ["course", *Exam.FROZEN, "groups"]
        return ["course"] if obj else []

    def has_delete_permission(self, request: HttpRequest, obj: Exam | None = None) -> bool:
        return not (obj and obj.approved_at) and super().has_delete_permission(request, obj)

    @admin.display(description=_("tickets approved"), boolean=True, ordering="approved_at")
    def is_approved(self, exam: Exam) -> bool:
        return exam.approved_at is not None
