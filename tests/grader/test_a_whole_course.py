"""From the dean's list to final marks, by what the pages show. Only the instructor's account is given."""

import re
from io import BytesIO

import openpyxl
import pytest
from playwright.sync_api import expect

from grader.courses.models import User
from tests.support.browser import sign_in
from tests.support.coursework import CRANK
from tests.support.pdf import pdf_text
from tests.support.people import PASSWORD

ROSTER = """Список студентов группы ТМ-21;;

№ п/п;Ф.И.О.;№ зачётной книжки
1;Ким Юлия Олеговна;002107
2;Фёдоров Пётр Ильич;

Декан факультета;;
"""
# Record book 002107 picks scheme 0 and row 7: ω = 3 rad/s and r = 0.85 m, so v = 2.55 m/s and a = 7.65 m/s².
TABLE = "Вариант\tr, мм\tМасса, кг\n" + "".join(f"{row}\t{150 + 100 * row}\t2,5\n" for row in range(10))
RIGHT_KEY, WRONG_KEY = "formula: a(A),", "formula: 2*a(A),"


@pytest.fixture(autouse=True)
def _patience():
    expect.set_options(timeout=30_000)
    yield
    expect.set_options(timeout=None)


def test_an_instructor_takes_a_course_from_the_deans_list_to_final_marks(
    live_server, embedded_worker, open_page
):
    staff, phone = open_page(), open_page(viewport={"width": 360, "height": 700})
    User.objects.create_user("lecturer", password=PASSWORD, is_staff=True)
    sign_in(staff, live_server.url, "lecturer")
    make_the_course(staff)
    upload_the_roster(staff)
    import_the_problem_and_paste_its_table(staff)
    issue_with_one_attempt(staff)
    sign_in_by_slip(phone, live_server.url, print_slips(staff))

    phone.get_by_role("link", name="Кривошип").click()
    expect(phone.locator(".statement")).to_contain_text("0,85")
    phone.wait_for_load_state()
    answer(phone, vA="9", aA="7,65")
    expect(phone.locator(".answer .badge")).to_have_text(["неверно", "неверно"])
    expect(phone.get_by_role("button", name="Проверить ответы")).to_have_count(0)
    extend(staff)
    phone.reload()
    answer(phone, vA="255 см/с")
    expect(phone.locator(".answer .badge")).to_have_text(["верно", "неверно"])

    mend_the_key_and_regrade(staff)
    phone.reload()
    expect(phone.locator(".answer .badge")).to_have_text(["верно", "верно"])
    expect(phone.locator("main")).to_contain_text("Лишняя двойка в ответе")

    sheet = openpyxl.load_workbook(BytesIO(export(staff, ".xlsx"))).active
    assert [row[:4] for row in sheet.iter_rows(min_row=2, values_only=True)] == [
        ("ТМ-21", "Ким Юлия Олеговна", "002107", 10),
        ("ТМ-21", "Фёдоров Пётр Ильич", None, None),
    ]
    assert "ТМ-21;Ким Юлия Олеговна;002107\t;10" in export(staff, ".csv").decode("utf-8-sig")


def follow(page, *links):
    for link in links:
        with page.expect_navigation():
            page.get_by_role("link", name=link, exact=True).last.click()


def from_home(page, *links):
    with page.expect_navigation():
        page.locator(".brand").click()
    follow(page, *links)


def press(page, *buttons):
    for button in buttons:
        with page.expect_navigation():
            page.get_by_role("button", name=button, exact=True).click()


def make_the_course(page):
    follow(page, "Новый курс")
    page.get_by_label("Название:").press_sequentially("Механика")
    press(page, "Сохранить")


def upload_the_roster(page):
    from_home(page, "Загрузить список студентов")
    file = {"name": "список.csv", "mimeType": "text/csv", "buffer": ROSTER.encode("cp1251")}
    page.get_by_label("Файл со списком").set_input_files(file)
    press(page, "Прочитать список")
    expect(page.locator(".table").get_by_role("row", name="Ким")).to_contain_text("002107")
    press(page, "Сохранить список")


def import_the_problem_and_paste_its_table(page):
    from_home(page, "Задачи", "Загрузить файл задачи")
    text = CRANK.replace(RIGHT_KEY, WRONG_KEY)
    page.set_input_files("[type=file]", {"name": "crank.yaml", "mimeType": "", "buffer": text.encode()})
    press(page, "Загрузить файл задачи")
    follow(page, "Править таблицу вариантов")
    page.get_by_label("Или вставьте таблицу сюда").fill(TABLE)
    press(page, "Показать, что изменится")
    expect(page.locator("#unused-cells")).to_contain_text("Масса, кг")
    press(page, "Сохранить таблицу")


def issue_with_one_attempt(page):
    from_home(page, "Новое задание")
    page.get_by_label("Название:").fill("РГР 1")
    page.get_by_label("ТМ-21").check()
    page.get_by_label("Число попыток").fill("1")
    page.get_by_role("checkbox", name="Кривошип (crank, ").check()
    press(page, "Сохранить и выдать студентам")
    expect(page.locator("#issuing")).to_contain_text("Готово вариантов: 2 из 2")


def print_slips(page):
    from_home(page, "Напечатать карточки для входа")
    press(page, "Напечатать карточки этим студентам")
    address = page.get_by_role("link", name="Открыть PDF").evaluate("link => link.href")
    return pdf_text(page.request.get(address).body())


def sign_in_by_slip(page, address, slips):
    slip = re.search(r"КимЮлия.*?([a-z]+\.[a-z]+)\W*Одноразовыйкод((?:\w{4}-){3}\w{4})", slips)
    page.goto(address)
    follow(page, "У меня карточка с кодом")
    page.fill("[name=username]", slip[1])
    page.get_by_label("Одноразовый код").fill(slip[2].lower())
    press(page, "Дальше")
    for label in ("Придумайте пароль", "Повторите пароль"):
        page.get_by_label(label).fill("four-bar-linkage")
    press(page, "Сохранить пароль и войти")


def answer(page, **typed):
    for name, text in typed.items():
        page.fill(f"#answer-{name}", text)
    page.get_by_role("button", name="Проверить ответы").click()


def extend(page):
    from_home(page, "Задания", "РГР 1", "Продления и дополнительные попытки")
    page.get_by_label("Студент").first.select_option(index=1)
    page.get_by_label("Дополнительных попыток").fill("1")
    press(page, "Сохранить продление")
    expect(page.get_by_role("row", name="Ким")).to_contain_text("1")


def mend_the_key_and_regrade(page):
    from_home(page, "Задачи", "Кривошип")
    editor = page.locator("textarea")
    editor.fill(editor.input_value().replace(WRONG_KEY, RIGHT_KEY))
    press(page, "Сохранить")
    from_home(page, "Задания", "РГР 1", "Перепроверить задачу")
    page.get_by_label("Причина перепроверки").fill("Лишняя двойка в ответе")
    press(page, "Показать, у кого изменится балл")
    expect(page.get_by_role("row", name="Ким").locator(".number")).to_have_text(["2,50", "10"])
    press(page, "Применить перепроверку")
    expect(page.locator("#regrade")).to_contain_text("Перепроверено вариантов: 2 из 2")


def export(page, suffix):
    from_home(page, "Ведомость")
    with page.expect_download() as download:
        page.get_by_role("link", name=f"Скачать {suffix}").click()
    return download.value.path().read_bytes()
