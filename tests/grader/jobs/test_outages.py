import os
import socket
import sqlite3

import pytest
from django.core.management import CommandError, call_command
from django.db import OperationalError
from django.utils import timezone
from psycopg import errors

from grader.jobs import publishing
from grader.jobs.models import State
from grader.jobs.queues import GRADING
from grader.jobs.running import MAX_TRIES, run
from tests.support.jobs import take_messages
from tests.support.sample_job.models import Doubling
from tests.support.sample_job.tasks import store


def sqlite_error(name):
    error = sqlite3.OperationalError()
    error.sqlite_errorname = name
    return error


@pytest.mark.parametrize(
    ("cause", "state", "tries"),
    [
        (errors.AdminShutdown(), State.WAITING, 0),
        (errors.OperationalError("server closed the connection unexpectedly"), State.WAITING, 0),
        (errors.DiskFull(), State.WAITING, 0),
        (sqlite_error("SQLITE_BUSY"), State.WAITING, 0),
        (errors.ProgramLimitExceeded(), State.FAILED, MAX_TRIES),
        (sqlite_error("SQLITE_ERROR"), State.FAILED, MAX_TRIES),
    ],
)
def test_only_a_jobs_own_faults_use_up_its_tries(transactional_db, cause, state, tries):
    def work(job):
        raise OperationalError from cause

    job = Doubling.objects.create()
    for _ in range(MAX_TRIES + 1):
        run(Doubling.objects.all(), job.pk, work=work, save=store)
    job.refresh_from_db()
    assert (job.state, job.tries) == (state, tries)


def test_a_silent_broker_keeps_one_student_waiting_and_not_the_next(settings, caplog, monkeypatch):
    monkeypatch.setattr(publishing, "_resting_until", {})
    with socket.create_server(("127.0.0.1", 0)) as silent:
        settings.REDIS_URL = f"redis://127.0.0.1:{silent.getsockname()[1]}/0"
        for pk in range(10):
            publishing.send(Doubling, [pk])
    assert caplog.text.count("Could not publish") == 1


def test_one_sweep_publishes_what_was_lost(db, settings, redis_server):
    settings.REDIS_URL = redis_server.url
    job = Doubling.objects.create(stale_at=timezone.now())
    call_command("sweep", "--once")
    assert take_messages(GRADING, redis_server.url) == [(Doubling.task_name, [job.pk])]


def test_a_sweeper_that_no_worker_could_hear_says_so():
    with pytest.raises(CommandError, match="REDIS_URL is not set"):
        call_command("sweep")


def test_the_health_check_fails_for_a_sweeper_that_has_stopped(settings, tmp_path):
    settings.DATA_FOLDER = tmp_path
    with pytest.raises(CommandError, match="no pass"):
        call_command("sweep", "--check")
    (tmp_path / "last-sweep").touch()
    call_command("sweep", "--check")
    os.utime(tmp_path / "last-sweep", (0, 0))
    with pytest.raises(CommandError, match="no pass"):
        call_command("sweep", "--check")
