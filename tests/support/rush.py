"""Students who send answers over HTTP to real processes, and what the database holds afterwards."""

import itertools
import json
import sqlite3
import threading
import uuid
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from dataclasses import dataclass, field

import psycopg
import requests

from tests.support.installation import Installation
from tests.support.jobs import wait_until

ATTEMPT_LIMIT = 3
RECOVERY_SECONDS = 60
PACE_SECONDS = 0.3
_CSRF = "c" * 32
# Wrong in every variant, and never the same twice, so each text names one form.
_texts = map(str, itertools.count(1000))

_ENROL = f"""
import json
from django.core.management import call_command
from django.test import Client
from grader.courses.membership import enrol
from grader.coursework.issuing.orders import issue
from grader.coursework.models import Drawing
from tests.support.coursework import make_assignment
from tests.support.people import make_course, make_group, make_student
call_command("migrate", verbosity=0)
group = make_group(make_course())
students = [make_student(group)]
students += [enrol(group, "Петров", "Иван", "", record_book=str(n)) for n in range(40)]
issue(make_assignment(group, attempt_limit={ATTEMPT_LIMIT}))
Drawing.objects.all().delete()
def seat(student):
    (client := Client()).force_login(student.user)
    return [student.user.username, student.variants.get().pk, client.cookies["sessionid"].value]
print(json.dumps([seat(student) for student in students]))
"""


def browser():
    session = requests.Session()
    session.trust_env = False
    session.cookies.set("csrftoken", _CSRF, domain="127.0.0.1")
    session.headers["Accept-Language"] = "en"
    return session


@dataclass(frozen=True)
class Seat:
    username: str
    variant: int
    session: str


@dataclass(frozen=True)
class Form:
    seat: Seat
    text: str = field(default_factory=lambda: next(_texts))
    key: uuid.UUID = field(default_factory=uuid.uuid4)


class Faculty(Installation):
    """An issued assignment. Only `newcomer` has a password; the others are signed in already."""

    def enrol(self):
        self.newcomer, self.hasty, self.impatient, *self.seats = (
            Seat(*seat) for seat in json.loads(self.python(_ENROL))
        )

    def limit_attempts(self, limit):
        self.query(f"UPDATE coursework_assignment SET attempt_limit = {limit or 'NULL'} RETURNING id")

    def launch(self, *arguments, **options):
        return self._start(*arguments, **options)

    def connect(self):
        if url := self.environment.get("DATABASE_URL"):
            return psycopg.connect(url, autocommit=True)
        return closing(sqlite3.connect(self.data / "zadachnik.sqlite3", timeout=60, isolation_level=None))

    def query(self, sql):
        with self.connect() as database:
            return database.execute(sql).fetchall()

    def ids(self, condition):
        return {pk for (pk,) in self.query(f"SELECT id FROM coursework_submission WHERE {condition}")}

    def health(self):
        with browser() as session:
            return session.get(self.address + "healthz", timeout=60)

    def post(self, form):
        fields = {"answer-vA": form.text, "form_key": form.key, "csrfmiddlewaretoken": _CSRF}
        with browser() as session:
            return session.post(
                f"{self.address}variants/{form.seat.variant}/",
                fields,
                cookies={"sessionid": form.seat.session},
                allow_redirects=False,
                timeout=60,
            )

    def assert_graded_once(self, forms):
        """Call it at the moment of recovery, or soon after."""
        wait_until(lambda: not self.ids("state IN ('waiting', 'running')"), RECOVERY_SECONDS)
        rows = self.query("""
            SELECT s.variant_id, s.number, CAST(s.answers AS text), CAST(r.marks AS text), r.is_current
            FROM coursework_submission s LEFT JOIN coursework_result r ON r.submission_id = s.id
            ORDER BY s.variant_id, s.number""")
        assert all(current and json.loads(marks)["vA"]["verdict"] == "wrong" for *_, marks, current in rows)
        for _, attempts in itertools.groupby(rows, key=lambda row: row[0]):
            numbers = [number for _, number, *_ in attempts]
            assert numbers == list(range(1, len(numbers) + 1))
        saved = [(variant, json.loads(answers)["vA"]) for variant, _, answers, *_ in rows]
        assert len(saved) == len(set(saved))
        assert forms
        assert {(form.seat.variant, form.text) for form in forms} <= set(saved)


def is_acknowledged(response):
    return response.status_code == 302 and response.headers["Location"].endswith("#work")


class Stream:
    """A student whose form was not acknowledged sends the same form again, as a browser's reload does."""

    def __init__(self, faculty):
        self.faculty = faculty
        self.acknowledged, self.faults, self.senders = [], [], []
        self.ending, self.abandoned = threading.Event(), threading.Event()

    def flow(self, count=6):
        """Waits until that many more forms are acknowledged."""
        goal = len(self.acknowledged) + count
        wait_until(lambda: len(self.acknowledged) >= goal, RECOVERY_SECONDS)

    def send(self, seats):
        for seat in itertools.cycle(seats):
            form = Form(seat)
            while not self._is_taken(form):
                if self.abandoned.wait(PACE_SECONDS):
                    return
            self.acknowledged.append(form)
            if self.ending.wait(PACE_SECONDS):
                return

    def _is_taken(self, form):
        try:
            response = self.faculty.post(form)
        except requests.RequestException as error:
            self.faults.append(type(error).__name__)
            return False
        if not is_acknowledged(response):
            self.faults.append(response.status_code)
        return is_acknowledged(response)


@contextmanager
def streaming(faculty, senders=3):
    """At its end every form that was begun has been acknowledged."""
    faculty.limit_attempts(None)
    stream = Stream(faculty)
    with ThreadPoolExecutor(senders) as pool:
        sending = [pool.submit(stream.send, faculty.seats[n::senders]) for n in range(senders)]
        try:
            stream.flow()
            yield stream
            stream.ending.set()
            for sender in sending:
                sender.result(RECOVERY_SECONDS)
        finally:
            stream.ending.set()
            stream.abandoned.set()


def post_together(faculty, forms):
    """The forms that were acknowledged. The others must have been refused, not have failed."""
    start = threading.Barrier(len(forms))

    def post(form):
        start.wait(60)
        return faculty.post(form)

    with ThreadPoolExecutor(len(forms)) as pool:
        responses = list(pool.map(post, forms))
    assert all("used all your attempts" in r.text for r in responses if not is_acknowledged(r))
    return [form for form, response in zip(forms, responses, strict=True) if is_acknowledged(response)]


def assert_parallel_posts_are_counted_rightly(faculty):
    faculty.limit_attempts(ATTEMPT_LIMIT)
    different = post_together(faculty, [Form(faculty.hasty) for _ in range(8)])
    assert len(different) == len(faculty.ids(f"variant_id = {faculty.hasty.variant}")) == ATTEMPT_LIMIT
    same = post_together(faculty, [Form(faculty.impatient)] * 8)
    assert (len(same), len(faculty.ids(f"variant_id = {faculty.impatient.variant}"))) == (8, 1)
    faculty.assert_graded_once(different + same)
