"""The examiner's pages, posted as a browser posts them."""

import re
from html import unescape

import pytest
from django.conf import settings
from django.utils import timezone

from grader.answers import rate_limits
from grader.courses.membership import enrol
from grader.exams.composing import compose
from grader.exams.day import sitting_page
from grader.exams.day.drawing import record_ticket
from grader.exams.day.marks import give_mark
from grader.exams.day.seating import seat_students, seats_of, set_ended
from grader.exams.models import Exam, Sitting
from tests.grader.exams.day.test_exam_day import hold, signed_in
from tests.support.people import make_student

_FIELD = re.compile(r"<input\b[^>]*>|<select\b.*?</select>", re.S)


def fields_of(html):
    """Those of the form "marks", by name and in the page's order."""
    form, fields = html[html.index('<form id="marks"') :].partition("</form>")[0], {}
    for tag in _FIELD.findall(form):
        value = re.search(r'value="([^"]*)" selected' if "<select" in tag else r'value="([^"]*)"', tag)
        fields.setdefault(re.search(r'name="([^"]*)"', tag)[1], []).append(
            unescape(value[1]) if value else ""
        )
    return fields


class Tab:
    def __init__(self, user, address, **options):
        self.client, self.address = signed_in(user, **options), address
        self.client.cookies["django_language"] = "en"
        self.show(self.client.get(address))

    def show(self, response):
        self.response, self.text = response, unescape(response.text)
        if '<form id="marks"' in response.text:
            self.fields = fields_of(response.text)

    def type(self, name, **by_line):
        for line, text in by_line.items():
            self.fields[name]["abcd".index(line)] = text
        return self

    def press(self, follow=True, **button):
        self.show(self.client.post(self.address, self.fields | button, follow=follow))
        return self


@pytest.fixture
def sitting(exam, group):
    compose(exam)
    Exam.objects.update(approved_at=timezone.now())
    for name in ["Белов", "Волков", "Громов", "Дроздов"]:
        make_student(group, last_name=name)
    return hold(Exam.objects.get(), group, takes_answers=True)


@pytest.fixture
def open_tab(sitting, instructor):
    return lambda address=None, **options: Tab(instructor, address or sitting.get_absolute_url(), **options)


def marks(sitting):
    return [seat.mark for seat in seats_of(sitting)]


def numbers(sitting):
    return [seat.ticket and seat.ticket.number for seat in seats_of(sitting)]


def test_every_button_saves_every_line(open_tab, sitting):
    buttons = set(re.findall(r'<button[^>]* name="(\w+)"(?: value="([^"]*)")?', open_tab().text))
    assert {name for name, _ in buttons} == {
        "line",
        "draw",
        "sheet",
        "end",
        "refresh",
        "next",
        "language",
        "sign_out",
    }
    for name, value in [("", ""), *buttons]:
        Sitting.objects.update(ended_at=None)
        sitting.seats.update(grade="", ticket=None)
        tab = open_tab().type("mark", a="5", c="absent").type("number", b="2")
        assert tab.press(follow=False, **{name: value}).response.status_code in (302, 307)
        assert (marks(sitting), numbers(sitting)[1]) == (["5", "", "absent", ""], 2), name


def test_a_refused_line_keeps_what_was_typed_and_stops_only_the_button(open_tab, sitting):
    Sitting.objects.update(scale="points")
    tab = open_tab().type("points", a="71,5", b="7l", c="60").type("number", b="1", d="99").press(end="")
    assert (marks(sitting), numbers(sitting)) == (["71.5", "", "60", ""], [None, 1, None, None])
    assert (tab.fields["points"], tab.fields["number"]) == (["71.5", "7l", "60", ""], ["", "1", "", "99"])
    assert "no ticket No. 99" in tab.text
    assert Sitting.objects.get().ended_at is None
    tab.type("points", b="71").type("number", d="").press(end="")
    assert marks(sitting)[1] == "71"
    assert Sitting.objects.get().ended_at


@pytest.mark.parametrize(("name", "stored"), [("mark", marks), ("number", numbers)])
def test_two_examiners_never_overwrite_each_other_unseen(open_tab, sitting, name, stored):
    theirs, mine = {"mark": "34", "number": "12"}[name]
    first, second, third = open_tab(), open_tab(), open_tab()
    first.type(name, a=theirs).press()
    third.type("mark", d="2").press()
    second.type(name, a=mine).type("mark", b="5").press()
    assert (str(stored(sitting)[0]), marks(sitting)[1:]) == (theirs, ["5", "", "2"])
    assert "Meanwhile" in second.text
    assert second.fields[name][0] == mine
    second.press()
    assert str(stored(sitting)[0]) == mine


def test_mending_a_slip_does_not_replace_a_mark_that_was_given_meanwhile(open_tab, sitting):
    Sitting.objects.update(scale="points")
    tab = open_tab()
    open_tab().type("points", a="90").press()
    tab.type("points", a="6o").press().type("points", a="60").press()
    assert "Meanwhile" in tab.text
    assert marks(sitting)[0] == "90"


def test_of_points_and_a_listed_mark_the_changed_one_counts(open_tab, sitting):
    Sitting.objects.update(scale="points")
    tab = open_tab().type("mark", a="absent").type("points", b="50,50").press()
    tab.type("points", a="70", c="80").type("mark", b="not-admitted", c="absent").press()
    assert marks(sitting) == ["70", "not-admitted", "", ""]
    assert (tab.fields["points"][2], tab.fields["mark"][2]) == ("80", "absent")


