"""Students go on submitting to real processes while an instructor saves a problem with heavy algebra."""

import html
import json
import re

import pytest

from tests.support.jobs import wait_until
from tests.support.rush import Faculty, browser, streaming
from tests.support.samples import sample_text

SCHEMES = "abc"
HEAVY = sample_text("lagrange-four-bar-slow") + f"schemes: {json.dumps({label: {} for label in SCHEMES})}\n"
SIGN_IN = """
from django.test import Client
from grader.courses.models import Course
from tests.support.people import make_staff
(client := Client()).force_login(make_staff(Course.objects.get()))
print(client.cookies["sessionid"].value)
"""


@pytest.fixture(
    params=["embedded", pytest.param("distributed", marks=[pytest.mark.postgres, pytest.mark.redis])]
)
def faculty(request, tmp_path):
    variables = {}
    if request.param == "distributed":
        redis = request.getfixturevalue("redis_server")
        variables = {"DATABASE_URL": request.getfixturevalue("postgres_url"), "REDIS_URL": redis.url}
    with Faculty(tmp_path, **variables) as made:
        made.enrol()
        made.address = made.start_server().address
        if variables:
            made.start_worker("-c", "2")
        yield made


def stored_schemes(faculty):
    query = "SELECT CAST(closed_forms AS text) FROM problems_revision ORDER BY id DESC LIMIT 1"
    return "".join(sorted(json.loads(faculty.query(query)[0][0])))


def test_submissions_are_taken_and_graded_while_a_heavy_problem_is_saved_and_solved(faculty):
    with browser() as instructor:
        instructor.cookies.set("sessionid", faculty.python(SIGN_IN), domain="127.0.0.1")
        form = {"definition": HEAVY, "csrfmiddlewaretoken": instructor.cookies["csrftoken"]}
        with streaming(faculty) as stream:
            editor = instructor.post(f"{faculty.address}admin/problems/problem/add/", form, timeout=60)
            assert "The solution is being prepared" in editor.text
            poll = faculty.address + html.unescape(re.search(r'hx-get="/(solutions/[^"]+)"', editor.text)[1])
            solution = wait_until(lambda: instructor.get(poll, timeout=60).text, seconds=120)
            wait_until(lambda: stored_schemes(faculty) == SCHEMES, seconds=120)
            stream.flow()
    assert stream.faults == []
    faculty.assert_graded_once(stream.acknowledged)
    answers = solution.partition("Answers</h3>")[2]
    assert "<math" in answers
    assert "To check a formula" in answers
    assert not any(faculty.health().json()["failed_tasks"].values())
