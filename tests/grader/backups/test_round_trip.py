import hashlib
import json
import stat
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from decimal import Decimal
from zipfile import ZipFile

import pytest
from django.db import connection
from django.db.models import JSONField, Value

from grader.backups import rows
from grader.backups.restoring import restore
from grader.backups.saving import back_up
from grader.courses import codes, slips
from grader.courses.models import Course, Staff, Student
from grader.coursework.models import Submission
from grader.jobs.models import State
from grader.jobs.sweeping import run_waiting, sweep
from tests.releases.test_releases import RELEASES
from tests.support.backups import answer_of, every_row, saved_rows
from tests.support.coursework import send
from tests.support.installation import Installation
from tests.support.people import make_course

LONG_AGO = datetime(2001, 2, 3, 4, 5, 6, 789012, UTC)


def add_awkward_values(course):
    values = {"я": [0.1 + 0.2, 5e-324, 2**63 + 1, None], "a": "line\u2028\r\n\\ '\" %s 𝜑"}
    fields = {"title": " \t1,0\n", "language": "ru", "ordered_at": LONG_AGO, "state": State.DONE}
    course.printouts.create(arguments=values, pdf=bytes(range(256)) * 99, **fields)
    course.printouts.create(arguments=Value(None, JSONField()), **fields)
    course.assignments.update(tolerance_percent=Decimal("0.0001"), tolerance_absolute=1 / 3)


def test_a_restore_brings_back_every_row_slips_and_unfinished_grading(variant, tmp_path):
    add_awkward_values(variant.student.group.course)
    user = variant.student.user
    code = codes.derive(slips.issue(Staff.objects.get().user, [user]), user.pk)
    send(variant, vA="2.37")
    Submission.objects.update(state=State.RUNNING, stale_at=LONG_AGO, tries=1)
    deleted = make_course()
    deleted_id = deleted.pk
    deleted.delete()
    before, file = every_row(), tmp_path / "копия 1.zip"
    made = answer_of("backup", "--output", file)
    make_course(slug="later")

    restored = answer_of("restore", file, "--replace")

    assert every_row() == before
    assert made["rows"] == restored["rows"] == sum(map(len, before.values()))
    assert "later" in [row["slug"] for row in saved_rows(restored["previous"], "courses_course")]
    assert make_course().pk == deleted_id + 1
    assert stat.S_IMODE(file.stat().st_mode) == 0o600
    assert slips.find(user.username, code)
    sweep()
    run_waiting()
    assert Submission.objects.get().results.get().marks["vA"]["verdict"] == "correct"


def test_no_table_is_left_out(variant, tmp_path):
    back_up(tmp_path / "b.zip")
    names = set(connection.introspection.table_names()) - {"django_migrations", "sample_job_doubling"}
    assert {f"tables/{name}.jsonl" for name in names} <= set(ZipFile(tmp_path / "b.zip").namelist())


def test_answers_are_taken_during_a_backup_which_shows_one_moment(variant, tmp_path, monkeypatch):
    def answer():
        send(variant, vA="2.37")
        run_waiting()
        connection.close()

    def read_after_an_answer(model, read=rows.read):
        # Results are saved before submissions, so without a snapshot this one would be done and have none.
        if model._meta.db_table == "coursework_submission":
            with ThreadPoolExecutor() as pool:
                pool.submit(answer).result(timeout=20)
        return read(model)

    monkeypatch.setattr(rows, "read", read_after_an_answer)
    back_up(tmp_path / "b.zip")

    assert Submission.objects.get().state == State.DONE
    assert saved_rows(tmp_path / "b.zip", "coursework_submission") == []


LOOK = """
import hashlib, json
from django.test import Client
from tests.support.backups import every_row
from grader.exams.models import Exam
from grader.exams.documents.tickets import print_tickets
rows, client = every_row(), Client(SERVER_NAME="localhost")
client.cookies["sessionid"] = {session!r}
pdf = hashlib.sha256(print_tickets(Exam.objects.get())).hexdigest()
print(json.dumps([rows, pdf, client.get("/").status_code]))
"""


@pytest.mark.parametrize("engine", ["sqlite", pytest.param("postgres", marks=pytest.mark.postgres)])
def test_an_installation_moves_whole_to_either_engine(engine, transactional_db, client, tmp_path, request):
    """The suite's database is each engine in turn, which makes all four ways."""
    variables = {"DATABASE_URL": request.getfixturevalue("postgres_url")} if engine == "postgres" else {}
    restore(RELEASES[-1] / "backup.zip")
    add_awkward_values(Course.objects.get())
    client.force_login(Student.objects.first().user, "django.contrib.auth.backends.ModelBackend")
    look = LOOK.format(session=client.session.session_key)
    before, tickets = every_row(), tmp_path / "tickets.pdf"
    answer_of("print_tickets", "sample", "--output", tickets)
    back_up(tmp_path / "b.zip")

    target = Installation(tmp_path, **variables)
    assert json.loads(target.run("restore", tmp_path / "b.zip", "--json").stdout)["keeps_sessions"]

    found, pdf, status = json.loads(target.python(look))
    assert found == before
    assert pdf == hashlib.sha256(tickets.read_bytes()).hexdigest()
    assert status == 200
