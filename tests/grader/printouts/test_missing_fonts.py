from grader.jobs.sweeping import run_waiting
from grader.portal.printouts import order_slips
from tests.support.pdf import pdf_text
from tests.support.people import make_student


def test_a_printouts_page_warns_of_a_name_until_a_font_is_installed(client, group, instructor, install_font):
    def print_slip():
        printout = order_slips(group.course, instructor, [student.user], "http://localhost/slip/")
        run_waiting()
        printout.refresh_from_db()
        return client.get(printout.get_absolute_url()).text, pdf_text(bytes(printout.pdf))

    student = make_student(group, last_name="王")
    client.force_login(instructor)
    assert "нет шрифта для этих символов: 王 (U+738B)" in print_slip()[0]
    install_font("Brush", "王")
    page, text = print_slip()
    assert "нет шрифта" not in page
    assert "王" in text
