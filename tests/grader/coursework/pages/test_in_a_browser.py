from playwright.sync_api import expect

from grader.coursework.models import Submission, Variant
from grader.jobs.sweeping import run_waiting
from tests.support.browser import sign_in
from tests.support.coursework import ENERGY_WITHOUT_SPIN, issue_now, lagrange, make_assignment
from tests.support.jobs import wait_until
from tests.support.people import PASSWORD

PATIENCE = 30_000


def test_from_issuing_to_the_gradebook(
    live_server, embedded_worker, open_page, instructor, assignment, student
):
    staff = open_page()
    sign_in(staff, live_server.url, instructor.username)
    staff.goto(f"{live_server.url}/admin/coursework/assignment/{assignment.pk}/change/")
    staff.get_by_role("button", name="Сохранить и выдать студентам").click()
    expect(staff.locator("#issuing")).to_contain_text("Готово вариантов: 1 из 1", timeout=PATIENCE)

    page = open_page()
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    sign_in(page, live_server.url, student.user.username)
    page.get_by_role("link", name="Кривошип").click()
    page.wait_for_load_state()
    expect(page.locator(".statement")).to_contain_text("0,79")
    page.evaluate("window.notReloaded = true")
    page.fill("#answer-vA", "2,37 м/с")
    page.fill("#answer-aA", "9,81")
    page.get_by_role("button", name="Проверить").dblclick()
    expect(page.locator(".answer .badge")).to_have_text(["верно", "неверно"], timeout=PATIENCE)
    assert page.evaluate("window.notReloaded")
    assert Submission.objects.count() == 1
    assert all(url.startswith(live_server.url) for url in requested)

    staff.locator("#issuing").get_by_role("link", name="Ведомость").click()
    expect(staff.get_by_role("row", name="Иванов Пётр")).to_contain_text("2,50")


def test_what_is_typed_survives_a_verdict_and_a_dropped_connection(
    live_server, open_page, transactional_db, variant
):
    page = open_page()
    sign_in(page, live_server.url, variant.student.user.username)
    page.goto(f"{live_server.url}/variants/{variant.pk}/")
    page.fill("#answer-vA", "1")
    page.press("#answer-vA", "Enter")
    expect(page.locator(".answer .badge")).to_have_text(["проверяется"])
    page.fill("#answer-aA", "7,1")
    run_waiting()
    expect(page.locator(".answer .badge")).to_have_text(["неверно"], timeout=PATIENCE)
    page.context.set_offline(True)
    page.keyboard.type("1\n")
    expect(page.locator("#not-sent")).to_be_visible()
    expect(page.locator("#answer-aA")).to_have_value("7,11")


def test_a_phone_without_javascript_answers_by_keyboard(live_server, embedded_worker, open_page, variant):
    page = open_page(java_script_enabled=False, locale="en-GB", viewport={"width": 320, "height": 640})
    sign_in(page, live_server.url, variant.student.user.username)
    page.goto(f"{live_server.url}/variants/{variant.pk}/")
    assert page.evaluate("document.documentElement.scrollWidth") <= 320
    page.focus("#answer-vA")
    page.keyboard.type("2.37")
    page.keyboard.press("Tab")
    with page.expect_navigation():
        page.keyboard.type("7.11\n")
    wait_until(Variant.objects.filter(submissions__state="done").exists)
    page.reload()
    expect(page.locator("#work")).to_contain_text("10 of 10 points")
    assert Submission.objects.count() == 1


def test_a_formula_is_read_while_typed_outlives_the_sign_in_and_gets_a_diagnosis(
    live_server, open_page, transactional_db, group, student
):
    issue_now(make_assignment(group, lagrange()))
    page, address = open_page(locale="en-GB"), f"{live_server.url}/variants/{student.variants.get().pk}/"
    sign_in(page, live_server.url, student.user.username)
    page.goto(address)
    page.fill("#answer-Q", "2 z")
    expect(page.locator("#answer-Q-echo .cause")).to_contain_text("z")
    page.fill("#answer-Q", "/2")
    page.press("#answer-Q", "Home")
    page.locator("[aria-controls=answer-Q]").get_by_role("button", name="M", exact=True).click()
    expect(page.locator("#answer-Q")).to_have_value("M/2")
    expect(page.locator("#answer-Q-echo mfrac")).to_be_visible()

    page.fill("#answer-T", ENERGY_WITHOUT_SPIN)
    page.context.clear_cookies()
    page.press("#answer-T", "Enter")
    expect(page.locator("#signed-out")).to_be_visible()
    sign_in(page, live_server.url, student.user.username)
    page.goto(address)
    expect(page.locator("#answer-T")).to_have_value(ENERGY_WITHOUT_SPIN)
    assert not Submission.objects.exists()

    page.press("#answer-T", "Enter")
    expect(page.locator("#answer-T-verdict")).to_contain_text("being checked")
    run_waiting()
    told = Submission.objects.get().results.get().marks["T"]
    assert told["diagnosis"]
    expect(page.locator("#answer-T-verdict")).to_contain_text(told["message"]["en"], timeout=PATIENCE)


def test_without_javascript_a_reading_and_a_refresh_keep_what_is_typed(
    live_server, open_page, transactional_db, variant
):
    page = open_page(java_script_enabled=False, locale="en-GB")
    sign_in(page, live_server.url, variant.student.user.username)
    page.goto(f"{live_server.url}/variants/{variant.pk}/")
    page.fill("#answer-vA", "150 cm/s")
    page.get_by_role("button", name="Show how it reads").click()
    expect(page.locator("#answer-vA-echo")).to_contain_text("1.5")
    page.context.clear_cookies()
    with page.expect_navigation():
        page.press("#answer-vA", "Enter")
    page.fill("[name=username]", variant.student.user.username)
    page.fill("[name=password]", PASSWORD)
    page.press("[name=password]", "Enter")
    expect(page.locator("#answer-vA")).to_have_value("150 cm/s")
    assert not Submission.objects.exists()

    page.press("#answer-vA", "Enter")
    expect(page.locator(".answer .badge")).to_have_text(["being checked"])
    run_waiting()
    page.fill("#answer-aA", "7.1")
    page.get_by_role("button", name="Show the verdicts").click()
    expect(page.locator(".answer .badge")).to_have_text(["wrong"])
    expect(page.locator("#answer-aA")).to_have_value("7.1")
    assert Submission.objects.count() == 1
