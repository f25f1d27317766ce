from datetime import UTC, datetime, timedelta

import pytest
from django.utils import timezone

from grader.jobs.sweeping import run_waiting, sweep
from grader.printouts.models import Printout
from tests.support.coursework import issue_now, lagrange, make_assignment
from tests.support.pdf import pdf_pages
from tests.support.people import make_course, make_group, make_staff, make_student


@pytest.fixture
def order(client, variant, assignment, assistant, group):
    client.force_login(assistant)

    def place(document="sheets", group=group):
        address = f"/admin/coursework/assignment/{assignment.pk}/print/"
        return client.post(address, {"group": group.pk, "document": document}).url

    return place


def printed(client, address):
    run_waiting()
    pdf = address.replace("change/", "pdf/")
    assert pdf in client.get(address).text
    return pdf_pages(client.get(pdf).getvalue())


def test_a_groups_sheets_are_one_pdf_with_a_page_for_each_student_and_no_key(
    client, order, assignment, group
):
    make_student(group, last_name="Яковлев#$", record_book="002612")
    issue_now(assignment)
    first, second = printed(client, order())
    assert "Иванов" in first
    assert "0.79m" in first
    assert "2.37" not in first
    assert "Яковлев#$" in second
    assert "0.3m" in second


def test_keys_come_as_a_table_and_students_with_one_variant_share_a_solution(
    client, order, assignment, group
):
    make_student(group, last_name="Яковлев", record_book="002707")
    issue_now(assignment)
    [table] = printed(client, order("keys"))
    assert table.count("2.37m/s") == table.count("7.11m/s") == 2
    solutions = "".join(printed(client, order("solutions"))[1:])
    assert solutions.count("Workedsolution") == solutions.count("Яковлев") == solutions.count("Иванов") == 1


def test_a_second_click_joins_the_printout_in_hand(client, order):
    address = order()
    assert order() == address
    assert "waiting for its turn" in client.get(address).text
    assert client.get(address.replace("change/", "pdf/")).status_code == 404


def test_a_student_with_no_variant_is_named_and_never_left_out_silently(client, order, group):
    make_student(group, last_name="Новиков")
    address = order()
    run_waiting()
    assert "variants are not ready: Новиков" in client.get(address).text


def test_a_printout_belongs_to_its_courses_staff(client, order, student):
    stranger = make_course()
    order(group=make_group(stranger))
    assert not Printout.objects.exists()
    address = order()
    run_waiting()
    for user in (student.user, make_staff(stranger)):
        client.force_login(user)
        assert all(
            client.get(a).status_code in (302, 404) for a in (address, address.replace("change/", "pdf/"))
        )


def test_old_printouts_are_deleted(order):
    order()
    Printout.objects.update(ordered_at=timezone.now() - timedelta(days=8))
    recent = order("keys")
    sweep()
    assert Printout.objects.get().get_absolute_url() == recent


def test_the_list_of_printouts_gives_times_in_the_courses_zone(client, order):
    order()
    Printout.objects.update(ordered_at=datetime(2040, 3, 1, 22, 30, tzinfo=UTC))
    assert "2 March 2040, 01:30" in client.get("/admin/printouts/printout/").text


def test_keys_of_a_problem_in_letters_have_no_empty_column_of_data(client, assistant, group, student):
    assignment = make_assignment(group, lagrange())
    issue_now(assignment)
    client.force_login(assistant)
    form = {"group": group.pk, "document": "keys"}
    [table] = printed(client, client.post(f"/admin/coursework/assignment/{assignment.pk}/print/", form).url)
    assert "StudentKey" in table
