"""The admin's pages for a course and its staff."""

from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.contrib import admin
from django.core.exceptions import ValidationError
from django.db.models import Count, QuerySet
from django.http import HttpRequest
from django.shortcuts import redirect
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from grader.courses.membership import appoint, may_start_a_course
from grader.courses.models import Course, Group, Role, Staff, User
from grader.courses.scoping import CourseScopedAdmin, CourseScopedInline
from grader.coursework.scoring.changes import scores_changed
from grader.portal.admin.rosters import roster_view
from grader.portal.admin.slips import course_slips_view, invitation_view


class TimeZoneInput(forms.TextInput):
    """A text field that suggests time zones as a city is typed."""

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        field = super().render(
            name, value, {**(attrs or {}), "list": "zones", "class": "vTextField"}, renderer
        )
        zones = format_html_join(
            "", '<option value="{}">', ((zone,) for zone in sorted(available_timezones()))
        )
        return format_html('{}<datalist id="zones">{}</datalist>', field, zones)


class CourseForm(forms.ModelForm[Course]):
    class Meta:
        widgets = {"time_zone": TimeZoneInput}
        help_texts = {
            "time_zone": _("Deadlines are in this zone. Clear the field and type a large city near you."),
        }


class StaffForm(forms.ModelForm[Staff]):
    # Typed, because a list to choose from would name the staff of every course.
    user = forms.ModelChoiceField(
        User.objects.filter(is_staff=True),
        to_field_name="username",
        widget=forms.TextInput,
        label=_("User name"),
        error_messages={
            "invalid_choice": _(
                "No member of staff has this user name. If they have no account, use “Invite a colleague”."
            )
        },
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk:
            self.initial["user"] = self.instance.user.username
            if "user" in self.fields:
                self.fields["user"].disabled = True


class StaffFormSet(forms.BaseInlineFormSet):  # type: ignore[type-arg]
    def clean(self) -> None:
        super().clean()
        if any(self.errors):
            return
        kept = [form.cleaned_data for form in self.forms if not form.cleaned_data.get("DELETE")]
        if self.has_changed() and not any(row.get("role") == Role.INSTRUCTOR for row in kept):
            raise ValidationError(_("A course needs at least one instructor."))


class StaffInline(CourseScopedInline[Staff, Course]):
    model = Staff
    form = StaffForm
    formset = StaffFormSet
    readonly_fields = ["username"]
    extra = 0

    def get_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        """Shows assistants a name in place of the account.

        A read-only account would be a link to a page that only an administrator may open.
        """
        return ["user" if self.has_change_permission(request, obj) else "username", "role"]

    @admin.display(description=_("User name"))
    def username(self, member: Staff) -> str:
        return member.user.username


class GroupInline(CourseScopedInline[Group, Course]):
    model = Group
    show_change_link = True
    extra = 1


class CourseAdmin(CourseScopedAdmin[Course]):
    course_path = "pk"
    form = CourseForm
    list_display = ["title", "slug", "group_count", "student_count"]
    search_fields = ["search"]
    prepopulated_fields = {"slug": ["title"]}
    change_form_template = "courses/course_form.html"
    extra_pages = {name: f"<int:pk>/{name}/" for name in ("roster", "slips", "invitation")}
    roster_view = staticmethod(roster_view)
    slips_view = staticmethod(course_slips_view)
    invitation_view = staticmethod(invitation_view)

    def get_queryset(self, request: HttpRequest) -> QuerySet[Course]:
        counts = {"group_count": Count("groups", distinct=True), "student_count": Count("groups__students")}
        return super().get_queryset(request).annotate(**counts).order_by("search", "pk")

    @admin.display(description=_("groups"), ordering="group_count")
    def group_count(self, course: Any) -> Any:
        return course.group_count

    @admin.display(description=_("students"), ordering="student_count")
    def student_count(self, course: Any) -> Any:
        return course.student_count

    def get_inlines(self, request: HttpRequest, obj: Course | None = None) -> list[Any]:
        return [GroupInline, StaffInline] if obj else [GroupInline]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return may_start_a_course(request.user)

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        return {"language": get_language(), **super().get_changeform_initial_data(request)}

    def response_post_save_add(self, request: HttpRequest, obj: Course) -> Any:
        """Goes to the first page, which shows the new course with its next step."""
        return redirect("admin:index")

    def save_model(self, request: Any, obj: Course, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        if not change:
            appoint(obj, request.user)
        elif "time_zone" in form.changed_data:
            # Late days are counted by the course's clock.
            scores_changed(task__assignment__course=obj)
