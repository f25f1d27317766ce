import re
import zipfile
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, date, datetime
from io import BytesIO

import pytest
from django.db import connection
from django.test import Client
from django.utils import timezone
from python_calamine import CalamineWorkbook

from grader.answers.refusals import Refusal
from grader.audit.log import entries_about
from grader.exams.composing import compose
from grader.exams.day.drawing import draw_ticket, record_ticket
from grader.exams.day.marks import give_mark
from grader.exams.day.seating import seat_students, seats_of, set_ended
from grader.exams.documents.qr_codes import site_address
from grader.exams.models import Exam, SentAnswers, Sitting
from grader.jobs.sweeping import run_waiting
from tests.support.pdf import pdf_text
from tests.support.people import PASSWORD, make_course, make_group, make_staff, make_student

NAMES = ["Белов", "Волков", "Громов", "Дроздов"]
SPEEDS = {"1": "1,75", "2": "8,76"}


def hold(exam, group, day=15, **settings):
    sitting = exam.sittings.create(date=date(2027, 1, day), **settings)
    sitting.groups.add(group)
    seat_students(sitting)
    return sitting


def signed_in(user, **options):
    client = Client(**options)
    client.force_login(user)
    return client


@pytest.fixture
def sitting(exam, group):
    compose(exam)
    Exam.objects.update(approved_at=timezone.now())
    exam.refresh_from_db()
    for number, name in enumerate(NAMES):
        make_student(group, last_name=name, record_book=f"00{number}7")
    return hold(exam, group, takes_answers=True, examiner="Орлов А. А.", dean="Соколова Е. П.")


@pytest.fixture
def seats(sitting):
    return list(seats_of(sitting))


@pytest.fixture
def seat(seats):
    record_ticket(None, seats[0], "1")
    seats[0].refresh_from_db()
    return seats[0]


def speed_of(seat):
    return SPEEDS[seat.ticket.items.last().row]


def answer(client, seat, text):
    return client.post(f"/exams/{seat.pk}/", {"answer-2-v": text, "form_key": "1"}, follow=True)


def test_examiners_drawing_at_once_never_give_one_ticket_twice(transactional_db, seats):
    def draw(seat):
        try:
            return draw_ticket(None, seat).number
        except Refusal:
            return 0
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        assert sorted(pool.map(draw, seats)) == [0, 0, 1, 2]


@pytest.mark.parametrize(
    ("number", "cause"), [("1", "уже выдан: Белов"), ("3", "нет билета № 3"), ("²", "нет билета")]
)
def test_a_taken_or_unknown_ticket_is_refused(seat, seats, instructor, number, cause):
    posted = {"seat": seats[1].pk, "number": number}
    assert cause in signed_in(instructor).post(seat.sitting.get_absolute_url(), posted, follow=True).text
    assert seat.sitting.seats.exclude(ticket=None).count() == 1


def test_a_named_ticket_goes_only_to_its_student(exam, seats):
    exam.tickets.filter(number=2).update(student=seats[1].student)
    with pytest.raises(Refusal, match="Волков"):
        record_ticket(None, seats[0], "2")
    assert draw_ticket(None, seats[1]).number == 2


def test_a_qr_code_opens_the_key_to_the_courses_staff_alone(client, seat, instructor):
    address = f"/t/{seat.ticket.token}/"
    for outsider in (seat.student.user, make_staff(make_course())):
        assert signed_in(outsider).get(address).status_code == 404
    credentials = {"username": instructor.username, "password": PASSWORD}
    page = client.post(client.get(address).url, credentials, follow=True).text
    assert all(text in page for text in ("Белов", "Подвижное соединение", speed_of(seat)))
    assert "badge correct" in client.post(address, {"answer-2-v": speed_of(seat)}).text
    assert "badge wrong" in client.post(address, {"answer-2-v": "99"}).text


