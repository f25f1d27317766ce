"""The admin pages of a sitting: its settings, its list of students and its mark sheet."""

from io import BytesIO
from typing import Any

from django import forms
from django.contrib import admin, messages
from django.db.models import ManyToManyField, QuerySet
from django.http import FileResponse, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.urls import URLPattern, path
from django.utils import timezone
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from grader.courses.choices import offer_within
from grader.courses.models import Course
from grader.courses.scoping import CourseScopedAdmin
from grader.exams.day.mark_sheet import mark_sheets, order_mark_sheet
from grader.exams.day.mark_workbook import to_workbook
from grader.exams.day.seating import seat_students
from grader.exams.day.sitting_page import sitting_page
from grader.exams.day.unsent import returning_unsent
from grader.exams.models import Exam, Sitting

_SCALE = ["scale", "max_points", "pass_points"]


class SittingForm(forms.ModelForm[Sitting]):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        groups: Any = self.fields.get("groups")
        exam = str(self.initial.get("exam", ""))
        offer_within(self.fields.get("exam"), None)
        if groups is None:
            return
        if exam.isdecimal() and not self.is_bound:
            groups.queryset = groups.queryset.filter(course__in=Course.objects.filter(exams=int(exam)))
        elif groups.queryset.values("course").order_by().distinct().count() > 1:
            groups.label_from_instance = lambda group: f"{group} ({group.course})"

    def clean(self) -> None:
        super().clean()
        exam = self.instance.exam if self.instance.pk else self.cleaned_data.get("exam")
        if exam and any(group.course_id != exam.course_id for group in self.cleaned_data.get("groups", ())):
            self.add_error("groups", _("Choose groups of this exam's course."))


@admin.register(Sitting)
class SittingAdmin(CourseScopedAdmin[Sitting]):
    course_path = "exam__course"
    form = SittingForm
    list_display = ["title", "group_names", "examiner"]
    list_display_links = None
    list_filter = ["exam"]
    actions = None
    fieldsets = [
        (None, {"fields": ["exam", "groups", "is_retake", "date", "examiner", "takes_answers"]}),
        (
            _("Scale"),
            {"fields": [*_SCALE], "description": _("The two limits matter only for marks in points.")},
        ),
        (
            _("Heading of the mark sheet"),
            {"fields": ["sheet_number", "faculty", "semester", "hours", "dean"]},
        ),
    ]
    formfield_overrides = {ManyToManyField: {"widget": forms.CheckboxSelectMultiple}}
    extra_pages = {"sheet": "<int:pk>/sheet/"}

    def get_queryset(self, request: HttpRequest) -> QuerySet[Sitting]:
        return super().get_queryset(request).select_related("exam__course").prefetch_related("groups")

    @admin.display(description=_("exam sitting"), ordering="date")
    def title(self, sitting: Sitting) -> str:
        return format_html('<a href="{}">{}</a>', sitting.get_absolute_url(), sitting)

    @admin.display(description=_("groups"))
    def group_names(self, sitting: Sitting) -> str:
        return ", ".join(group.name for group in sitting.groups.all())

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        """A retake starts from the settings of the sitting named in `after`."""
        initial: dict[str, Any] = {"date": timezone.localdate(), "exam": request.GET.get("exam", "")[:18]}
        exams = Exam.objects.filter(course__in=Course.objects.taught_by(request.user))
        if initial["exam"].isdecimal() and (exam := exams.filter(pk=initial["exam"]).first()):
            today = timezone.localdate(timezone=exam.course.zone)
            initial["date"] = max(today, exam.date or today)
        if earlier := self.get_object(request, request.GET.get("after", "0")):
            kept = ["exam", "examiner", "takes_answers", "faculty", "semester", "hours", "dean", *_SCALE]
            initial |= forms.model_to_dict(earlier, [*kept, "groups"]) | {"is_retake": True}
        return initial

    def get_readonly_fields(self, request: HttpRequest, obj: Sitting | None = None) -> list[str]:
        """Freezes the scale once a mark is given, so that marks keep their meaning."""
        if obj is None:
            return []
        return ["exam", "is_retake", *_SCALE] if obj.seats.exclude(grade="").exists() else ["exam"]

    def has_delete_permission(self, request: HttpRequest, obj: Sitting | None = None) -> bool:
        is_used = obj is not None and obj.seats.exclude(grade="", sent=None).exists()
        return not is_used and super().has_delete_permission(request, obj)

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        if not form.instance.ended_at:
            seat_students(form.instance)

    def response_post_save_add(self, request: HttpRequest, obj: Sitting) -> Any:
        return redirect(obj)

    def response_post_save_change(self, request: HttpRequest, obj: Sitting) -> Any:
        return redirect(obj)

    def get_urls(self) -> list[URLPattern]:
        """Adds the list of students, which keeps what was typed even when the admin refuses the post."""
        view = returning_unsent(self.admin_site.admin_view(self.students_view))
        return [path("<int:pk>/students/", view, name="exams_sitting_students"), *super().get_urls()]

    def students_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        return sitting_page(request, get_object_or_404(self.get_queryset(request), pk=pk))

    def sheet_view(self, request: HttpRequest, pk: int) -> HttpResponseBase:
        """The PDF is ordered by a post, and the workbook comes at once."""
        sitting = get_object_or_404(self.get_queryset(request), pk=pk)
        if not sitting.seats.exists():
            messages.error(request, _("Nobody is on this sitting's list."))
            return redirect(sitting)
        if request.method == "POST":
            return redirect(order_mark_sheet(sitting))
        name = f"{sitting.exam.slug}-{sitting.date}.xlsx"
        return FileResponse(BytesIO(to_workbook(mark_sheets(sitting))), as_attachment=True, filename=name)
