"""What an upgrade must not change. `make` records these, and `test_releases` asks for them again."""

from django.contrib import admin
from django.contrib.auth import authenticate
from django.test import Client, RequestFactory
from django.urls import reverse

import problems
from grader.courses.models import Staff
from grader.coursework.attempts.grading import assess
from grader.coursework.attempts.state import attempt_state_of
from grader.coursework.models import Variant
from grader.exams.documents.tickets import print_tickets
from grader.exams.models import Exam, Seat
from problems.variants.key import key_from_json
from tests.support.pdf import pdf_text
from tests.support.people import PASSWORD


def problem_facts(path):
    """The parameters and number keys of every scheme and row."""
    problem, facts = problems.load(path), {}
    for label, scheme in problem.schemes.items():
        for row in scheme.table.rows:
            variant = problem.variant(label, row, seed=1)
            facts[f"scheme {label}, row {row}"] = _rounded(variant.parameters) | _solved(variant)
    return facts


def installation_facts():
    _open_pages()
    return {
        "variants": {each.student.record_book: _variant_facts(each) for each in Variant.objects.all()},
        "tickets": pdf_text(print_tickets(Exam.objects.get(), "http://localhost/")),
        "marks": dict(Seat.objects.values_list("student__record_book", "grade")),
    }


def _variant_facts(variant):
    submissions = list(variant.submissions.all())
    return {
        "parameters": variant.parameters,
        "key": {name: [key.value, key.formula] for name, key in key_from_json(variant.key).items()},
        "solved again": _solved(variant.restore()),
        "answers": [each.answers for each in submissions],
        "verdicts": [_verdicts(each.results.get(is_current=True)) for each in submissions],
        "marked again": [_verdicts(assess(each)) for each in submissions],
        "points": str(attempt_state_of(variant).points),
    }


def _solved(variant):
    numbers = [
        name for name, answer in variant.scheme.answers.items() if answer.kind in ("number", "integer")
    ]
    key = variant.key(closed_forms=False)
    return _rounded({name: key[name].value for name in numbers})


def _rounded(values):
    return {name: f"{value:.8g}" for name, value in values.items()}


def _verdicts(result):
    return {name: mark["verdict"] for name, mark in result.marks.items()}


def _open_pages():
    for variant in Variant.objects.all():
        _open(variant.student.user, [reverse("assignments"), reverse("variant", args=[variant.pk])])
    instructor = Staff.objects.get().user
    _open(instructor, [reverse("admin:index"), *_admin_pages(instructor)])


def _admin_pages(user):
    request = RequestFactory().get("/")
    request.user = user
    for model, pages in admin.site._registry.items():
        if pages.has_view_permission(request):
            name = f"admin:{model._meta.app_label}_{model._meta.model_name}"
            yield reverse(f"{name}_changelist")
            if first := pages.get_queryset(request).first():
                yield reverse(f"{name}_change", args=[first.pk])


def _open(user, addresses):
    known = authenticate(RequestFactory().post("/"), username=user.username, password=PASSWORD)
    assert known == user
    client = Client(SERVER_NAME="localhost")
    client.force_login(known, "django.contrib.auth.backends.ModelBackend")
    for address in addresses:
        response = client.get(address, follow=True)
        assert response.status_code == 200, address
        assert not response.request["PATH_INFO"].startswith(reverse("sign-in")), address
