import pytest
from django.core.management import CommandError, call_command
from django.core.management.commands import migrate
from django.db import connection

from grader.backups.restoring import restore
from grader.backups.saving import back_up
from grader.courses.models import Student
from grader.exams.models import Exam
from grader.server.serving import prepare_database
from tests.support.backups import saved_rows

embedded_only = pytest.mark.skipif(connection.vendor != "sqlite", reason="only SQLite is backed up unasked")


@pytest.fixture
def older_release(variant):
    """One that had no exams yet."""
    call_command(migrate.Command(), "exams", "zero", verbosity=0)
    yield
    call_command(migrate.Command(), verbosity=0)


def test_an_older_releases_backup_is_restored_and_migrated(older_release, tmp_path):
    assert "exams_exam" not in back_up(tmp_path / "b.zip").tables
    assert restore(tmp_path / "b.zip", replace=True).is_upgraded
    assert (Student.objects.get().record_book, Exam.objects.count()) == ("990007", 0)


@embedded_only
def test_starting_the_server_backs_up_once_before_migrating(older_release, settings, capsys, monkeypatch):
    monkeypatch.setattr("grader.server.serving.sync_library", lambda: None)
    prepare_database()
    prepare_database()
    (saved,) = (settings.DATA_FOLDER / "backups").iterdir()
    assert str(saved) in capsys.readouterr().err
    assert saved_rows(saved, "courses_student")[0]["record_book"] == "990007"
    with pytest.raises(KeyError):
        saved_rows(saved, "exams_exam")
    assert not Exam.objects.exists()


@embedded_only
def test_nothing_is_migrated_if_the_backup_cannot_be_made(older_release, settings):
    (settings.DATA_FOLDER / "backups").write_text("in the way")
    with pytest.raises(CommandError, match="was not migrated"):
        call_command("migrate", verbosity=0)
    assert "exams_exam" not in connection.introspection.table_names()
