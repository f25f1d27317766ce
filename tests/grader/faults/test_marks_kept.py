"""Marks are neither lost nor given away, on a served installation and in Chromium."""

import json
import re

import pytest
from playwright.sync_api import expect

from tests.support.browser import sign_in
from tests.support.jobs import wait_until
from tests.support.rush import Faculty

PATIENCE = 60_000

# Twelve students hold all ten rows of scheme 0, where ω = 3 rad/s. The deadline has passed.
_SET_UP = """
import json
from datetime import timedelta
from django.core.management import call_command
from django.utils import timezone
from grader.courses.membership import enrol
from grader.coursework.issuing.orders import issue
from grader.exams.approving import approve
from grader.exams.composing import compose
from grader.exams.day.seating import seat_students
from tests.support.coursework import CRANK, make_assignment
from tests.support.people import make_course, make_group, make_staff, make_student
call_command("migrate", verbosity=0)
course = make_course()
group, instructor = make_group(course), make_staff(course)
student = make_student(group, "Абрамов", record_book="2607")
for n in range(11):
    enrol(group, "Петров", "Иван", "", record_book=f"31{n:02}")
definition = CRANK[: CRANK.rindex("  1: {parameters")]
homework = make_assignment(group, definition, instructor, deadline=timezone.now() - timedelta(days=1))
issue(homework)
def exam(slug):
    made = course.exams.create(slug=slug, university="У", department="К", subject="ТММ", ticket_count=4)
    made.slots.create(position=1).problems.set(homework.tasks.get().problems.all())
    return made
held = exam("held")
compose(held)
approve(held)
sitting = held.sittings.create(date="2027-01-15", scale="points")
sitting.groups.add(group)
seat_students(sitting)
print(json.dumps([instructor.username, student.user.username, student.variants.get().pk, exam("next").pk]))
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with Faculty(tmp_path_factory.mktemp("marks")) as made:
        made.instructor, made.student, made.variant, made.exam = json.loads(made.python(_SET_UP))
        made.address = made.start_server().address
        yield made


def visit(site, open_page, user, path, **options):
    page = open_page(locale="en-GB", **options)
    page.set_default_timeout(PATIENCE)
    sign_in(page, site.address, user)
    page.goto(site.address + path)
    return page


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name, exact=True).first.click()


def stored_points(site):
    return sorted(
        points for (points,) in site.query("SELECT points FROM exams_seat WHERE points IS NOT NULL")
    )


@pytest.mark.parametrize("has_scripts", [True, False])
def test_no_typed_mark_is_dropped_or_overwritten(site, open_page, has_scripts):
    site.query("UPDATE exams_seat SET points = NULL, grade = '', ticket_id = NULL")
    address = "admin/exams/sitting/1/students/"
    page = visit(site, open_page, site.instructor, address, java_script_enabled=has_scripts)
    colleague = page.context.new_page()
    colleague.goto(site.address + address)
    points = page.locator("[name=points]")
    for index, text in enumerate(["71", "7z", "73"]):
        points.nth(index).fill(text)
    with page.expect_navigation():
        points.nth(2).press("Enter")
    assert stored_points(site) == [71, 73]
    expect(points.nth(1)).to_have_value("7z")
    points.nth(1).fill("72")
    press(page, "Draw at random")
    points.nth(3).fill("74")
    with page.expect_download() as download:
        page.get_by_role("button", name="Mark sheet for Excel").click()
    assert download.value.suggested_filename.endswith(".xlsx")
    points.nth(4).fill("75")
    press(page, "Mark sheet as PDF")
    assert "/printout/" in page.url
    assert stored_points(site) == [71, 72, 73, 74, 75]

    colleague.locator("[name=points]").nth(0).fill("50")
    colleague.locator("[name=points]").nth(5).fill("76")
    press(colleague, "Русский")
    expect(colleague.locator(".refused")).to_contain_text("71")
    assert stored_points(site) == [71, 72, 73, 74, 75, 76]
    press(colleague, "Русский")
    expect(colleague.locator("html")).to_have_attribute("lang", "ru")
    assert stored_points(site) == [50, 72, 73, 74, 75, 76]


@pytest.mark.parametrize("has_scripts", [True, False])
def test_printing_leaves_unsaved_edits_on_their_page(site, open_page, has_scripts):
    address = "admin/coursework/assignment/1/change/"
    page = visit(site, open_page, site.instructor, address, java_script_enabled=has_scripts)
    page.fill("[name=title]", "Edited")
    with page.context.expect_page() as opened:
        page.get_by_role("button", name="Table of keys").click()
    opened.value.wait_for_url(re.compile("/printout/"))
    expect(page.locator("[name=title]")).to_have_value("Edited")


def test_a_worker_composes_tickets_that_homework_does_not_give_away(site, open_page):
    page = visit(site, open_page, site.instructor, f"admin/exams/exam/{site.exam}/compose/")
    page.click(".ticket-set [type=submit]")
    expect(page.locator("#ticket-set")).to_contain_text("new numbers", timeout=PATIENCE)
    homework, tickets = (
        [json.loads(stored)["r"] for (stored,) in site.query(f"SELECT parameters FROM {table}")]
        for table in ("coursework_variant", "exams_ticketitem")
    )
    assert len(tickets) == 8
    assert all(abs(ours / theirs - 1) > 0.02 for ours in tickets for theirs in homework)


def test_a_later_deadline_after_the_solution_brings_a_fresh_variant(site, open_page):
    page = visit(site, open_page, site.student, f"variants/{site.variant}/solution/")
    staff = visit(site, open_page, site.instructor, "admin/coursework/assignment/1/change/")
    staff.fill("[name=deadline]", "2999-01-01T12:00")
    press(staff, "Save")
    expect(staff.locator(".seen-question")).to_contain_text("Абрамов Пётр, Task 1: saw the solution on")
    press(staff, "Save")
    wait_until(
        lambda: site.query(f"SELECT id FROM coursework_variant WHERE previous_id = {site.variant}"), 60
    )

    page.goto(f"{site.address}variants/{site.variant}/")
    radius = float(re.search(r"\d+(\.\d+)?", page.inner_text(".statement .prose"))[0])
    for speed, verdict in [(2.37, "wrong"), (3 * radius, "correct")]:
        page.fill("#answer-vA", f"{speed:.4f}")
        page.press("#answer-vA", "Enter")
        expect(page.locator(f".answer .badge.{verdict}")).to_be_visible(timeout=PATIENCE)
