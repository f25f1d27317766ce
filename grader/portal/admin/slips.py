"""The pages that ask whose slips to print, and order them."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from django import forms
from django.contrib.admin.helpers import ACTION_CHECKBOX_NAME
from django.contrib.admin.models import CHANGE, LogEntry
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from grader.courses.membership import invite
from grader.courses.models import Course, Role, Staff, Student
from grader.courses.slips import VALID_FOR, resettable_by, sort_out
from grader.portal.admin.pages import page, taught_course
from grader.portal.printouts import order_slips
from grader.printouts.models import Printout
from grader.web.addresses import public_address, warn_of_local_address

_SELECTION = ["action", "select_across", ACTION_CHECKBOX_NAME]


def slips_page(request: Any, students: QuerySet[Student]) -> HttpResponse:
    candidates = sort_out(request.user, students)
    chosen = {
        "new": candidates.without_slips,
        "missing": candidates.without_password,
        "all": candidates.without_password + candidates.with_password,
    }.get(request.POST.get("give"))
    if not chosen:
        warn_of_local_address(request)
        selection = [(name, value) for name in _SELECTION for value in request.POST.getlist(name)]
        context = {"candidates": candidates, "selection": selection, "days": VALID_FOR.days}
        return page(request, "slips", _("Sign-in slips"), **context)
    by_course: dict[Course, list[Student]] = defaultdict(list)
    for student in sorted(chosen, key=lambda each: (each.group.search, each.list_number)):
        by_course[student.group.course].append(student)
    printouts = [_order(request, course, own) for course, own in by_course.items()]
    return redirect(printouts[0] if len(printouts) == 1 else "admin:printouts_printout_changelist")


def course_slips_view(request: Any, pk: int) -> HttpResponse:
    return slips_page(request, Student.objects.filter(group__course=taught_course(request, pk)))


class InvitationForm(forms.Form):
    last_name = forms.CharField(label=gettext_lazy("last name"), max_length=100)
    first_name = forms.CharField(label=gettext_lazy("first name"), max_length=100)
    role = forms.ChoiceField(
        label=gettext_lazy("role"),
        choices=Role.choices,
        initial=Role.ASSISTANT,
        help_text=gettext_lazy("An assistant sees everything in the course. An instructor also changes it."),
    )


def invitation_view(request: Any, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    invited = course.staff.filter(user__in=resettable_by(request.user)).select_related("user")
    if "again" in request.POST:
        member = get_object_or_404(invited, user__username=request.POST["again"].replace("\0", ""))
        return redirect(_order(request, course, [member]))
    form = InvitationForm(request.POST or None)
    if not form.is_valid():
        warn_of_local_address(request)
        return page(request, "invitation", _("Invite a colleague"), course=course, form=form, invited=invited)
    names = {f"user__{name}": form.cleaned_data[name] for name in ("last_name", "first_name")}
    with transaction.atomic():
        # A second click must not make a second account.
        same = invited.filter(role=form.cleaned_data["role"], **names).first()
        return redirect(_order(request, course, [same or invite(course, **form.cleaned_data)]))


@transaction.atomic
def _order(request: Any, course: Course, people: Sequence[Student] | Sequence[Staff]) -> Printout:
    subjects: Any = [course if isinstance(person, Staff) else person for person in people]
    whose = f" {people[0]}" if isinstance(people[0], Staff) else ""
    LogEntry.objects.log_actions(request.user.pk, subjects, CHANGE, _("Issued a sign-in slip.") + whose)
    address = public_address(request, reverse("slip"))
    return order_slips(course, request.user, [person.user for person in people], address)
