"""Every route, as people who have no right to a course. All the course's names carry MARK.

The course's own instructor goes first, and the others repeat each request that those pages offer.
A new route is found by itself. If its arguments are not a row of its admin's model, add it to ROWS,
INNER_ROWS or ARGUMENTS; a new admin model needs a row in `furnish`.
"""

import re

import pytest
from django.apps import apps
from django.contrib import admin
from django.contrib.contenttypes.models import ContentType
from django.db import transaction
from django.test import Client

from grader.audit.log import record
from grader.courses.models import Course, Role, User
from grader.coursework.issuing.practice import begin_practice
from grader.coursework.models import Assignment, Extension, Task, Variant
from grader.coursework.regrading.regrades import order_preview
from grader.exams.composing import compose
from grader.exams.models import Exam, Question, Seat, Ticket, Topic
from grader.jobs.models import State
from grader.jobs.sweeping import run_waiting
from grader.printouts.models import Printout
from problems.i18n.language import Text
from tests.support.coursework import CRANK, issue_now, make_assignment, send
from tests.support.people import make_course, make_group, make_staff, make_student
from tests.support.routes import Page, all_routes

MARK = "Zq7secret"

# The model whose row fills `pk` or `object_id`, by the start of the route.
ROWS = {
    "/variants/": Variant,
    "/admin/coursework/assignment/variant/": Variant,
    "/admin/coursework/assignment/course/": Course,
    "/admin/coursework/regrade/task/": Task,
    "/admin/r/": Course,
    "/exams/": Seat,
    "/t/": Ticket,
}
INNER_ROWS = {"task_id": Task, "extension_pk": Extension}
ARGUMENTS = {"number": 1, "position": 1, "kind": "csv", "app_label": "courses", "url": "nowhere"}
# A session opens nothing of the API. tests/grader/api/test_roles.py walks it with tokens.
ARGUMENTS |= {f"{row}_id": 1 for row in ("course", "assignment", "variant", "submission", "exam", "printout")}
OPEN_TO_ACCOUNTS = {"api-tokens"}
# Routes on which staff make something of their own, which touches nothing of the course.
OPEN_TO_STAFF = {"courses_course_add", "problems_problem_add"}
OPEN_TO_ASSISTANTS = {"exams_sitting_sheet", "coursework_assignment_print", "exams_exam_print"}
BOOKKEEPING = {"sessions", "axes", "contenttypes"}


def furnish(mark):
    """A course with a row in every model of the admin. Returns its instructor and its student."""
    course = make_course(title=f"Курс {mark}", slug=mark.lower())
    instructor, group = make_staff(course), make_group(course, f"Г-{mark}")
    User.objects.filter(pk=instructor.pk).update(last_name=mark)
    student = make_student(group, last_name=mark)
    assignment = make_assignment(group, CRANK.replace("Кривошип", mark), instructor)
    issue_now(assignment)
    Assignment.objects.filter(pk=assignment.pk).update(title=mark)
    variant = student.variants.get()
    send(variant, vA=f"0.{len(mark)}")
    begin_practice(variant)
    Extension.objects.create(assignment=assignment, student=student, extra_attempts=1)
    order_preview(variant.task, {variant.revision.problem: variant.revision}, mark)
    run_waiting()
    record(instructor, course, variant, Text(mark, mark))
    Question.objects.create(topic=Topic.objects.create(course=course, title=mark), text_ru=mark)
    exam = Exam.objects.create(course=course, slug=course.slug, subject=mark, ticket_count=1)
    exam.slots.create(position=1)
    compose(exam)
    sitting = exam.sittings.create(date="2027-01-15", examiner=mark, takes_answers=True)
    sitting.groups.add(group)
    sitting.seats.create(student=student, group=group, ticket=exam.tickets.get())
    Printout.objects.create(course=course, title=mark, pdf=b"%PDF", state=State.DONE)
    return instructor, student


def snapshot():
    models = [m for m in apps.get_models(include_auto_created=True) if m._meta.app_label not in BOOKKEEPING]
    return {model._meta.label: list(model._base_manager.order_by("pk").values()) for model in models}


def address(route, rows):
    def value_of(argument):
        if argument in ("pk", "id", "object_id"):
            model = next((m for start, m in ROWS.items() if route.pattern.startswith(start)), route.model)
            assert rows.get(model), f"Give {route.pattern} a row: see ROWS and furnish"
            return rows[model].pk
        if argument == "token" and route.name == "exam-ticket":
            return rows[Ticket].token
        if argument in INNER_ROWS:
            return rows[INNER_ROWS[argument]].pk
        known = ARGUMENTS | {"content_type_id": ContentType.objects.get_for_model(Course).pk}
        assert argument in known, f"Add “{argument}” of {route.pattern} to ARGUMENTS"
        return known[argument]

    return route.filled(value_of)


def look_ups():
    for model in apps.get_models():
        for field in [*model._meta.fields, *model._meta.many_to_many]:
            if field.is_relation and admin.site.is_registered(field.related_model):
                meta = model._meta
                yield f"?app_label={meta.app_label}&model_name={meta.model_name}&field_name={field.name}"


