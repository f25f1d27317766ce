"""Gunicorn, a worker and the sweeper on PostgreSQL and Redis, with the product's own lease and patience."""

import os
import shutil
import signal
from contextlib import ExitStack, contextmanager, suppress

import psycopg
import pytest

from grader.coursework.models import Submission
from grader.jobs.celery_app import create_app
from grader.jobs.queues import GRADING
from tests.support.jobs import wait_until
from tests.support.people import PASSWORD
from tests.support.postgres import PostgresServer
from tests.support.rush import (
    Faculty,
    Form,
    Seat,
    assert_parallel_posts_are_counted_rightly,
    browser,
    is_acknowledged,
    streaming,
)
from tests.support.services import RedisServer, absent

pytestmark = [pytest.mark.postgres, pytest.mark.redis]

WEB = ["-m", "gunicorn", "grader.wsgi", "--bind=127.0.0.1:0", "--workers=2", "--threads=4", "--preload"]
PROCESSES = 2
WORKER = [
    "-m",
    "celery",
    "-A",
    "grader.celery",
    "worker",
    "-Q",
    GRADING,
    "-c",
    str(PROCESSES),
    "-l",
    "info",
]
WORKER += ["--without-gossip", "--without-mingle"]


def start_worker(faculty):
    return faculty.launch(*WORKER, process_group=0)


def messages_in_hand(worker):
    log = worker.output
    return log.count("] received") - log.count("] succeeded")


def kill(worker):
    """With its pool's processes."""
    with suppress(ProcessLookupError):
        os.killpg(worker.pid, signal.SIGKILL)
    worker.wait()


@pytest.fixture(scope="module")
def faculty(tmp_path_factory):
    """Each test leaves it working, with nothing in the queue."""
    if not shutil.which("redis-server"):
        absent("redis-server is not on PATH")
    folder = tmp_path_factory.mktemp("faculty")
    with ExitStack() as stack:
        postgres, redis = stack.enter_context(PostgresServer()), RedisServer(folder)
        redis.start()
        stack.callback(redis.stop)
        made = stack.enter_context(Faculty(folder, DATABASE_URL=postgres.url, REDIS_URL=redis.url))
        made.postgres, made.redis = postgres, redis
        made.enrol()
        made.web, made.worker = made.launch(*WEB), start_worker(made)
        stack.callback(lambda: kill(made.worker))
        made.sweeper = made.launch("manage.py", "sweep")
        made.address = made.web.wait_for(r"http://127\.0\.0\.1:\d+").group() + "/"
        made.worker.wait_for(r" ready\.")
        made.sweeper.wait_for("is running")
        yield made


@contextmanager
def stalled_grading(faculty):
    """No result can be saved, so a worker stays on its claim. Gives the ids of the claimed submissions."""
    waiters = "SELECT pid FROM pg_locks WHERE relation = 'coursework_result'::regclass AND NOT granted"
    with suppress(psycopg.OperationalError), faculty.connect() as database:
        database.execute("BEGIN; LOCK coursework_result IN SHARE MODE")
        wait_until(lambda: faculty.query(waiters), seconds=60)
        yield faculty.ids("state = 'running'")


def sign_in(faculty, username):
    with browser() as session:
        token = session.cookies["csrftoken"]
        fields = {"username": username, "password": PASSWORD, "csrfmiddlewaretoken": token}
        response = session.post(faculty.address + "sign-in/", fields, allow_redirects=False, timeout=60)
        return response.cookies["sessionid"]


def test_parallel_posts_cannot_pass_the_attempt_limit(faculty):
    assert_parallel_posts_are_counted_rightly(faculty)


def test_a_task_delivered_twice_is_done_once(faculty):
    earlier, copies = faculty.ids("true"), []

    def deliver_again(ids):
        copies.extend(app.send_task(Submission.task_name, [pk], queue=GRADING).id for pk in ids)

    with create_app(faculty.redis.url) as app, streaming(faculty) as stream:
        with stalled_grading(faculty):
            deliver_again(faculty.ids("true") - earlier)
        stream.flow()
        deliver_again(faculty.ids("true") - earlier)
    for copy in copies:
        faculty.worker.wait_for(rf"{copy}\] succeeded")
    faculty.assert_graded_once(stream.acknowledged)
    assert faculty.ids("tries <> 1") <= earlier


def test_students_sign_in_and_submit_while_redis_hangs_dies_and_returns_empty(faculty):
    newcomer = faculty.newcomer
    with streaming(faculty) as stream:
        faculty.redis.process.send_signal(signal.SIGSTOP)
        try:
            stream.flow()
        finally:
            faculty.redis.process.send_signal(signal.SIGCONT)
        # The hardest moment for a worker: it holds messages that it has not begun.
        with stalled_grading(faculty):
            wait_until(lambda: messages_in_hand(faculty.worker) > PROCESSES)
            faculty.redis.stop()
        try:
            form = Form(Seat(newcomer.username, newcomer.variant, sign_in(faculty, newcomer.username)))
            assert is_acknowledged(faculty.post(form))
            stream.flow()
            health = faculty.health()
        finally:
            faculty.redis.start()
        stream.flow()
    assert (health.status_code, stream.faults) == (200, [])
    assert health.json()["waiting_submissions"] > 0
    faculty.assert_graded_once([form, *stream.acknowledged])


def test_everything_recovers_from_a_crash_of_postgresql_and_no_try_is_used_up(faculty):
    earlier = faculty.ids("true")
    with streaming(faculty) as stream:
        with stalled_grading(faculty) as held:
            faculty.postgres.crash()
        try:
            faculty.worker.wait_for("waits for the database")
            faculty.sweeper.wait_for("database is unavailable")
            wait_until(lambda: stream.faults)
            assert faculty.health().status_code == 503
        finally:
            faculty.postgres.start()
        stream.flow()
    faculty.assert_graded_once(stream.acknowledged)
    assert held
    assert faculty.ids("tries <> 1") <= earlier
    assert faculty.health().json()["waiting_submissions"] == 0
    faculty.run("sweep", "--check")


def test_the_claim_of_a_killed_worker_passes_to_the_next(faculty):
    with streaming(faculty) as stream:
        with stalled_grading(faculty) as held:
            kill(faculty.worker)
        faculty.worker = start_worker(faculty)
        stream.flow()
    faculty.worker.wait_for(r" ready\.")
    faculty.assert_graded_once(stream.acknowledged)
    assert held
    assert held <= faculty.ids("tries = 2")
    assert stream.faults == []
