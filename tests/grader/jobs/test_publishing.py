import socket
import threading

import pytest
from django.db import transaction

from grader.jobs.celery_app import create_app
from grader.jobs.models import State
from grader.jobs.publishing import publish, send
from grader.jobs.queues import BULK, GRADING
from tests.support.jobs import take_messages, wait_until
from tests.support.sample_job import tasks
from tests.support.sample_job.models import Doubling

pytestmark = pytest.mark.usefixtures("empty_queues")


def is_done(job):
    return Doubling.objects.filter(pk=job.pk, state=State.DONE).exists()


def test_a_worker_is_woken_only_after_the_commit():
    with transaction.atomic():
        publish(job := Doubling.objects.create())
        assert take_messages(GRADING) == []
    assert take_messages(GRADING) == [(Doubling.task_name, [job.pk])]


def test_the_embedded_worker_does_a_burst_of_jobs_once_each(embedded_worker):
    publish(*[Doubling.objects.create(number=number) for number in range(40)])
    wait_until(lambda: not Doubling.objects.exclude(state=State.DONE).exists())
    found = Doubling.objects.order_by("number").values_list("doubled", "times_saved")
    assert list(found) == [(doubled, 1) for doubled in range(0, 80, 2)]


def test_grading_does_not_wait_behind_bulk_work(embedded_worker, monkeypatch):
    release, store_at_once = threading.Event(), tasks.run

    def run(jobs, pk, **steps):
        if jobs.get(pk=pk).number == 0:
            release.wait(30)
        store_at_once(jobs, pk, **steps)

    monkeypatch.setattr(tasks, "run", run)
    with monkeypatch.context() as patch:
        patch.setattr(Doubling, "queue", BULK)
        publish(*(bulk := [Doubling.objects.create(number=0) for _ in range(5)]))
    publish(answer := Doubling.objects.create())
    wait_until(lambda: is_done(answer))
    assert not any(map(is_done, bulk))
    release.set()
    wait_until(lambda: all(map(is_done, bulk)))


def test_a_broker_that_never_answers_is_logged_and_the_job_is_kept(settings, caplog):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        settings.REDIS_URL = f"redis://127.0.0.1:{silent.getsockname()[1]}/0"
        publish(Doubling.objects.create())
    assert "Could not publish" in caplog.text
    assert Doubling.objects.get().state == State.WAITING


def test_publishing_outlives_a_restart_of_redis(settings, redis_server, caplog):
    settings.REDIS_URL = redis_server.url
    send(Doubling, [1])
    assert take_messages(GRADING, redis_server.url) == [(Doubling.task_name, [1])]
    redis_server.stop()
    send(Doubling, [2])
    assert "Could not publish" in caplog.text
    redis_server.start()
    send(Doubling, [3])
    assert take_messages(GRADING, redis_server.url) == [(Doubling.task_name, [3])]


def test_another_projects_broker_in_the_environment_is_not_used(monkeypatch):
    monkeypatch.setenv("CELERY_BROKER_URL", "filesystem://")
    app = create_app(redis_url="")
    assert app.connection_for_write().transport_cls == app.connection_for_read().transport_cls == "memory"
