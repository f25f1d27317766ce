import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from grader.jobs.sweeping import run_waiting
from tests.support.coursework import make_assignment
from tests.support.people import make_student


@pytest.fixture
def me(caller, instructor):
    return caller(instructor)


def test_an_import_does_what_its_dry_run_showed_or_nothing(me, course, group):
    path, roster = f"/courses/{course.pk}/roster", {"text": "ФИО\nПетрова Анна", "group": group.name}
    shown = me.post(path, roster | {"dry_run": True}).json()
    assert ([line["list_number"] for line in shown["added"]], group.students.count()) == ([1], 0)
    make_student(group)
    reply = me.post(path, roster | {"dry_run": False, "fingerprint": shown["fingerprint"]})
    assert (reply.json()["error"]["code"], group.students.count()) == ("course-changed", 1)
    done = me.post(path, roster | {"dry_run": False}).json()
    assert ([student["last_name"] for student in done["absent"]], group.students.count()) == (["Иванов"], 2)


@pytest.mark.parametrize(
    ("sent", "words"),
    [
        ({"dry_run": False}, "Choose a file or paste a list"),
        ({"text": "ФИО\nПетрова Анна", "group": "ТМ-1"}, "dry_run: This must be given"),
        ({"dry_run": False, "text": "ФИО\nПетрова Анна"}, "Name the group"),
        ({"dry_run": False, "file": SimpleUploadedFile("list.xlsx", b"PK\3\4 broken")}, "list.xlsx"),
        (
            {"dry_run": False, "file": SimpleUploadedFile("big.xlsx", b"PK\3\4" + bytes(3 * 2**20))},
            "big.xlsx",
        ),
    ],
)
def test_a_bad_roster_is_refused_with_its_cause(me, course, sent, words):
    reply = me.post(f"/courses/{course.pk}/roster", sent)
    assert reply.status_code == 422
    assert words in reply.json()["error"]["message"]
    assert not course.groups.exists()


def test_issuing_reports_its_progress_or_why_it_cannot_begin(me, group):
    path = f"/assignments/{make_assignment(group).pk}/issuing"
    refusal = {"code": "cannot-issue", "message": "The assignment's groups have no students yet."}
    assert me.post(path).json() == {"error": refusal}
    make_student(group)
    assert me.post(path).json().items() >= {"is_running": True, "missing": 1, "ready": 0}.items()
    run_waiting()
    assert me.get(path).json().items() >= {"is_running": False, "missing": 0, "ready": 1}.items()


def test_the_gradebooks_pages_hold_each_student_once(me, course, group, variant):
    make_student(group, "Петров")
    make_student(group, "Сидоров")
    pages = [me.get(f"/courses/{course.pk}/gradebook?limit=2&offset={start}").json() for start in (0, 2, 4)]
    names = [[line["student"]["last_name"] for line in page["items"]] for page in pages]
    assert names == [["Иванов", "Петров"], ["Сидоров"], []]
    assert {page["count"] for page in pages} == {3}


def test_a_pdf_is_refused_until_it_is_made(me, exam):
    order = me.post(f"/exams/{exam.pk}/printouts", {"document": "tickets"}, "application/json").json()
    assert me.get(f"/printouts/{order['id']}/pdf").json()["error"]["code"] == "printout-not-ready"


def test_a_tickets_problem_comes_with_its_data(caller, instructor, exam):
    question, problem = caller(instructor).get(f"/exams/{exam.pk}/tickets").json()["items"][0]["items"]
    assert question["given"] == []
    assert "r" in [entry["name"] for entry in problem["given"]]


def test_an_unknown_document_is_answered_with_the_known_ones(caller, instructor, exam):
    reply = caller(instructor, "en").post(
        f"/exams/{exam.pk}/printouts", {"document": "keys"}, content_type="application/json"
    )
    cause = "Choose one of: 'tickets', 'key', 'solutions', 'questions'."
    assert reply.json()["error"]["fields"] == {"document": cause}


def test_a_reply_warns_of_what_a_roster_holds_beyond_its_students(me, course):
    sent = {"text": "ФИО\nПетрова Анна - староста", "group": "ТМ-1", "dry_run": True}
    [warning] = me.post(f"/courses/{course.pk}/roster", sent).json()["warnings"]
    assert (warning["code"], [cell["text"] for cell in warning["cells"]]) == ("unused-cells", ["староста"])
