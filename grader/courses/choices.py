"""What a form offers to choose from. A course copied for next term repeats every name of the old one."""

from typing import Any

from django import forms
from django.http import HttpRequest, QueryDict

from grader.courses.models import Course
from problems.models import Problem


class TickList(forms.CheckboxSelectMultiple):
    """Check boxes for a long list, with those that are ticked first, where they can be seen."""

    def __init__(self) -> None:
        super().__init__({"class": "tick-list"})

    def optgroups(self, name: str, value: Any, attrs: Any = None) -> Any:
        return sorted(super().optgroups(name, value, attrs), key=lambda group: not group[1][0]["selected"])


def course_in_hand(request: HttpRequest) -> Course | None:
    """The course that a new thing is for: named by the link, filtered in the list left, or the only one."""
    filters = QueryDict(request.GET.get("_changelist_filters", ""))
    filtered = (filters[name] for name in filters if name.endswith("course__id__exact"))
    named = str(request.GET.get("course") or next(filtered, ""))
    courses = Course.objects.taught_by(request.user)
    found = list((courses.filter(pk=named[:18]) if named.isdecimal() else courses)[:2])
    return found[0] if len(found) == 1 else None


def offer_within(field: Any, course: Course | None) -> None:
    """Keeps a field of courses, or of things that have one, to `course`; with none, says whose each is."""
    if field is None:
        return
    if field.queryset.model is Course:
        if course:
            field.queryset = field.queryset.filter(pk=course.pk)
            field.initial = course.pk
            field.empty_label = None
    elif course:
        field.queryset = field.queryset.filter(course=course)
    else:
        field.queryset = field.queryset.select_related("course")
        field.label_from_instance = lambda thing: f"{thing} ({thing.course})"


def problem_label(problem: Problem) -> str:
    """A problem's name with its owner, since a copy keeps its original's title and short name."""
    if problem.in_library:
        return f"{problem} ({problem.slug})"
    return f"{problem} ({problem.slug}, {problem.owner})"
