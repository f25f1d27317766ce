"""The admin's forms in a real browser, in both languages, whose words differ much in length."""

import pytest

from grader.exams.models import Exam, Topic
from problems.editor.revisions import save_problem
from problems.models import Problem
from tests.support.browser import sign_in
from tests.support.coursework import CRANK, make_assignment

LONG = "Theory of machines and mechanisms for mechanical engineers, autumn term"
COVERED = """() => [...document.querySelectorAll('#content > :is(h1, h2)')].filter(heading => {
    const text = document.createRange();
    text.selectNodeContents(heading);
    const tools = [...document.querySelectorAll('.object-tools a')];
    return [...text.getClientRects()].some(a => tools.some(tool => {
        const b = tool.getBoundingClientRect();
        return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    }));
}).map(heading => heading.innerText)"""


@pytest.mark.parametrize("locale", ["en-GB", "ru-RU"])
def test_no_button_covers_a_title_and_no_form_runs_off_the_page(
    live_server, open_page, course, instructor, group, locale
):
    course.title = LONG
    course.save()
    Topic.objects.create(course=course, title=LONG)
    save_problem(CRANK.replace("slug: crank", "slug: long").replace("en: Crank", f"en: '{LONG}'"), Problem())
    forms = [
        f"courses/course/{course.pk}/change",
        f"courses/group/{group.pk}/change",
        f"coursework/assignment/{make_assignment(group).pk}/change",
        f"exams/exam/{Exam.objects.create(course=course, slug='june', subject=LONG).pk}/change",
        "exams/exam/add",
        "exams/question",
    ]
    page = open_page(locale=locale)
    sign_in(page, live_server.url, instructor.username)
    for form in forms:
        page.goto(f"{live_server.url}/admin/{form}/")
        for width in (1200, 1050, 390):
            page.set_viewport_size({"width": width, "height": 800})
            assert page.evaluate(COVERED) == [], (form, width)
            assert page.evaluate("document.documentElement.scrollWidth") <= width, (form, width)
