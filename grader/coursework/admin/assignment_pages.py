"""The pages around an assignment: extensions, seen solutions and shared variants."""

from collections.abc import Callable
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import URLPattern, path
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from grader.courses.admin_pages import admin_page, require_instructor, teaches
from grader.courses.models import Course
from grader.coursework.admin.page_forms import ExtensionForm, VariantChangeForm
from grader.coursework.admin.seen_solutions import FRESH, KEEP, Question, carry_out, extend_or_ask
from grader.coursework.attempts.extensions import withdraw
from grader.coursework.issuing.seen_solutions import undecided
from grader.coursework.issuing.shared_variants import change_variant, place_name, shared_variants
from grader.coursework.models import Assignment, Feedback, Renewal, Solutions, Variant
from grader.coursework.scoring.deadline_rules import last_deadline

SHARED_PER_PAGE = 50


def urls(guard: Callable[..., Any]) -> list[URLPattern]:
    routes = [
        ("<int:pk>/extensions/", extensions_page, "assignment_extensions"),
        ("<int:pk>/extensions/<int:extension_pk>/withdraw/", withdrawal, "assignment_withdraw_extension"),
        ("<int:pk>/seen/", seen_page, "assignment_seen"),
        ("<int:pk>/shared/", shared_page, "assignment_shared"),
        ("variant/<int:pk>/replace/", replacing_page, "variant_replace"),
    ]
    return [path(route, guard(view), name=f"coursework_{name}") for route, view, name in routes]


def extensions_page(request: Any, pk: int) -> HttpResponse:
    assignment = _assignment(request, pk)
    chosen = request.GET.get("student", "")
    current = assignment.extensions.filter(student=chosen).first() if _is_id(chosen) else None
    with timezone.override(assignment.course.zone):
        form = ExtensionForm(_posted(request, assignment), assignment, current, chosen)
        question = None
        try:
            question = extend_or_ask(request, assignment, form.cleaned_data) if form.is_valid() else None
        except ValidationError as error:
            form.add_error(None, error)
        if form.is_valid() and question is None:
            messages.success(request, _("The extension is saved."))
            return redirect("admin:coursework_assignment_extensions", pk)
        end = last_deadline(assignment)
        reveals = assignment.solutions != Solutions.NEVER or assignment.feedback == Feedback.NONE
        context = {
            "form": form,
            "question": question,
            "extensions": assignment.extensions.select_related("student__group").order_by("student__search"),
            "is_revealed": reveals and end is not None and timezone.now() > end,
        }
        return _page(request, "extensions", _("Extensions and extra attempts"), assignment, **context)


@require_POST
def withdrawal(request: Any, pk: int, extension_pk: int) -> HttpResponse:
    assignment = _assignment(request, pk)
    require_instructor(request, assignment.course_id)
    withdraw(request.user, get_object_or_404(assignment.extensions, pk=extension_pk))
    messages.success(request, _("The extension is withdrawn. Answers already sent are kept."))
    return redirect("admin:coursework_assignment_extensions", pk)


def seen_page(request: Any, pk: int) -> HttpResponse:
    assignment = _assignment(request, pk)
    posted = _posted(request, assignment)
    question = Question(undecided(assignment), posted or {})
    if posted is None:
        variants = Variant.objects.filter(task__assignment=assignment)
        context = {
            "question": question,
            "ordered": variants.filter(renewal=Renewal.ORDERED).count(),
            "given": variants.exclude(previous=None).count(),
        }
        return _page(request, "seen", _("Students who have seen the solution"), assignment, **context)
    choice = question.answer or (FRESH if FRESH in posted else KEEP)
    chosen = [each for each in question.variants if question.answer or str(each.pk) == posted.get(choice)]
    if chosen:
        carry_out(request, assignment, chosen, choice)
    else:
        messages.warning(request, _("The list has changed, and nothing was done. Look at it again."))
    return redirect("admin:coursework_assignment_seen", pk)


def shared_page(request: Any, pk: int) -> HttpResponse:
    assignment = _assignment(request, pk)
    page = Paginator(shared_variants(assignment), SHARED_PER_PAGE).get_page(request.GET.get("page"))
    return _page(request, "shared", _("Students with the same variant"), assignment, page=page)


def replacing_page(request: Any, pk: int) -> HttpResponse:
    visible = Variant.objects.filter(task__assignment__course__in=Course.objects.staffed_by(request.user))
    variant = get_object_or_404(visible, pk=pk)
    assignment = variant.task.assignment
    require_instructor(request, assignment.course_id)
    try:
        form = VariantChangeForm(_posted(request, assignment), variant)
    except ValidationError as error:
        messages.error(request, error.message)
        return redirect("admin:coursework_assignment_change", assignment.pk)
    try:
        if form.is_valid():
            change_variant(request.user, variant, form.place)
            messages.success(request, _("%(student)s has a new variant.") % {"student": variant.student})
            return redirect("admin:coursework_assignment_shared", assignment.pk)
    except ValidationError as error:
        form.add_error(None, error)
    context = {
        "form": form,
        "variant": variant,
        "place": place_name(variant.revision.problem, variant.scheme, variant.row),
        "has_answers": variant.submissions.exists(),
    }
    return _page(request, "replace", _("Change the variant"), assignment, **context)


def _assignment(request: Any, pk: int) -> Assignment:
    return get_object_or_404(Assignment, pk=pk, course__in=Course.objects.staffed_by(request.user))


def _is_id(text: str) -> bool:
    return text.isascii() and text.isdecimal() and len(text) < 10


def _posted(request: Any, assignment: Assignment) -> Any:
    """The posted data, which only an instructor may send, or None if the page is only being read."""
    if request.method != "POST":
        return None
    require_instructor(request, assignment.course_id)
    return request.POST


def _page(request: Any, name: str, title: str, assignment: Assignment, **context: Any) -> HttpResponse:
    """A page about the assignment. It is rendered at once, while the caller's time zone is in force."""
    context |= {"assignment": assignment, "may_change": teaches(request, assignment.course_id)}
    return admin_page(request, f"coursework/admin/{name}.html", title=title, **context).render()
