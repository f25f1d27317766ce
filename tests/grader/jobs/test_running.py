import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import connection, connections
from django.utils import timezone, translation

from grader.jobs.models import State
from grader.jobs.publishing import retry
from grader.jobs.queues import GRADING
from grader.jobs.running import MAX_TRIES, PermanentFailure, run
from grader.jobs.sweeping import run_waiting, sweep
from problems.i18n.language import Text
from tests.support.jobs import take_messages
from tests.support.sample_job.models import Doubling
from tests.support.sample_job.tasks import double, store


@pytest.fixture
def job(empty_queues):
    return Doubling.objects.create()


def attempt(job, work, save=store):
    run(Doubling.objects.all(), job.pk, work=work, save=save)
    job.refresh_from_db()


def let_time_pass():
    Doubling.objects.update(stale_at=timezone.now() - timedelta(seconds=1))


def test_a_message_delivered_to_many_workers_at_once_gives_one_result(job):
    start = threading.Barrier(6)

    def deliver(_):
        start.wait()
        double(job.pk)
        connections.close_all()

    with ThreadPoolExecutor(6) as pool:
        list(pool.map(deliver, range(6)))
    job.refresh_from_db()
    assert (job.state, job.doubled, job.times_saved, job.tries) == (State.DONE, 42, 1, 1)


def test_work_holds_no_transaction_open(job):
    attempt(job, lambda job: int(connection.in_atomic_block))
    assert job.doubled == 0


def test_a_worker_that_lost_its_claim_saves_nothing(job):
    def overtaken(job):
        let_time_pass()
        sweep()
        double(job.pk)
        return -1

    attempt(job, overtaken)
    assert (job.doubled, job.times_saved) == (42, 1)


def test_a_slow_worker_still_saves_if_nobody_took_over(job):
    def slow(job):
        let_time_pass()
        sweep()
        return 7

    attempt(job, slow)
    double(job.pk)
    job.refresh_from_db()
    assert (job.state, job.doubled, job.times_saved) == (State.DONE, 7, 1)


def test_a_running_job_is_left_alone_during_its_lease(job):
    attempt(job, lambda job: sweep() or double(job.pk) or 7)
    assert (job.doubled, job.tries, take_messages(GRADING)) == (7, 1, [])


def test_a_save_that_fails_halfway_is_undone_and_tried_again(job):
    attempt(job, lambda job: 7, save=lambda job, outcome: store(job, outcome) or 1 / 0)
    assert (job.state, job.doubled) == (State.WAITING, None)
    run_waiting()
    job.refresh_from_db()
    assert (job.state, job.doubled, job.error) == (State.DONE, 42, {})


def test_a_job_that_keeps_failing_waits_for_staff_who_can_retry_it(job):
    for _ in range(MAX_TRIES + 2):
        attempt(job, lambda job: 1 / 0)
    assert (job.state, job.tries, job.doubled) == (State.FAILED, MAX_TRIES, None)
    with translation.override("ru"):
        assert job.error_text.startswith("Внутренняя ошибка (ZeroDivisionError)")
    let_time_pass()
    sweep()
    assert take_messages(GRADING) == []

    assert retry(Doubling.objects.all()) == 1
    assert take_messages(GRADING) == [(Doubling.task_name, [job.pk])]
    double(job.pk)
    assert Doubling.objects.get().doubled == 42


def test_a_job_that_keeps_killing_its_worker_waits_for_staff(job):
    def die(job):
        raise SystemExit

    for _ in range(MAX_TRIES):
        with pytest.raises(SystemExit):
            attempt(job, die)
        let_time_pass()
        sweep()
    job.refresh_from_db()
    assert job.state == State.FAILED
    assert "interrupted" in job.error["en"]


def test_a_hopeless_job_goes_to_staff_at_once(job):
    def refuse(job):
        raise PermanentFailure(Text(ru="нет строки", en="no such row"))

    attempt(job, refuse)
    assert (job.state, job.tries, job.error["en"]) == (State.FAILED, 1, "no such row")


def test_a_lost_message_is_published_again_once(job):
    sweep()
    assert take_messages(GRADING) == []
    let_time_pass()
    sweep()
    sweep()
    assert take_messages(GRADING) == [(Doubling.task_name, [job.pk])]
