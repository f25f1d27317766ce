import re
from datetime import timedelta
from io import BytesIO

import pytest
from axes.models import AccessAttempt
from django.test import Client
from django.utils import timezone
from playwright.sync_api import expect
from pypdf import PdfReader

from grader.courses.membership import appoint, enrol
from grader.courses.models import Role, Slip, Student, User
from grader.jobs.sweeping import run_waiting
from grader.printouts.models import Printout
from tests.support.browser import sign_in
from tests.support.pdf import pdf_text
from tests.support.people import PASSWORD, make_course, make_group, make_student

NEW = "four-bar-linkage"
ADMIN = "/admin/courses"


@pytest.fixture
def staff(client, instructor):
    client.force_login(instructor)
    client.cookies["django_language"] = "en"
    return client


def printed(staff, page, **form):
    address = staff.post(f"{ADMIN}/{page}/", form).url
    run_waiting()
    return pdf_text(b"".join(staff.get(address.replace("change", "pdf")).streaming_content))


def code_in(text):
    return re.search(r"(?:[0-9A-Z]{4}-){3}[0-9A-Z]{4}", text)[0]


@pytest.fixture
def code(staff, student):
    return code_in(printed(staff, f"student/{student.pk}/slips", give="all"))


def enter(code, username="ivanov.p", password=NEW):
    form = {"username": username, "code": code, "new_password1": password, "new_password2": password}
    return Client().post("/slip/", form)


def test_slips_go_to_those_with_no_password_and_show_names_as_typed(staff, group, student):
    enrol(group, "#panic()", "Юлия", record_book="1")
    text = printed(staff, f"group/{group.pk}/slips", give="missing")
    assert all(part in text for part in ["#panic()Юлия", "panic.yu", "http://testserver/slip/"])
    assert "Иванов" not in text
    enrol(group, "Орлов", record_book="2")
    assert "Юлия" not in printed(staff, f"group/{group.pk}/slips", give="new")


def test_a_code_survives_opening_and_a_weak_password_and_works_once(code):
    assert "new_password1" in Client().get("/slip/", {"username": "ivanov.p", "code": code}).text
    assert enter(code, password="123").context["form"].errors
    assert enter(code).url == "/"
    assert enter(code, password="another-password").status_code == 200
    assert User.objects.get(username="ivanov.p").check_password(NEW)


def test_case_dashes_and_look_alike_letters_are_forgiven(code):
    typed = code.translate(str.maketrans("-01258ACEHKMPTXY", " OlZSBАСЕНКМРТХУ")).lower()
    assert enter(typed, " Ivanov.p").status_code == 302


@pytest.mark.parametrize("event", ["expired", "replaced", "password changed", "appointed elsewhere"])
def test_a_slip_is_void_once(staff, student, code, event):
    if event == "expired":
        Slip.objects.update(expires_at=timezone.now())
    elif event == "replaced":
        assert code_in(printed(staff, f"student/{student.pk}/slips", give="all")) != code
    elif event == "password changed":
        student.user.set_password(PASSWORD)
        student.user.save()
    else:
        appoint(make_course(), student.user)
    assert "Код не подходит" in enter(code).text


@pytest.mark.parametrize("also", ["teaches here", "teaches elsewhere", "studies elsewhere"])
def test_an_account_that_opens_more_gets_no_slip(staff, course, student, also):
    if also == "studies elsewhere":
        Student.objects.create(group=make_group(make_course()), user=student.user, list_number=1)
    else:
        appoint(course if also == "teaches here" else make_course(), student.user)
    assert "only an administrator" in staff.post(f"{ADMIN}/student/{student.pk}/slips/", {"give": "all"}).text
    assert not Slip.objects.exists()


def test_codes_are_for_the_issuers_eyes_and_only_for_an_hour(client, assistant, code):
    client.force_login(assistant)
    assert client.get(f"/admin/printouts/printout/{Printout.objects.get().pk}/pdf/").status_code == 404
    Printout.objects.update(ordered_at=timezone.now() - timedelta(minutes=61))
    Printout.discard_old()
    assert not Printout.objects.exists()
    enter(code, "ivanov.q")
    stored = str([*Slip.objects.values(), *AccessAttempt.objects.values()])
    assert code not in stored
    assert NEW not in stored
    assert enter(code).status_code == 302


def test_wrong_codes_lock_one_account_until_a_new_slip_and_not_the_classroom(staff, group, student, code):
    for _ in range(10):
        enter("0000")
    assert enter(code).status_code == 429
    other = make_student(group, "Ким")
    assert enter(code_in(printed(staff, f"student/{other.pk}/slips", give="all")), "kim.p").status_code == 302
    assert enter(code_in(printed(staff, f"student/{student.pk}/slips", give="all"))).status_code == 302


def test_a_colleague_is_invited_by_a_slip_and_then_out_of_reach(staff, course):
    page = f"course/{course.pk}/invitation"
    printed(staff, page, last_name="Орлова", first_name="Анна", role="assistant")
    assert enter(code_in(printed(staff, page, again="orlova.a")), "orlova.a").url == "/admin/"
    assert course.staff.get(user__username="orlova.a").role == Role.ASSISTANT
    assert staff.post(f"{ADMIN}/{page}/", {"again": "orlova.a"}).status_code == 404


def test_from_a_pasted_list_to_a_student_signed_in(
    live_server, embedded_worker, open_page, course, instructor
):
    staff = open_page()
    sign_in(staff, live_server.url, instructor.username)
    staff.goto(f"{live_server.url}{ADMIN}/course/{course.pk}/change/")
    staff.get_by_role("link", name="Загрузить список студентов").click()
    staff.fill("[name=text]", "Группа ТМ-21\n1\tКим Юлия\t0047")
    for button in ["Прочитать список", "Сохранить список", "Напечатать карточки этим студентам"]:
        staff.get_by_role("button", name=button).click()
    pdf = staff.request.get(live_server.url + staff.locator("#printout a").get_attribute("href")).body()
    link = PdfReader(BytesIO(pdf)).pages[0]["/Annots"][0].get_object()["/A"]["/URI"]

    phone = open_page(viewport={"width": 360, "height": 700})
    phone.goto(link)
    phone.fill("[name=new_password1]", NEW)
    phone.fill("[name=new_password2]", NEW)
    phone.get_by_role("button", name="Сохранить пароль и войти").click()
    expect(phone.locator(".notice.success")).to_contain_text("kim.yu")
    expect(phone.locator(".masthead .who")).to_contain_text("Ким")


@pytest.mark.parametrize("page", ["slips", "invitation"])
@pytest.mark.parametrize(
    ("host", "base_url", "is_warned"),
    [
        ("127.0.0.1:8000", "", True),
        ("localhost", "", True),
        ("[::1]:8000", "", True),
        ("192.168.1.5:8000", "", False),
        ("127.0.0.1:8000", "http://192.168.1.5:8000", False),
    ],
)
def test_staff_are_warned_before_printing_an_address_that_no_phone_can_open(
    staff, settings, course, page, host, base_url, is_warned
):
    settings.ALLOWED_HOSTS, settings.BASE_URL = ["*"], base_url
    text = staff.get(f"{ADMIN}/course/{course.pk}/{page}/", headers={"host": host}).text
    assert ("opens only on this computer" in text) == is_warned
