import pytest
from django.test import Client

from grader.courses.models import Student
from tests.support.browser import sign_in

pytestmark = pytest.mark.django_db


def test_the_language_follows_the_browser_until_one_is_chosen(client):
    assert "Войти" in client.get("/sign-in/").text
    assert "Sign in" in client.get("/sign-in/", headers={"Accept-Language": "en-GB"}).text
    assert client.post("/language/", {"language": "ru", "next": "/sign-in/"}).url == "/sign-in/"
    assert "Войти" in client.get("/sign-in/", headers={"Accept-Language": "en-GB"}).text


@pytest.mark.parametrize("path", ["/sign-in/", "/admin/", "/nowhere/"])
def test_pages_may_load_nothing_from_other_hosts(client, path):
    policy = client.get(path).headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'self';")
    assert "script-src" not in policy


def test_errors_are_explained_in_the_readers_language(client, monkeypatch):
    monkeypatch.setattr("grader.monitoring.views.figures", lambda: 1 / 0)
    answers = {
        "Страница не найдена": (404, client.get("/nowhere/")),
        "Не удалось прочитать запрос": (400, client.get("/sign-in/", headers={"Host": "elsewhere.invalid"})),
        "Форма устарела": (403, Client(enforce_csrf_checks=True).post("/sign-in/")),
        "Сбой на сервере": (500, Client(raise_request_exception=False).get("/healthz")),
    }
    for title, (status, response) in answers.items():
        assert (response.status_code, title in response.text) == (status, True), title
        assert "ZeroDivisionError" not in response.text


def test_an_instructor_sets_up_a_course_on_a_phone(live_server, instructor, open_page):
    phone = {"locale": "en-GB", "viewport": {"width": 375, "height": 700}}
    page = open_page(**phone)
    sign_in(page, live_server.url, instructor.username)
    page.goto(f"{live_server.url}/admin/courses/course/add/")
    page.fill("[name=title]", "Теория машин")
    page.fill("[name=slug]", "tmm")
    page.fill("[name=groups-0-name]", "ТМ-21")
    page.click("[name=_continue]")
    page.click(".inlinechangelink")
    page.fill("[name=students-0-last_name]", "Ёлкина")
    page.fill("[name=students-0-record_book]", "0047")
    page.click("[name=_continue]")
    page.wait_for_selector(".messagelist")
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    page.click("a[href$='/slips/']")
    page.wait_for_url("**/slips/")
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    student = Student.objects.get(group__course__title="Теория машин")
    assert (student.last_name, student.record_book) == ("Ёлкина", "0047")


def test_the_admins_russian_needs_no_declension(client, instructor, group):
    client.force_login(instructor)
    assert "<h1>Группы</h1>" in client.get("/admin/courses/group/").text
    assert "Изменение: группа" in client.get(f"/admin/courses/group/{group.pk}/change/").text
    address = f"/admin/courses/group/{group.pk}/delete/"
    assert f"Удалить «{group}»?" in client.get(address).text
    assert f"Удалено: группа «{group}»." in client.post(address, {"post": "yes"}, follow=True).text