def requests_to(route, rows, owner):
    """Pairs of an address and what is posted to it, or None."""
    url = address(route, rows)
    response = owner.get(url)
    assert response.status_code != 404 or route.model is None, f"{url} shows its own instructor nothing"
    page = Page(response.text if "html" in response.get("content-type", "") else "")
    queries, forms = ["", *page.queries[:6]], page.forms or [{}]
    if route.name == "autocomplete":
        queries += look_ups()
    elif route.name.endswith("_add"):
        ids = (f"{model._meta.model_name}={row.pk}" for model, row in rows.items() if row)
        queries.append(f"?copy={getattr(rows[route.model], 'pk', 0)}&" + "&".join(ids))
    elif route.name.endswith("_changelist"):
        queries += [f"?q={MARK[:6]}", "?_facets=1", f"?id__exact={rows[route.model].pk}"]
        actions = admin.site.get_model_admin(route.model).get_actions(response.wsgi_request)
        chosen = {"_selected_action": [str(rows[route.model].pk)], "post": ["yes"]}
        forms += [chosen | {"action": [action]} for action in actions]
    yield from ((url + query, None) for query in dict.fromkeys(queries))
    for form in forms:
        # A refused form echoes what was sent, which must not pass for a leak.
        yield url, {name: [re.sub(MARK, "x", v, flags=re.I) for v in values] for name, values in form.items()}


def signed_in(user):
    client = Client()
    if user:
        client.force_login(user)
    return client


def fault_of(client, url, form, may_look):
    response = client.get(url) if form is None else client.post(url, form)
    content = response.getvalue() + response.serialize_headers()
    if may_look:
        return None
    if MARK.lower().encode() in content.lower():
        return "shows the course"
    is_answered = response.status_code == 200 and re.search(r"/\d+/", url)
    return "answers" if is_answered else None


@pytest.fixture
def walk(db):
    """The requests, and the people who must get nothing by them."""
    instructor, student = furnish(MARK)
    models = {*admin.site._registry, *ROWS.values(), *INNER_ROWS.values()}
    rows = {model: model._base_manager.order_by("pk").last() for model in models}
    assert all(rows.values()), f"furnish makes no {[model for model, row in rows.items() if not row]}"
    course = student.group.course
    stranger, strangers_student = furnish("Other")
    # The stranger also asks for the course's inner rows through pages of their own.
    own = {model: model._base_manager.latest("pk") for model in models}
    crossed = own | {model: rows[model] for model in INNER_ROWS.values()}
    people = {
        "anonymous visitor": None,
        "student of another course": strangers_student.user,
        "assistant": make_staff(course, Role.ASSISTANT),
        "another course's instructor": stranger,
    }
    owner, administrator = signed_in(instructor), signed_in(User.objects.create_superuser("root"))
    requests = [
        (route, *request)
        for route in all_routes()
        if route.name not in ("sign-out", "logout")
        for request in requests_to(route, rows, administrator if route.model is User else owner)
    ]
    for route in all_routes():
        if any(f":{argument}>" in route.pattern for argument in INNER_ROWS):
            requests += [(route, address(route, crossed), form) for form in (None, {})]
    return requests, people, owner, make_student(student.group, last_name="Сосед").user, own


def test_nothing_of_a_course_leaks_or_changes_on_any_route(walk):
    requests, people, owner, classmate, own = walk
    assert fault_of(owner, "/admin/", None, may_look=False) == "shows the course"
    assert {route.model for route, _, _ in requests} >= set(admin.site._registry)
    faults, stranger = [], signed_in(people["another course's instructor"])
    for url in {address(route, own) for route in all_routes() if route.model}:
        if MARK.encode() in stranger.get(url).getvalue():
            faults.append(f"{url}, a page of another course, names this one")
    for who, user in (people | {"classmate": classmate}).items():
        client = signed_in(user)
        allowed = (OPEN_TO_STAFF if user and user.is_staff else set()) | (
            OPEN_TO_ASSISTANTS if who == "assistant" else set()
        )
        allowed |= OPEN_TO_ACCOUNTS if user else set()
        before = snapshot()
        for route, url, form in requests:
            # A classmate's own first page names the course and its assignments.
            may_look = who == "assistant" or (who == "classmate" and route.name == "assignments")
            may_write = form is not None and route.name in allowed
            faults += [
                f"{who}: {url} {fault}" for fault in attempt(client, url, form, may_look, may_write, before)
            ]
    assert not faults, "\n".join(faults)


def attempt(client, url, form, may_look, may_write, before):
    """What went wrong. The database is put back, so that one fault hides no other."""
    writes = []

    def note_writes(execute, sql, *rest):
        writes.extend(re.findall("^(?:INSERT|UPDATE|DELETE)", sql))
        return execute(sql, *rest)

    with transaction.atomic(), transaction.get_connection().execute_wrapper(note_writes):
        faults = [fault_of(client, url, form, may_look)]
        if writes and not may_write:
            faults += [f"changes {label}" for label, rows in snapshot().items() if rows != before[label]]
        transaction.set_rollback(True)
    return filter(None, faults)
