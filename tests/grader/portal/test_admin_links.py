import io
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.management import CommandError, call_command
from django.db import connections
from django.test import Client

from grader.courses.models import User
from grader.portal import admin_links

PASSWORD = "a crank and a slider"
FORM = {"username": "dean", "new_password1": PASSWORD, "new_password2": PASSWORD}


def new_link(*arguments):
    output = io.StringIO()
    call_command("admin_link", *arguments, stdout=output)
    return output.getvalue().splitlines()[1].removeprefix("http://127.0.0.1:8000")


def test_the_link_makes_the_first_administrator_once(client, db):
    link = new_link()
    assert "Первый администратор" in client.get(link).text
    assert client.post(link, FORM, follow=True).request["PATH_INFO"] == "/admin/"
    assert Client().post(link, FORM | {"username": "second"}).status_code == 403
    user = User.objects.get()
    assert (user.username, user.is_superuser, user.check_password(PASSWORD)) == ("dean", True, True)


@pytest.mark.parametrize("token", ["", "0", "0:1:x", "1:1:x", "²:", "9" * 30, "0:%00", "я"])
def test_nobody_claims_a_new_site_without_the_link(client, db, token):
    assert client.post(f"/administrator/?token={token}", FORM).status_code == 403
    assert not User.objects.exists()


def test_a_link_lasts_a_day(client, db, monkeypatch):
    link, now = new_link(), time.time()
    for hours, status in [(23, 200), (25, 403)]:
        monkeypatch.setattr(time, "time", lambda hours=hours: now + hours * 3600)
        assert client.get(link).status_code == status


@pytest.mark.parametrize(
    "mistake", [{"username": "Taken"}, {"username": "a b"}, {"new_password1": "123"}, {"new_password2": "x"}]
)
def test_a_mistake_in_the_form_does_not_spend_the_link(client, db, mistake):
    User.objects.create_user("taken")
    link = new_link()
    assert list(client.post(link, FORM | mistake).context["form"].errors) == list(mistake)
    assert client.post(link, FORM).status_code == 302


def test_of_several_who_race_with_one_link_one_wins(transactional_db):
    token = new_link().partition("token=")[2]

    def claim(user, name):
        user.username = name
        try:
            return admin_links.spend(token, user)
        finally:
            connections.close_all()

    with ThreadPoolExecutor(6) as pool:
        assert sum(pool.map(claim, [admin_links.holder_of(token) for _ in range(6)], "abcdef")) == 1
    assert User.objects.count() == 1


def test_a_forgotten_password_is_replaced_once_and_its_sessions_end(client, db):
    dean, other = (User.objects.create_superuser(name, password="forgotten") for name in ("dean", "other"))
    client.force_login(dean)
    link = new_link("dean")
    assert Client().get(link.replace(f"={dean.pk}:", f"={other.pk}:")).status_code == 403
    assert Client().post(link, FORM).status_code == 302
    assert User.objects.get(username="dean").check_password(PASSWORD)
    assert client.get("/admin/").status_code == 302
    assert Client().get(link).status_code == 403


@pytest.mark.parametrize("arguments", [[], ["student"]])
def test_the_command_names_the_administrators_to_choose_from(db, arguments):
    User.objects.create_user("student")
    for name in ("dean", "other"):
        User.objects.create_superuser(name)
    with pytest.raises(CommandError, match="dean, other"):
        new_link(*arguments)
