from decimal import Decimal

import pytest

from grader.audit.log import record
from problems.i18n.language import Text
from tests.support.people import make_course, make_staff

LOG = "/admin/audit/entry/"


@pytest.fixture
def entry(course, instructor, student):
    text = Text.from_json({"ru": "Продлён <срок>", "en": "Extended"})
    return record(instructor, course, student, text, points=Decimal("2.5"))


def test_only_the_courses_staff_read_its_log(client, entry, assistant, instructor):
    client.force_login(assistant)
    page = client.get(LOG, {"q": "ПРОДЛЕН"}).text
    assert "Продлён &lt;срок&gt;" in page
    assert instructor.username in page
    client.force_login(make_staff(make_course()))
    assert "Продлён" not in client.get(LOG).text + client.get(f"{LOG}{entry.pk}/change/").text


def test_nobody_edits_the_log(admin_client, entry, course):
    for address in ("add/", f"{entry.pk}/change/", f"{entry.pk}/delete/"):
        assert admin_client.post(LOG + address, {"post": "yes"}).status_code == 403
    for act in (entry.save, entry.delete, course.log.all().delete, lambda: course.log.update(text={})):
        with pytest.raises(TypeError):
            act()


def test_an_entry_outlives_its_author(entry, instructor, course):
    course.staff.all().delete()
    instructor.delete()
    kept = course.log.get()
    assert (kept.author_name, kept.details) == (instructor.username, {"points": "2.5"})