def test_a_ticket_moves_to_an_earlier_line_in_one_save(open_tab, sitting):
    open_tab().type("number", c="1").press().type("number", a="1", c="").press()
    assert numbers(sitting) == [1, None, None, None]


def test_what_a_changed_sitting_cannot_take_is_shown(open_tab, sitting):
    left, rescaled, ended = open_tab().type("mark", d="4"), open_tab().type("mark", a="5"), open_tab()
    sitting.seats.filter(student__last_name="Дроздов").delete()
    assert (
        "Дроздов Пётр has left this list, so this was not saved: ticket —, mark 4 (good)" in left.press().text
    )
    Sitting.objects.update(scale="points")
    assert "not saved: 5 (excellent)" in rescaled.press().text
    set_ended(None, sitting, True)
    assert ended.type("number", b="2").press().fields["number"] == ["", "2", ""]
    ended.press(resume="")
    assert (marks(sitting), numbers(sitting)) == (["", "", ""], [None, 2, None])


def test_a_large_sitting_stays_within_the_limit_on_fields(open_tab, sitting, group):
    for number in range(346):
        enrol(group, f"Яшин-{number:03}", "Пётр", "", record_book=f"77{number:04}")
    seat_students(sitting)
    Sitting.objects.update(scale="points")
    tab = open_tab()
    tab.fields["points"] = ["65"] * len(tab.fields["points"])
    assert sum(map(len, tab.fields.values())) < settings.DATA_UPLOAD_MAX_NUMBER_FIELDS == 1000
    tab.press(next=f"{tab.address}?page=2")
    assert marks(sitting) == 300 * ["65"] + 50 * [""]
    tab.address += "?page=2"
    assert "?page=2#seat-" in tab.type("points", a="40").press(follow=False).response.url
    assert marks(sitting)[299:302] == ["65", "40", ""]


@pytest.mark.parametrize("mishap", ["signed out", "stale", "error"])
def test_marks_survive_a_mishap(open_tab, sitting, instructor, monkeypatch, mishap):
    tab = open_tab(enforce_csrf_checks=True).type("mark", a="5", d="3")
    with monkeypatch.context() as patch:
        if mishap == "error":
            patch.setattr(sitting_page, "save_lines", None)
        elif mishap == "stale":
            tab.fields["csrfmiddlewaretoken"] = ["x" * 64]
        else:
            del tab.client.cookies[settings.SESSION_COOKIE_NAME]
        assert "Not saved yet" in tab.press().text
    assert marks(sitting) == ["", "", "", ""]
    tab.client.force_login(instructor)
    tab.fields = fields_of(tab.response.text.replace('<form class="card"', '<form id="marks"'))
    tab.press()
    assert marks(sitting) == ["5", "", "", "3"]


def test_a_post_from_another_site_is_refused_and_not_handed_back(open_tab, sitting):
    tab = open_tab(enforce_csrf_checks=True).type("mark", a="5")
    posted = tab.fields | {"csrfmiddlewaretoken": ""}
    response = tab.client.post(tab.address, posted, headers={"Sec-Fetch-Site": "cross-site"})
    assert (response.status_code, marks(sitting)[0]) == (403, "")
    assert 'name="rows"' not in response.text
    assert tab.press(follow=False, next="//example.org/").response.url.startswith(tab.address)


def test_the_fields_of_one_line_are_still_taken(sitting, instructor):
    client, seat = signed_in(instructor), seats_of(sitting)[1]
    for posted in ({"number": "2"}, {"mark": "4", "seen": ""}, {"mark": "5", "seen": ""}):
        client.post(sitting.get_absolute_url(), {"seat": seat.pk, **posted})
    client.post(sitting.get_absolute_url(), {"seat": seats_of(sitting)[0].pk, "draw": ""})
    assert (marks(sitting), numbers(sitting)) == (["", "4", "", ""], [1, 2, None, None])


def test_a_tickets_page_keeps_the_mark_and_the_answers_together(open_tab, sitting):
    ticket = sitting.exam.tickets.get(items__row="1")
    tab = open_tab(f"/t/{ticket.token}/")
    tab.type("drawn_by", a=str(seats_of(sitting)[2].pk)).type("answer-2-v", a="1.75").press(check="2")
    assert numbers(sitting)[2] == ticket.number
    assert "badge correct" in tab.type("mark", a="5").press(check="2").text
    give_mark(None, seats_of(sitting)[2], "3", seen="5")
    tab.type("mark", a="4").press(line="")
    assert (marks(sitting)[2], tab.fields["mark"], tab.fields["answer-2-v"]) == ("3", ["4"], ["1.75"])
    tab.press()
    assert marks(sitting)[2] == "4"


def test_live_reading_at_an_exam_is_limited(sitting, monkeypatch):
    seat = seats_of(sitting)[0]
    record_ticket(None, seat, "1")
    monkeypatch.setattr(rate_limits, "READINGS", rate_limits.Rate(2))
    client, query = signed_in(seat.student.user), {"field": "answer-2-v", "text": "1/4"}
    assert [client.get(f"/exams/{seat.pk}/reading/", query).status_code for _ in range(3)] == [200, 200, 429]
    client.post(f"/exams/{seat.pk}/", {"answer-2-v": "1/4", "form_key": "1"})
    assert seat.sent.get().answers == {"v": "1/4"}
