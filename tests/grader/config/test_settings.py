from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.db import connections, transaction

from grader.config.connections import find_database, find_redis_url
from grader.config.data_folder import create_data_folder, secret_key
from grader.courses.models import Course
from problems.resources import LIBRARY
from tests.support.people import make_course


@pytest.mark.parametrize("command", [["check"], ["solve", LIBRARY / "crank-slider.yaml", "--json"]])
def test_commands_that_need_no_database_leave_no_data_folder(installation, command):
    installation.run(*command)
    assert not installation.data.exists()


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
def test_output_to_a_pipe_is_utf8_whatever_the_systems_code_page(installation, encoding):
    installation.environment["PYTHONIOENCODING"] = encoding
    assert "рад/с" in installation.run("solve", LIBRARY / "crank-slider.yaml", "--lang", "ru").stdout


def test_a_database_that_was_never_set_up_is_explained(installation):
    done = installation.run("changepassword", "nobody", check=False)
    assert done.returncode == 1
    assert "The database is not ready" in done.stderr
    assert "Traceback" not in done.stderr


def test_servers_that_start_together_share_one_secret_key(tmp_path):
    with ThreadPoolExecutor(8) as pool:
        (key,) = set(pool.map(secret_key.__wrapped__, [tmp_path / "one"] * 8))
    assert len(key) >= 50
    assert key != secret_key(tmp_path / "other")


def test_a_data_folder_that_cannot_be_made_is_named(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(SystemExit, match="ZADACHNIK_DATA"):
        create_data_folder(tmp_path / "file")


@pytest.mark.parametrize(
    "url", ["hunter2", "mysql://u:hunter2@h/d", "postgres://u:hunter2/@h/d", "postgres://h", "sqlite://"]
)
def test_a_bad_database_address_is_refused_without_its_password(monkeypatch, tmp_path, url):
    monkeypatch.setenv("DATABASE_URL", url)
    with pytest.raises(ImproperlyConfigured, match="DATABASE_URL must look like") as refusal:
        find_database(tmp_path)
    assert "hunter2" not in str(refusal.value)


def test_a_redis_address_needs_its_scheme(monkeypatch):
    monkeypatch.setenv("REDIS_URL", "localhost:6379")
    with pytest.raises(ImproperlyConfigured, match="REDIS_URL must look like"):
        find_redis_url()


def test_transactions_that_read_and_then_write_wait_for_each_other(transactional_db):
    def read_then_write(_):
        with transaction.atomic():
            Course.objects.count()
            make_course()
        connections.close_all()

    with ThreadPoolExecutor(8) as pool:
        list(pool.map(read_then_write, range(40)))
    assert Course.objects.count() == 40