def test_a_student_learns_nothing_until_the_end_but_the_examiner_sees_verdicts(seat, seats, instructor):
    client, right = signed_in(seat.student.user), speed_of(seat)
    wrong_page = answer(client, seat, "99,5").text
    give_mark(None, seat, "5", seen="")
    right_page = answer(client, seat, right).text
    token = re.compile(r"\w{64}")
    assert token.sub("", wrong_page).replace("99,5", right) == token.sub("", right_page)
    assert "отлично" not in client.get("/exams/").text
    assert [sent.answers for sent in seat.sent.all()] == [{"v": "99,5"}, {"v": right}]
    assert "badge correct" in signed_in(instructor).get(f"/t/{seat.ticket.token}/").text
    assert signed_in(seats[1].student.user).get(f"/exams/{seat.pk}/").status_code == 404

    set_ended(None, seat.sitting, True)
    page = answer(client, seat, "3").text
    assert all(text in page for text in ("badge correct", "отлично", "после окончания"))
    assert seat.sent.get(is_late=True).answers == {"v": "3"}


@pytest.mark.parametrize("text", ["((<b>", "1\0", "1" * 5000])
def test_an_unreadable_answer_is_kept_and_sent_back(seat, text):
    assert "badge unreadable" in answer(signed_in(seat.student.user), seat, text).text
    assert seat.sent.get().answers["v"][0] == text[0]


def test_the_form_promises_no_points_since_the_examiner_gives_the_mark(seat):
    page = answer(signed_in(seat.student.user), seat, "5").text
    assert 'value="5"' in page
    assert "Worth in points" not in page


def test_only_a_student_who_has_an_exam_is_shown_the_way_to_it(seat, group):
    assert 'href="/exams/"' in signed_in(seat.student.user).get("/").text
    assert 'href="/exams/"' not in signed_in(make_student(group).user).get("/").text


def test_no_answers_are_taken_unless_the_instructor_allows_it(seat):
    Sitting.objects.update(takes_answers=False)
    assert answer(signed_in(seat.student.user), seat, "1").status_code == 404


@pytest.mark.parametrize("is_stale", [False, True])
def test_answers_survive_an_expired_sign_in_and_a_stale_form(seat, is_stale):
    client = signed_in(seat.student.user, enforce_csrf_checks=True) if is_stale else Client()
    answer(client, seat, "4.25")
    client.force_login(seat.student.user)
    assert 'value="4.25"' in client.get(f"/exams/{seat.pk}/").text
    assert not SentAnswers.objects.exists()


@pytest.mark.parametrize(
    ("scale", "typed", "shown"),
    [
        ("five", "4", "4 (хорошо)"),
        ("five", "passed", None),
        ("credit", "passed", "зачтено"),
        ("credit", "5", None),
        ("points", "59,5", "59,5 (не зачтено)"),
        ("points", "60", "60 (зачтено)"),
        ("points", "absent", "неявка"),
        *(("points", text, None) for text in ("101", "-1", "NaN", "1.234")),
    ],
)
def test_a_mark_keeps_to_its_scale(seat, scale, typed, shown):
    Sitting.objects.update(scale=scale)
    if shown is None:
        with pytest.raises(Refusal):
            give_mark(None, seat, typed, seen="")
    else:
        give_mark(None, seat, typed, seen="")
        seat.refresh_from_db()
        assert seat.mark_text == shown


def test_each_change_of_a_mark_is_logged_and_none_is_overwritten_unseen(seat, instructor):
    give_mark(instructor, seat, "3", seen="")
    with pytest.raises(Refusal, match="удовлетворительно"):
        give_mark(instructor, seat, "5", seen="")
    give_mark(instructor, seat, "4", seen="3")
    changes = entries_about(seat).filter(author=instructor)
    assert [entry.details for entry in changes] == [{"old": "3", "new": "4"}, {"old": "", "new": "3"}]


def test_a_retake_is_for_those_who_did_not_pass_and_keeps_their_marks(exam, group, seat, seats):
    for each, mark in zip(seats, ["2", "absent", "3", "not-admitted"], strict=True):
        give_mark(None, each, mark, seen="")
    again = list(seats_of(hold(exam, group, 25, is_retake=True)))
    assert [each.student.last_name for each in again] == ["Белов", "Волков", "Дроздов"]
    assert draw_ticket(None, again[0]).number == 2
    for each, mark in zip(again, ["4", "2", "3"], strict=True):
        give_mark(None, each, mark, seen="")
    assert hold(exam, group, 30, is_retake=True).seats.get().student.last_name == "Волков"
    assert [each.grade for each in seat.student.seats.order_by("pk")] == ["2", "4"]


