"""Release 0.1's functions that took a `Variant` row still do. In row 7 of CRANK, v = 2.37 m/s."""

from pkgutil import resolve_name

import pytest

from grader.exams.models import TicketItem
from tests.support.coursework import issue_now, make_assignment
from tests.support.people import make_student


def old(name):
    return resolve_name(f"grader.coursework.{name}")


@pytest.fixture
def variant(group):
    student = make_student(group, record_book="002607")
    issue_now(make_assignment(group))
    return student.variants.get()


def test_an_issued_variant_is_read_and_shown(variant):
    assert float(old("reading:echo_in")(variant, "vA", "237 cm/s", "en").reading.value) == 2.37
    assert list(old("sheet:scheme_of")(variant).answers) == ["vA", "aA"]
    assert "0.79" in old("statements:statement_of")(variant, "en").html
    assert "hx-get" in old("sheet:solution_of_variant")(variant, "en")


def test_practice_is_checked_into_a_standing_with_an_unsaved_variant(variant):
    practice = variant.practices.create(number=1, parameters=variant.parameters, key=variant.key)
    standing, causes = old("practising:check")(practice, {"vA": "2.37", "aA": "(("}, "en")
    assert (standing.solved, list(causes), standing.variant.pk) == ({"vA"}, ["aA"], None)
    fields = old("sheet:fields_of")(standing=standing, language="en", typed={"aA": "(("}, causes=causes)
    assert [field.reply.verdict for field in fields] == ["correct", "unreadable"]
    assert "0.79" in old("statements:statement_of")(standing.variant, "en").html


def test_a_tickets_problem_becomes_an_unsaved_variant(variant):
    item = TicketItem(revision=variant.revision, scheme="0", row="7", parameters=variant.parameters)
    unsaved = resolve_name("grader.exams.day.answers:as_variant")(item)
    assert (unsaved.pk, unsaved.restore().parameters["r"]) == (None, 0.79)
