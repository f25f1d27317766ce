import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from grader.courses.membership import appoint
from grader.courses.models import Course, Role, Slip, Student, User
from tests.support.people import PASSWORD, make_course, make_group, make_staff, make_student

ADMIN = "/admin/courses"
COURSE = {"title": "Механика", "slug": "mechanics", "language": "ru", "time_zone": "Europe/Moscow"}


@pytest.fixture(autouse=True)
def _as_instructor(client, instructor):
    client.force_login(instructor)
    client.cookies["django_language"] = "en"


def rows(prefix, *entries):
    fields = {f"{prefix}-{n}-{name}": value for n, row in enumerate(entries) for name, value in row.items()}
    saved = sum("id" in row for row in entries)
    return {f"{prefix}-TOTAL_FORMS": len(entries), f"{prefix}-INITIAL_FORMS": saved, **fields}


def add_group(client, course, name, *numbers):
    students = [{"last_name": "Щукин", "first_name": "Юрий", "record_book": number} for number in numbers]
    form = {"course": course.pk, "name": name, **rows("students", *students)}
    return client.post(f"{ADMIN}/group/add/", form)


def print_slips(client, students, **choice):
    selection = {"action": "print_slips", "_selected_action": [student.pk for student in students]}
    return client.post(f"{ADMIN}/student/", {**selection, **choice})


def test_a_new_instructor_makes_a_course_and_teaches_it(client):
    client.force_login(newcomer := User.objects.create_user("newcomer", is_staff=True))
    client.post(f"{ADMIN}/course/add/", {**COURSE, **rows("groups", {"name": "ТМ-21"})})
    assert [group.name for group in Course.objects.taught_by(newcomer).get().groups.all()] == ["ТМ-21"]


def test_namesakes_get_their_own_accounts_and_numbers(client, course):
    add_group(client, course, "ТМ-21", "0047", "21-ТМ/048")
    found = Student.objects.order_by("pk").values_list("user__username", "list_number", "record_book")
    assert list(found) == [("shchukin.yu", 1, "0047"), ("shchukin.yu2", 2, "21-ТМ/048")]


@pytest.mark.parametrize(
    ("name", "numbers", "cause"),
    [
        ("тм-1", [], "already has a group of this name"),
        ("ТМ-2", ["7", "7"], "cannot share a record-book number: 7"),
        ("ТМ-2", ["047"], "Иванов Пётр of group ТМ-1 already has this number"),
    ],
)
def test_a_repeated_group_or_record_book_is_explained(client, course, name, numbers, cause):
    make_student(make_group(course, "ТМ-1"), record_book="047")
    assert cause in add_group(client, course, name, *numbers).text
    assert course.groups.count() == 1


def test_a_student_entered_by_mistake_leaves_no_account(client, student):
    client.post(f"{ADMIN}/student/{student.pk}/delete/", {"post": "yes"})
    assert not User.objects.filter(pk=student.user_id).exists()


def test_staff_are_added_by_user_name_and_one_instructor_must_stay(client, course, student):
    colleague, own = make_staff(make_course()), {"id": course.staff.get().pk, "role": "instructor"}

    def save(*staff):
        form = {**COURSE, **rows("groups"), **rows("staff", *staff)}
        return client.post(f"{ADMIN}/course/{course.pk}/change/", form)

    assert "at least one instructor" in save({**own, "DELETE": "on"}).text
    assert "No member of staff" in save(own, {"user": student.user.username, "role": "assistant"}).text
    assert save(own, {"user": colleague.username, "role": "assistant"}).status_code == 302
    assert course.staff.get(user=colleague).role == Role.ASSISTANT


@pytest.mark.parametrize("term", ["семенов", "СЕМЁНОВ", "семе\u0308нов артем", "21-тм/047", "Semenov.a"])
def test_search_ignores_case_and_yo(client, group, student, term):
    wanted = make_student(group, "Семёнов", "Артём", record_book="21-ТМ/047")
    assert list(client.get(f"{ADMIN}/student/", {"q": term}).context["cl"].result_list) == [wanted]


def test_another_course_is_nowhere_to_be_seen_or_changed(client, course, student):
    other = make_course(title="Чужой курс")
    stranger = make_student(make_group(other, "Чужой поток"), "Чужой")
    make_group(course)
    appoint(make_course(), course.staff.get().user)
    for model, pk in [("course", other.pk), ("group", stranger.group_id), ("student", stranger.pk)]:
        for page in ["", "add/", f"{pk}/change/", f"{pk}/history/", f"{pk}/delete/"]:
            assert "Чужой" not in client.get(f"{ADMIN}/{model}/{page}", follow=True).text
    assert client.post(f"{ADMIN}/group/{stranger.group_id}/slips/", {"give": "all"}).status_code == 404
    assert client.get(f"{ADMIN}/user/").status_code == 403
    print_slips(client, [stranger], give="all")
    add_group(client, other, "ТМ-9")
    assert other.groups.count() == 1
    assert not Slip.objects.exists()


def test_an_assistant_looks_but_changes_nothing_even_while_teaching_elsewhere(client, assistant, student):
    client.force_login(assistant)
    assert client.get(f"{ADMIN}/course/add/").status_code == 403
    appoint(make_course(), assistant)
    pages = {"course": student.group.course, "group": student.group, "student": student}
    for model, row in pages.items():
        assert str(row) in client.get(f"{ADMIN}/{model}/{row.pk}/change/").text
        assert client.post(f"{ADMIN}/{model}/{row.pk}/change/").status_code == 403
        assert client.post(f"{ADMIN}/{model}/{row.pk}/delete/", {"post": "yes"}).status_code == 403
    print_slips(client, [student], give="all")
    assert not Slip.objects.exists()


def test_an_administrator_makes_an_instructors_account(admin_client):
    form = {"username": "orlova", "last_name": "Орлова", "is_staff": "on"}
    response = admin_client.post(f"{ADMIN}/user/add/", {**form, "password1": PASSWORD, "password2": PASSWORD})
    assert admin_client.get(response.url).status_code == 200
    (found,) = admin_client.get(f"{ADMIN}/user/", {"q": "ОРЛОВА"}).context["cl"].result_list
    assert found.is_staff
    assert found.check_password(PASSWORD)


@pytest.mark.parametrize("page", ["course/", "group/", "student/", "group/{}/change/", "group/{}/slips/"])
def test_a_larger_class_costs_a_page_no_more_queries(client, group, student, page):
    def count_queries():
        with CaptureQueriesContext(connection) as queries:
            assert client.get(f"{ADMIN}/{page.format(group.pk)}").status_code == 200
        return len(queries)

    before = count_queries()
    for _ in range(5):
        make_student(group)
    assert count_queries() <= before


@pytest.mark.parametrize("language", ["en", "ru"])
def test_a_new_course_starts_in_the_readers_language_and_suggests_time_zones(client, language):
    client.cookies["django_language"] = language
    page = client.get(f"{ADMIN}/course/add/").text
    assert f'<option value="{language}" selected>' in page
    assert '<option value="Asia/Novosibirsk">' in page


def test_a_new_course_leads_on_to_its_list_of_students(client):
    page = client.post(f"{ADMIN}/course/add/", {**COURSE, **rows("groups")}, follow=True).text
    assert f'{ADMIN}/course/{Course.objects.get(slug="mechanics").pk}/roster/" class="next"' in page
