import pytest

from grader.api.v1 import api
from grader.courses.models import Role, User
from tests.support.people import make_course, make_staff, make_student

OWN_LISTS = {"get_account", "list_courses", "list_problems", "list_variants"}
STUDENTS = {"get_variant", "submit_answers", "get_submission", "get_result"}
INSTRUCTORS = {"import_roster", "issue_assignment", "create_assignment"}
BODIES = {
    "import_roster": {"data": {"dry_run": "true", "text": "ФИО\nПетрова Анна", "group": "ТМ-9"}},
    "order_printout": {"data": {"document": "tickets"}, "content_type": "application/json"},
    "submit_answers": {"data": {"answers": {"vA": "2"}}, "content_type": "application/json"},
}


def expected(role, operation):
    if role == "visitor":
        return 401
    if operation in OWN_LISTS:
        return "answered"
    if operation == "create_course":
        return "answered" if role in ("instructor", "administrator", "stranger") else 403
    if operation in STUDENTS:
        return "answered" if role == "student" else 404
    if role == "assistant":
        return 403 if operation in INSTRUCTORS else "answered"
    return "answered" if role in ("instructor", "administrator") else 404


def test_each_role_reaches_what_the_site_gives_it_and_no_more(caller, course, variant, ids):
    people = {
        "instructor": make_staff(course),
        "assistant": make_staff(course, Role.ASSISTANT),
        "administrator": User.objects.create_superuser("root"),
        "stranger": make_staff(make_course(title="Другой")),
        "student": variant.student.user,
        "classmate": make_student(variant.student.group).user,
        "visitor": variant.student.user,
    }
    for role, user in people.items():
        client = caller(user)
        task = {"problem_ids": [variant.revision.problem_id]}
        new = {
            "create_course": {"title": "Новый", "slug": role},
            "create_assignment": {"title": "РГР 2", "group_ids": [variant.student.group_id], "tasks": [task]},
        }
        bodies = BODIES | {
            name: {"data": data, "content_type": "application/json"} for name, data in new.items()
        }
        if role == "visitor":
            # A session is no token, or another site's form could post with it.
            del client.defaults["HTTP_AUTHORIZATION"]
            client.force_login(user)
        for path, methods in api.get_openapi_schema(path_prefix="/")["paths"].items():
            for method, operation in methods.items():
                name, ask = operation["operationId"], getattr(client, method)
                reply = ask(path.format(**ids), headers={"Idempotency-Key": "k"}, **bodies.get(name, {}))
                outcome = "answered" if reply.status_code < 300 else reply.status_code
                assert outcome == expected(role, name), (role, name, reply.getvalue())
                if role in ("stranger", "classmate"):
                    assert course.title.encode() not in reply.getvalue()


def test_sign_in_slips_cannot_be_fetched_with_a_token(caller, course, instructor):
    slips = course.printouts.create(title="Талоны", pdf=b"%PDF", state="done", private_to=instructor)
    assert caller(instructor).get(f"/printouts/{slips.pk}/pdf").status_code == 404


@pytest.mark.parametrize(
    ("method", "path", "status", "code", "english", "russian"),
    [
        ("get", "/nowhere", 404, "not-found", "nothing at this address", "ничего нет"),
        ("get", f"/variants/{10**30}", 404, "not-found", "nothing at this address", "ничего нет"),
        ("delete", "/courses", 405, "method-not-allowed", "method", "метод"),
        (
            "get",
            "/courses?limit=501",
            422,
            "invalid-request",
            "limit: The most allowed is 500",
            "limit: Не больше 500",
        ),
    ],
)
def test_errors_have_one_shape_in_the_language_asked_for(
    caller, instructor, method, path, status, code, english, russian
):
    for language, words in (("en", english), ("ru", russian)):
        reply = getattr(caller(instructor, language), method)(path)
        assert (reply.status_code, reply.json()["error"]["code"]) == (status, code)
        assert words in reply.json()["error"]["message"]


def test_a_crash_is_an_error_of_the_same_shape_and_tells_nothing(caller, instructor, monkeypatch):
    monkeypatch.setattr("grader.api.routes.courses.staffed", lambda request: {}["secret"])
    client = caller(instructor)
    client.raise_request_exception = False
    reply = client.get("/courses")
    assert (reply.status_code, reply.json()["error"]["code"]) == (500, "server-error")
    assert "secret" not in reply.text
