"""The page that first asks whose passwords to make, and then shows them once."""

from typing import Any

from django.contrib import admin
from django.contrib.admin.helpers import ACTION_CHECKBOX_NAME
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.template.response import TemplateResponse
from django.urls import reverse
from django.utils.translation import gettext as _

from grader.courses.models import Student
from grader.courses.sign_ins import give_sign_ins, sort_out

_SELECTION = ["action", "select_across", ACTION_CHECKBOX_NAME]


def sign_ins_page(
    model_admin: admin.ModelAdmin[Any], request: HttpRequest, students: QuerySet[Student]
) -> HttpResponse:
    candidates = sort_out(students)
    context = {
        **model_admin.admin_site.each_context(request),
        "title": _("Students' sign-ins"),
        "candidates": candidates,
        "selection": [(name, value) for name in _SELECTION for value in request.POST.getlist(name)],
    }
    choice = request.POST.get("give")
    if choice not in ("missing", "all"):
        return TemplateResponse(request, "courses/choose_sign_ins.html", context)
    slips = give_sign_ins(candidates, replace=choice == "all")
    for slip in slips:
        model_admin.log_change(request, slip.student, _("Gave a new password."))
    address = request.build_absolute_uri(reverse("sign-in"))
    return TemplateResponse(request, "courses/sign_ins.html", {**context, "slips": slips, "address": address})
