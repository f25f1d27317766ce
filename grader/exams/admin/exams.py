"""The admin page of an exam's settings and of the parts of its tickets."""

from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import ManyToManyField
from django.http import HttpRequest
from django.shortcuts import redirect
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from grader.courses.choices import TickList, course_in_hand, offer_within, problem_label
from grader.courses.scoping import CourseScopedInline
from grader.exams.admin.printing import PrintingAdmin
from grader.exams.admin.tickets import TicketsAdmin
from grader.exams.clashes import clash_warning, clashes
from grader.exams.models import Exam, Slot


class ExamForm(forms.ModelForm[Exam]):
    class Meta:
        help_texts = {
            "slug": _("Latin letters, digits and hyphens, such as tmm-2026."),
            "language": _("The language of the tickets, their key and the mark sheet."),
        }

    def clean(self) -> None:
        super().clean()
        course = self.cleaned_data.get("course")
        course_id = course.pk if course else self.instance.course_id
        if any(group.course_id != course_id for group in self.cleaned_data.get("groups", ())):
            self.add_error("groups", _("Choose groups of this exam's course."))


class SlotFormSet(forms.BaseInlineFormSet[Slot, Exam, Any]):
    def get_form_kwargs(self, index: int | None) -> dict[str, Any]:
        """New rows are numbered only when shown, so one sent back untouched counts as filled in."""
        options = super().get_form_kwargs(index)
        if index is not None and not self.is_bound and not self.instance.pk:
            options["initial"] = {"position": index + 1}
        return options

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
    formfield_overrides = {ManyToManyField: {"widget": TickList}}

    def _may_edit(self, request: HttpRequest, parent: Exam | None) -> bool:
        return not (parent and parent.approved_at) and super()._may_edit(request, parent)

    def get_extra(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> int:
        return 0 if obj else 3

    def get_formset(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> Any:
        """A colleague's problem that is already chosen stays on offer, or saving would drop it."""
        formset = super().get_formset(request, obj, **kwargs)
        course = obj.course if obj and obj.pk else course_in_hand(request)
        offer_within(formset.form.base_fields.get("topics"), course)
        field: Any = formset.form.base_fields.get("problems")
        if obj and obj.pk and field:
            offered = [
                *field.queryset.values_list("pk", flat=True),
                *obj.slots.values_list("problems", flat=True),
            ]
            field.queryset = field.queryset.model.objects.filter(pk__in=offered)
        if field:
            field.queryset = field.queryset.select_related("owner")
            field.label_from_instance = problem_label
        return formset


@admin.register(Exam)
class ExamAdmin(TicketsAdmin, PrintingAdmin):
    change_form_template = "exams/change_form.html"
    list_display = ["__str__", "course", "date", "is_approved"]
    list_filter = ["course"]
    form = ExamForm
    formfield_overrides = {ManyToManyField: {"widget": forms.CheckboxSelectMultiple}}
    inlines = [SlotInline]
    fieldsets = [
        (None, {"fields": ["course", "slug", "language", "ticket_count", "groups", "tickets_per_page"]}),
        (
            _("Ticket heading"),
            {"fields": ["ministry", "university", "department", "subject", "session", "date", "time"]},
        ),
        (_("Approval"), {"fields": ["approval", "approved_on", "minutes_number", "head", "examiner"]}),
    ]
    same_course_fields = ["course", "groups"]
    extra_pages = TicketsAdmin.extra_pages | PrintingAdmin.extra_pages

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        course = course_in_hand(request)
        return {
            "language": course.language if course else get_language(),
            **super().get_changeform_initial_data(request),
        }

    def render_change_form(
        self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any
    ) -> Any:
        if exam := context.get("original"):
            # The template calls it, outside the transaction in which the admin saves.
            context["clash_warning"] = lambda: clash_warning(clashes(exam))
        return super().render_change_form(request, context, *args, **kwargs)

    def response_post_save_add(self, request: HttpRequest, obj: Exam) -> Any:
        """Leads on to the page where the new exam's tickets are composed."""
        return redirect("admin:exams_exam_change", obj.pk)

    def get_readonly_fields(self, request: HttpRequest, obj: Exam | None = None) -> list[str]:
        if obj and obj.approved_at:
            return ["course", *Exam.FROZEN, "groups"]
        return ["course"] if obj else []

    def has_delete_permission(self, request: HttpRequest, obj: Exam | None = None) -> bool:
        return not (obj and obj.approved_at) and super().has_delete_permission(request, obj)

    @admin.display(description=_("tickets approved"), boolean=True, ordering="approved_at")
    def is_approved(self, exam: Exam) -> bool:
        return exam.approved_at is not None
