from playwright.sync_api import expect

from grader.exams.models import Ticket
from problems.editor.revisions import save_problem
from problems.models import Problem
from tests.support.browser import sign_in
from tests.support.pdf import pdf_text
from tests.support.wheel import WHEEL

PATIENCE = 30_000
PHONE = {"width": 360, "height": 740}
HEADING = {"slug": "winter", "university": "Университет", "department": "Кафедра", "subject": "ТММ"}


def follow(page, selector):
    with page.expect_navigation():
        page.locator(selector).first.click()


def prepare_tickets(page, site, course, problem):
    page.goto(f"{site}/admin/exams/question/import/")
    page.fill("[name=text]", "1. Что такое пара?\n2. Что такое звено?")
    follow(page, "#content button.default")
    follow(page, "#content button.default")

    page.goto(f"{site}/admin/exams/exam/add/?course={course.pk}")
    for name, text in {**HEADING, "ticket_count": "2"}.items():
        page.fill(f"[name={name}]", text)
    page.click("#slots-2 .inline-deletelink")
    page.check(f"[name=slots-1-problems][value='{problem.pk}']")
    follow(page, "[name=_save]")
    follow(page, "a[href$='/compose/']")
    follow(page, ".ticket-set [type=submit]")
    follow(page, "[name=approve]")
    page.goto(f"{site}/admin/exams/exam/{course.exams.get().pk}/change/")


def test_from_the_bank_to_the_mark_sheet(
    live_server, embedded_worker, open_page, course, instructor, student
):
    site, staff = live_server.url, open_page()
    sign_in(staff, site, instructor.username)
    prepare_tickets(staff, site, course, save_problem(WHEEL, Problem(owner=instructor)).problem)
    follow(staff, "text=Провести экзамен")
    staff.check("[name=groups]")
    staff.check("[name=takes_answers]")
    follow(staff, "[name=_save]")
    follow(staff, "[name=draw]")
    ticket = Ticket.objects.get(number=staff.input_value("[name=number]"))

    page = open_page(viewport=PHONE)
    sign_in(page, site, student.user.username)
    page.goto(f"{site}/exams/")
    follow(page, "text=Экзаменационный билет")
    page.fill(".answer input", "1,75" if "0,25" in page.inner_text(".statement") else "8,76")
    expect(page.locator(".echo")).to_contain_text("Прочитано", timeout=PATIENCE)
    follow(page, "text=Сохранить ответы")
    expect(page.locator(".answer .badge")).to_have_text("ответ сохранён")

    staff.set_viewport_size(PHONE)
    staff.goto(f"{site}/t/{ticket.token}/")
    expect(staff.locator("main")).to_contain_text("Что такое")
    expect(staff.locator(".replies .badge")).to_have_text("верно")
    assert staff.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    staff.select_option("[name=mark]", label="5 (отлично)")
    follow(staff, "#holder .primary")
    follow(staff, ".breadcrumbs a")
    follow(staff, "[name=end]")
    page.reload()
    expect(page.locator(".replies .badge")).to_have_text("верно")

    follow(staff, "text=Ведомость в PDF")
    pdf = staff.request.get(site + staff.locator("a[href$='/pdf/']").first.get_attribute("href"))
    assert f"ИвановПётр{student.record_book}{ticket.number}5отлично" in pdf_text(pdf.body())
