"""Null characters and halves of surrogate pairs, by each way in. CI runs these on PostgreSQL too."""

import pytest
from django.db import connection
from django.test import Client

import problems
from grader.api.tokens import make_token
from grader.courses.models import Course
from problems.editor.revisions import errors_in, save_problem
from problems.models import Problem, Revision
from problems.vetting import vet
from tests.support.coursework import CRANK

EXPLAINED = "cannot be stored"


@pytest.fixture
def staff(instructor):
    client = Client(headers={"Accept-Language": "en"})
    client.force_login(instructor)
    return client


@pytest.mark.parametrize(
    "address",
    [
        "/admin/courses/course/?title=a%00",
        "/admin/courses/course/?title__in=a%00,b",
    ],
)
def test_a_null_in_an_address_is_explained(staff, address):
    response = staff.get(address)
    assert (response.status_code, EXPLAINED in response.text) == (400, True)


def test_an_action_on_rows_with_spoilt_ids_is_refused(staff):
    form = {"action": "delete_selected", "_selected_action": "1\0", "index": "0"}
    assert staff.post("/admin/courses/course/", form).status_code == 400


def test_a_form_keeps_what_was_typed_and_marks_the_field(staff):
    response = staff.post("/admin/courses/course/add/", {"title": "Ста\0тика", "slug": "statics"})
    assert "Null characters are not allowed" in response.text
    assert 'value="statics"' in response.text
    assert not Course.objects.filter(slug="statics").exists()


@pytest.mark.parametrize("header", ["User-Agent", "Accept", "Cookie"])
def test_a_null_in_a_header_does_not_break_signing_in(db, header):
    client = Client(headers={header: 'sessionid="12345678\\000"' if header == "Cookie" else "a\0"})
    assert client.post("/sign-in/", {"username": "a", "password": "b"}).status_code in (200, 400)


def test_an_encoding_that_gives_surrogates_is_refused(staff):
    response = staff.generic("GET", "/slip/?username=%2B2AA-&code=1", "x", "text/plain; charset=utf-7")
    assert (response.status_code, EXPLAINED in response.text) == (400, True)


@pytest.mark.parametrize("character", ["\0", "\ud800"])
@pytest.mark.parametrize("field", ["title", "slug", "time_zone", "language"])
def test_the_api_names_the_field(instructor, character, field):
    client = Client(headers={"Authorization": f"Bearer {make_token(instructor, 'test')}"})
    course = {"title": "Статика", "slug": "statics", field: f"a{character}"}
    response = client.post("/api/v1/courses", course, "application/json")
    assert (response.status_code, list(response.json()["error"]["fields"])) == (422, [field])


@pytest.mark.parametrize("escape", [r"\0", r"\x00", r"\u0000", r"\U00000000", r"\ud800"])
@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        ("en: Crank}", 'en: "Crank{}"}', 4),
        ("'Crank $OA$ is {{ r }} long.'", '"Crank{} is {{ r }} long."', 5),
        ("r: {unit: m}", 'r: {unit: m, symbol: "r{}"}', 7),
        ("9: [1]", '"9{}": [1]', 10),
    ],
)
def test_an_escape_in_a_problem_is_refused_with_its_line(instructor, escape, old, new, line):
    definition = CRANK.replace(old, new.replace("{}", escape))
    (error,) = errors_in(definition, Problem(owner=instructor))
    assert (error.line, "backslash" in str(error)) == (line, True)
    with pytest.raises(problems.ProblemError, match="backslash"):
        save_problem(definition, Problem(owner=instructor))


def test_a_backslash_and_a_zero_in_single_quotes_are_plain_text():
    assert not vet(problems.loads(CRANK.replace("en: Crank}", r"en: 'C:\0'}"))).errors


def test_a_problem_that_was_stored_with_a_null_still_opens(staff, instructor):
    revision = save_problem(CRANK, Problem(owner=instructor))
    with connection.cursor() as cursor:
        definition = CRANK.replace("en: Crank}", r'en: "Cra\0nk"}')
        cursor.execute("UPDATE problems_revision SET definition = %s", [definition])
    if connection.vendor == "sqlite":
        Problem.objects.update(title_en="Cra\0nk")
    loaded = Revision.objects.get().load()
    assert loaded.title.en == "Cra\N{REPLACEMENT CHARACTER}nk"
    assert loaded.variant("0", "7").parameters["r"] == 0.79
    for page in (f"/admin/problems/problem/{revision.problem_id}/change/", "/admin/problems/problem/"):
        assert staff.get(page).status_code == 200
