"""The page on which an instructor copies a course for the next term."""

from datetime import timedelta
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from grader.courses.admin_pages import admin_page, require_instructor
from grader.courses.models import Course
from grader.portal.course_copying import copy_course


class CopyForm(forms.ModelForm[Course]):
    days = forms.IntegerField(
        label=gettext_lazy("Move all dates forward by, days"),
        initial=364,
        min_value=0,
        max_value=3660,
        help_text=gettext_lazy("364 days is a year and 182 half a year, with the days of the week kept."),
    )

    class Meta:
        model = Course
        fields = ["title", "slug"]

    def __init__(self, data: Any, course: Course) -> None:
        title = _("%(title)s (next term)") % {"title": course.title[:170]}
        super().__init__(data, initial={"title": title, "slug": f"{course.slug[:45]}-next"})


def copying_page(request: Any, pk: int) -> HttpResponse:
    course = get_object_or_404(Course.objects.staffed_by(request.user), pk=pk)
    require_instructor(request, pk)
    form = CopyForm(request.POST if request.method == "POST" else None, course)
    if form.is_valid():
        title, slug, days = (form.cleaned_data[name] for name in ("title", "slug", "days"))
        copy = copy_course(request.user, course, title=title, slug=slug, shift=timedelta(days=days))
        messages.success(
            request, _("The course is copied. Add its students, then choose groups in each assignment.")
        )
        return redirect("admin:courses_course_change", copy.pk)
    context = {"title": _("Copy for next term"), "form": form, "course": course, "opts": Course._meta}
    return admin_page(request, "coursework/admin/copy.html", **context)
