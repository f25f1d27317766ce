import pytest

from grader.courses.accounts import new_password
from tests.support.people import PASSWORD, make_staff, make_student


def sign_in(client, username, password=PASSWORD, **fields):
    return client.post("/sign-in/", {"username": username, "password": password, **fields})


def test_students_land_on_their_page_and_staff_in_the_admin(client, student, instructor):
    assert sign_in(client, student.user.username).url == "/"
    assert sign_in(client, instructor.username).url == "/admin/"


def test_a_name_capitalised_by_a_phone_still_signs_in(client, student):
    assert sign_in(client, " Ivanov.p ").status_code == 302


def test_signing_in_never_leads_to_another_site(client, student):
    assert sign_in(client, "ivanov.p", next="https://elsewhere.invalid/").url == "/"


@pytest.mark.parametrize("username", ["", "nobody", "a\0b", "я" * 500])
def test_a_bad_user_name_gets_the_form_back(client, db, username):
    assert sign_in(client, username).context["form"].errors


def test_wrong_passwords_lock_one_account_and_not_the_classroom(client, student, group):
    for attempt in range(10):
        sign_in(client, "IVANOV.P" if attempt % 2 else "ivanov.p", "wrong")
    refusal = sign_in(client, "ivanov.p")
    assert refusal.status_code == 429
    assert "Повторите через 5 мин" in refusal.text
    assert sign_in(client, make_student(group, "Петрова").user.username).status_code == 302
    assert sign_in(client, "ivanov.p", new_password(student.user).password).status_code == 302


def test_a_changed_password_replaces_the_old_one(client, student):
    sign_in(client, "ivanov.p")
    new = "four-bar-linkage"
    client.post("/password/", {"old_password": PASSWORD, "new_password1": new, "new_password2": new})
    client.post("/sign-out/")
    assert client.get("/password/").url.startswith("/sign-in/")
    assert sign_in(client, "ivanov.p").status_code == 200
    assert sign_in(client, "ivanov.p", new).status_code == 302


def test_the_admin_sends_visitors_to_sign_in_and_refuses_students(client, student):
    assert client.get("/admin/", follow=True).redirect_chain[-1][0] == "/sign-in/?next=/admin/"
    client.force_login(student.user)
    assert client.get("/admin/courses/student/", follow=True).status_code == 403


def test_an_empty_site_says_how_to_get_in_without_giving_the_link_away(client, course):
    page = client.get("/sign-in/").text
    assert "admin_link" in page
    assert "token=" not in page
    make_staff(course)
    assert "admin_link" not in client.get("/sign-in/").text
