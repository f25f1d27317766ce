import secrets
from datetime import timedelta
from urllib.parse import urlencode

import pytest
from django.contrib.sessions.models import Session
from django.db import OperationalError
from django.test import Client
from django.utils import timezone

from grader.coursework.models import Submission
from tests.support.people import PASSWORD, make_student
from tests.support.routes import Page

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

    monkeypatch.setattr("grader.coursework.pages.views.submit_with_state", fail)
    client.force_login(variant.student.user)
    client.raise_request_exception = False
    response = client.post(f"/variants/{variant.pk}/", TYPED)
    assert response.status_code == 500
    assert f'name="answer-vA" {IN_THE_FORM}' in response.text


def noise(length):
    return secrets.token_urlsafe(length)[:length]


def stored_bytes():
    return sum(len(session.session_data) for session in Session.objects.all())


@pytest.mark.parametrize("checks_token", [False, True])
@pytest.mark.parametrize("address", ["/variants/1/", "/exams/1/"])
@pytest.mark.parametrize(("fields", "name", "text"), [(400, 3, 4000), (2, 500_000, 1), (900, 3, 10)])
def test_a_huge_anonymous_post_is_handed_back_and_not_stored(db, checks_token, address, fields, name, text):
    typed = {f"answer-{number}{noise(name)}": noise(text) for number in range(fields)}
    client = Client(enforce_csrf_checks=checks_token)
    response = client.post(address, urlencode(typed), "application/x-www-form-urlencoded")
    (form,) = [form for form in Page(response.text).forms if "form_key" in form]
    assert {name: form[name][0] for name in typed} == typed
    assert stored_bytes() == 0


def test_many_small_anonymous_posts_do_not_add_up(client, db):
    for number in range(12):
        client.post(f"/variants/{number}/", {"answer-vA": noise(3000)})
    assert 3000 < stored_bytes() < 12_000


def test_long_answers_survive_an_expired_sign_in_whole(variant):
    client, address = Client(enforce_csrf_checks=True), f"/variants/{variant.pk}/"
    typed = {"answer-vA": "ω" * 4000, "answer-aA": "2" * 4000}
    (form,) = [form for form in Page(client.post(address, typed).text).forms if "form_key" in form]
    client.force_login(variant.student.user)
    page = client.post(address, form, follow=True).text
    assert all(f'value="{text}"' in page for text in typed.values())


def test_anonymous_sessions_are_few_and_short_lived(db, monkeypatch):
    monkeypatch.setattr("grader.answers.drafts.MAX_ANONYMOUS_SESSIONS", 2)
    pages = [Client().post("/variants/1/", TYPED) for _ in range(3)]
    assert IN_THE_FORM in pages[-1].text
    ends = Session.objects.values_list("expire_date", flat=True)
    assert [end <= timezone.now() + timedelta(days=1) for end in ends] == [True, True]


def test_a_session_that_began_with_a_draft_lasts_as_long_as_any_other(client, variant):
    client.post(f"/variants/{variant.pk}/", TYPED)
    sign_in(client, variant.student)
    assert Session.objects.get().expire_date > timezone.now() + timedelta(days=13)
