import re

import pytest
from django.test import Client

from grader.api.models import Token
from grader.api.tokens import make_token
from grader.courses import codes, slips
from grader.courses.models import User
from tests.support.browser import sign_in


def status_with(secret):
    return Client().get("/api/v1/me", headers={"Authorization": f"Bearer {secret}"}).status_code


@pytest.mark.parametrize("is_staff", [True, False])
def test_a_token_is_shown_once_stored_hashed_and_revoked_by_its_owner(client, instructor, student, is_staff):
    owner, other = (instructor, student.user) if is_staff else (student.user, instructor)
    client.force_login(owner)
    assert 'href="/tokens/"' in client.get("/", follow=True).text
    secret = re.search(r"zdk_[\w-]+", client.post("/tokens/", {"name": "журнал"}).text)[0]
    assert "zdk_" not in client.get("/tokens/").text + client.post("/tokens/", {"name": "журнал"}).text
    assert secret[4:] not in str(list(Token.objects.values()))
    revoke = {"revoke": Token.objects.get().pk}
    client.force_login(other)
    assert "журнал" not in client.post("/tokens/", revoke, follow=True).text
    assert (status_with(secret), status_with(secret[:-1])) == (200, 401)
    client.force_login(owner)
    client.post("/tokens/", revoke)
    assert status_with(secret) == 401


def test_an_inactive_users_token_is_void(student):
    secret = make_token(student.user, "script")
    User.objects.update(is_active=False)
    assert status_with(secret) == 401


def test_resetting_a_password_by_slip_voids_the_tokens(instructor, student):
    secret = make_token(student.user, "script")
    code = codes.derive(slips.issue(instructor, [student.user]), student.user_id)
    assert status_with(secret) == 200
    assert slips.spend(student.user, code, "a-new-password")
    assert status_with(secret) == 401


def test_a_new_token_works_on_the_reference_page_with_nothing_from_other_sites(
    live_server, open_page, student
):
    page, fetched = open_page(), []
    page.on("request", lambda request: fetched.append(request.url))
    sign_in(page, live_server.url, student.user.username)
    page.click("a[title='Токены API']")
    page.fill("[name=name]", "Мой скрипт")
    page.click("text=Создать токен")
    secret = page.inner_text(".secret")
    page.click("text=Справочник API")
    page.click("button.authorize")
    page.fill(".modal-ux input", secret)
    page.click(".modal-ux button.authorize")
    page.click(".modal-ux .btn-done")
    page.click("[data-path='/api/v1/me']")
    page.click(".try-out__btn")
    page.click("button.execute")
    assert student.user.username in page.inner_text(".live-responses-table")
    assert all(url.startswith((live_server.url, "data:")) for url in fetched)
