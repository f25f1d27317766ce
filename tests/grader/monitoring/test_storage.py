import errno
import shutil
from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.db import connection
from django.utils import timezone

from grader.jobs.sweeping import sweep

pytestmark = pytest.mark.django_db(transaction=True)


def health(client):
    response = client.get("/healthz")
    return response.status_code, response.json()["status"]


def run(sql):
    with connection.cursor() as cursor:
        cursor.execute(sql)


def test_a_check_leaves_nothing_behind(client, settings):
    before = set(settings.DATA_FOLDER.glob("tmp*"))
    assert health(client) == (200, "ok")
    assert (Session.objects.count(), set(settings.DATA_FOLDER.glob("tmp*"))) == (0, before)


def test_a_disk_with_no_free_space_is_reported(client, monkeypatch):
    usage = shutil.disk_usage(".")._replace(free=4096)
    monkeypatch.setattr(shutil, "disk_usage", lambda folder: usage)
    assert health(client) == (503, "disk-full")


@pytest.mark.parametrize(
    ("code", "status"), [(errno.ENOSPC, "disk-full"), (errno.EDQUOT, "disk-full"), (errno.EROFS, "ok")]
)
def test_a_full_quota_is_reported_but_not_a_read_only_data_folder(client, monkeypatch, code, status):
    def refuse(**options):
        raise OSError(code, "refused")

    monkeypatch.setattr("tempfile.TemporaryFile", refuse)
    assert health(client)[1] == status


def test_a_read_only_database_is_reported_until_it_takes_writes_again(client):
    switch = (
        "PRAGMA query_only = " if connection.vendor == "sqlite" else "SET default_transaction_read_only = "
    )
    assert health(client) == (200, "ok")
    run(switch + "ON")
    try:
        assert health(client) == (503, "database-not-writable")
    finally:
        run(switch + "OFF")
    assert health(client) == (200, "ok")


def test_an_sqlite_file_that_cannot_grow_is_reported(client):
    if connection.vendor != "sqlite":
        pytest.skip("the suite runs on PostgreSQL")
    run("VACUUM")
    run("PRAGMA max_page_count = 1")  # SQLite takes this as the present size.
    try:
        assert health(client) == (503, "database-not-writable")
    finally:
        connection.close()


def test_the_sweeper_clears_expired_sessions_and_no_others():
    ends = {f"old{number}": -1 for number in range(1000)} | {"current": 1}
    Session.objects.bulk_create(
        Session(pk=key, expire_date=timezone.now() + timedelta(minutes=end)) for key, end in ends.items()
    )
    sweep()
    sweep()
    assert list(Session.objects.values_list("pk", flat=True)) == ["current"]
