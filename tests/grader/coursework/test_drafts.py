import pytest
from django.db import OperationalError
from django.test import Client

from grader.coursework.models import Submission
from tests.support.people import PASSWORD, make_student

TYPED = {"answer-vA": "12,345"}
IN_THE_FORM = 'value="12,345"'


def sign_in(client, student):
    client.post("/sign-in/", {"username": student.user.username, "password": PASSWORD})


def test_answers_wait_through_an_expired_sign_in_for_their_student_alone(client, variant, group):
    address = f"/variants/{variant.pk}/"
    assert IN_THE_FORM not in client.post(address, TYPED, follow=True).text
    sign_in(client, variant.student)
    assert IN_THE_FORM in client.get(address).text
    sign_in(client, make_student(group))
    client.post("/sign-out/")
    client.post(address, TYPED)
    sign_in(client, make_student(group))
    assert all("12,345" not in client.get(url).text for url in ("/", address))
    assert not Submission.objects.exists()


@pytest.mark.parametrize(("site", "is_kept"), [("same-origin", True), ("cross-site", False)])
def test_a_stale_form_comes_back_filled_unless_another_site_sent_it(variant, site, is_kept):
    client, address = Client(enforce_csrf_checks=True), f"/variants/{variant.pk}/"
    client.force_login(variant.student.user)
    client.post(address, TYPED, headers={"Sec-Fetch-Site": site})
    assert (IN_THE_FORM in client.get(address).text) is is_kept
    assert not Submission.objects.exists()


def test_a_server_error_hands_the_answers_back(client, variant, monkeypatch):
    def fail(*arguments, **options):
        raise OperationalError

    monkeypatch.setattr("grader.coursework.views.hand_in", fail)
    client.force_login(variant.student.user)
    client.raise_request_exception = False
    response = client.post(f"/variants/{variant.pk}/", TYPED)
    assert response.status_code == 500
    assert f'name="answer-vA" {IN_THE_FORM}' in response.text
