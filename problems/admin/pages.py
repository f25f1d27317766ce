"""What the pages about a problem share."""

from typing import Any

from django.contrib import admin, messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.template.response import TemplateResponse
from django.utils.translation import get_language

from problems.editor.vetting_reports import vetting_of
from problems.i18n.language import Message
from problems.models import Problem, Revision


def find_problem(request: HttpRequest, pk: int) -> Problem:
    return get_object_or_404(Problem.objects.available_to(request.user), pk=pk)


def render_page(request: HttpRequest, name: str, problem: Problem | None, **context: Any) -> HttpResponse:
    shared = {
        "opts": Problem._meta,
        "media": admin.site.get_model_admin(Problem).media,
        "problem": problem,
        "may_edit": problem and problem.is_editable_by(request.user),
    }
    return TemplateResponse(
        request, f"problems/{name}.html", admin.site.each_context(request) | shared | context
    )


def warn_of_findings(request: HttpRequest, revision: Revision) -> None:
    for finding in vetting_of(revision.definition).warnings:
        warning = Message("Warning: {cause}", cause=finding.fault.message)
        messages.warning(request, warning.text(get_language()))


def to_problem(pk: int) -> HttpResponse:
    return redirect("admin:problems_problem_change", pk)
