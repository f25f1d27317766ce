import pytest
from django.urls import reverse

from tests.support.samples import sample_text


@pytest.fixture
def save(client, instructor):
    client.force_login(instructor)
    client.cookies["django_language"] = "en"
    return lambda text: client.post(reverse("admin:problems_problem_add"), {"definition": text}, follow=True)


def test_an_error_in_any_row_stops_the_save_and_keeps_the_text(save, instructor):
    page = save(sample_text("four-bar-table", ("9: [0.38, 16, 330]", "9: [0.38, 16, 180]"))).text
    assert "cannot span" in page
    assert "(row 9)" in page
    assert "9: [0.38, 16, 180]" in page
    assert not instructor.problems.exists()


def test_warnings_are_shown_and_the_problem_is_saved(save, instructor):
    assert "Warning: a change of 0.1 % in O1O2" in save(sample_text("four-bar-table")).text
    assert instructor.problems.exists()