def test_the_mark_sheet_lists_marks_in_figures_and_words_and_text_stays_text(seat, seats, instructor):
    give_mark(None, seat, "5", seen="")
    give_mark(None, seats[1], "absent", seen="")
    make_student(seat.group, last_name="=1+#x$", record_book="@1")
    seat.sitting.groups.add(make_student(make_group(seat.group.course, "Я/[2]"), "Яшин").group)
    seat_students(seat.sitting)
    client, address = signed_in(instructor), f"/admin/exams/sitting/{seat.sitting_id}/sheet/"
    printout = client.post(address).url
    run_waiting()
    text = pdf_text(client.get(printout.replace("change/", "pdf/")).getvalue())
    for part in ("БеловПётр000715отлично", "0017неявка", "=1+#x$", "Отлично:1", "СоколоваЕ.П.", "Яшин"):
        assert part in text
    assert text.count("ВЕДОМОСТЬ") == 2

    file = client.get(address).getvalue()
    rows = CalamineWorkbook.from_filelike(BytesIO(file)).get_sheet_by_index(0).to_python()
    assert ["Белов Пётр", "0007", 1, 5, "отлично"] in [row[1:6] for row in rows]
    assert ["=1+#x$ Пётр", "@1"] in [row[1:3] for row in rows]
    assert b"<f>" not in zipfile.ZipFile(BytesIO(file)).read("xl/worksheets/sheet1.xml")


def test_the_examiner_is_warned_of_an_address_that_no_phone_can_open(settings, sitting, instructor):
    settings.BASE_URL = "http://127.0.0.1:8000"
    client, warning = signed_in(instructor), "только на этом компьютере"
    assert warning in client.get(sitting.get_absolute_url()).text
    printing = f"/admin/exams/exam/{sitting.exam_id}/print/"
    assert warning in client.post(printing, {"document": "tickets"}, follow=True).text
    assert warning not in client.post(printing, {"document": "questions"}, follow=True).text


def test_a_trial_print_on_the_lecturers_own_computer_does_not_fix_the_qr_codes_to_it(sitting):
    offers = [
        "http://127.0.0.1:8000",
        "http://localhost:9000",
        "http://192.168.1.5:8000",
        "https://example.org",
    ]
    printed = [site_address(sitting.exam, offered) for offered in [*offers, offers[0]]]
    assert printed == 2 * ["http://127.0.0.1:8000"] + 3 * ["http://192.168.1.5:8000"]


def test_approved_tickets_lead_on_to_holding_the_exam(sitting, instructor, assistant):
    tickets, link = f"/admin/exams/exam/{sitting.exam_id}/tickets/", f"/sitting/add/?exam={sitting.exam_id}"
    assert link in signed_in(instructor).get(tickets).text
    assert link not in signed_in(assistant).get(tickets).text


@pytest.mark.parametrize(
    ("planned", "offered"),
    [(date(2027, 1, 20), "20.01.2027"), (date(2027, 1, 5), "11.01.2027"), (None, "11.01.2027")],
)
def test_a_sitting_is_dated_by_its_exam_or_else_today_where_the_course_is(
    monkeypatch, exam, instructor, planned, offered
):
    Exam.objects.update(date=planned)
    # One in the morning of the 11th in Moscow.
    monkeypatch.setattr(timezone, "now", lambda: datetime(2027, 1, 10, 22, tzinfo=UTC))
    assert f'value="{offered}"' in signed_in(instructor).get(f"/admin/exams/sitting/add/?exam={exam.pk}").text


def test_only_a_pass_is_shown_in_green(sitting, seats, instructor):
    for seat, mark in zip(seats, ["3", "2", "absent"], strict=False):
        give_mark(None, seat, mark, seen="")
    page = signed_in(instructor).get(sitting.get_absolute_url()).text
    assert re.findall(r'badge done">(.*?)<', page) == ["3 (удовлетворительно)"]
