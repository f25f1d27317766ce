import errno
import gzip
import os
import random
from zipfile import ZipFile

import pytest
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

from grader.backups import archive
from grader.backups.saving import back_up
from problems.errors import ProblemError
from tests.releases.test_releases import RELEASES
from tests.support.backups import answer_of, every_row, rewrite
from tests.support.people import make_course

SAVED = RELEASES[-1] / "backup.zip"


def other_archive(path):
    with ZipFile(path, "w") as other:
        other.writestr("manifest.json", "{}")


def replacing(member, old, new, **options):
    return lambda path: rewrite(path, member, lambda content: content.replace(old, new), **options)


@pytest.mark.parametrize(
    ("spoil", "code"),
    [
        (lambda path: path.unlink(), "cannot-read"),
        (lambda path: path.write_bytes(b""), "damaged-backup"),
        (lambda path: path.write_bytes(path.read_bytes()[:-30]), "damaged-backup"),
        (lambda path: path.write_bytes(path.read_bytes()[:200]), "damaged-backup"),
        (replacing("tables/coursework_manualscore.jsonl", b"7.25", b"9.25"), "damaged-backup"),
        (replacing("manifest.json", b'"tables"', b'"chairs"'), "damaged-backup"),
        (lambda path: path.write_text("Иванов;5"), "not-a-backup"),
        (lambda path: path.write_bytes(gzip.compress(path.read_bytes())), "not-a-backup"),
        (lambda path: path.write_bytes(b"SQLite format 3\0"), "not-a-backup"),
        (other_archive, "not-a-backup"),
        (replacing("zadachnik-backup", b"1", b"99"), "newer-backup"),
        (replacing("manifest.json", b"0001_initial", b"9999_later"), "newer-backup"),
        (replacing("manifest.json", b'"record_book"', b'"passport"'), "cannot-restore"),
    ],
)
def test_a_bad_file_is_named_and_refused_before_the_database_is_touched(spoil, code, tmp_path):
    path = tmp_path / "bad.zip"
    path.write_bytes(SAVED.read_bytes())
    spoil(path)
    error = answer_of("restore", path)["error"]
    assert error["code"] == code
    assert "bad.zip" in error["message"]


def test_no_flipped_bit_passes_for_other_data(tmp_path):
    def contents(path):
        with archive.reading(path) as backup:
            return backup.manifest, [list(backup.rows(name)) for name in backup.manifest.tables]

    sound, chance, path, outcomes = contents(SAVED), random.Random(1), tmp_path / "b.zip", set()
    for _ in range(200):
        content = bytearray(SAVED.read_bytes())
        content[chance.randrange(len(content))] ^= 1 << chance.randrange(8)
        path.write_bytes(content)
        try:
            outcomes.add(contents(path) == sound)
        except ProblemError as error:
            outcomes.add(error.code)
    assert outcomes <= {True, "damaged-backup"}
    assert "damaged-backup" in outcomes


def test_data_is_not_replaced_unasked(variant, settings):
    before = every_row()
    error = answer_of("restore", SAVED)["error"]
    assert (error["code"], "--replace" in error["message"]) == ("has-data", True)
    assert every_row() == before
    assert not list(settings.DATA_FOLDER.iterdir())


@pytest.mark.parametrize(
    ("change", "cause"),
    [(lambda rows: b"", "do not agree"), (lambda rows: rows * 2, "of the table courses_student")],
)
def test_a_restore_that_fails_half_way_changes_nothing(change, cause, variant, tmp_path, settings):
    back_up(tmp_path / "b.zip")
    rewrite(tmp_path / "b.zip", "tables/courses_student.jsonl", change, sealed=True)
    make_course()
    before = every_row()
    assert cause in answer_of("restore", tmp_path / "b.zip", "--replace")["error"]["message"]
    assert every_row() == before
    assert not (settings.DATA_FOLDER / "secret-key").exists()


def test_a_backup_that_fails_leaves_the_last_one_and_no_draft(variant, tmp_path, monkeypatch):
    def full_disk(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    (file := tmp_path / "b.zip").write_bytes(b"yesterday")
    monkeypatch.setattr(os, "fsync", full_disk)
    assert "No space left" in answer_of("backup", "--output", file)["error"]["message"]
    assert [path.read_bytes() for path in tmp_path.iterdir() if path.is_file()] == [b"yesterday"]


def test_a_backup_never_takes_the_place_of_the_installations_own_files(transactional_db, tmp_path, settings):
    outputs = [tmp_path, tmp_path / "absent" / "b.zip", settings.DATA_FOLDER / "secret-key"]
    if connection.vendor == "sqlite":
        outputs.append(connection.settings_dict["NAME"])
    for output in outputs:
        assert answer_of("backup", "--output", output)["error"]["code"] == "invalid-output"


def test_a_later_releases_database_is_left_alone(transactional_db, tmp_path):
    recorder = MigrationRecorder(connection)
    recorder.record_applied("courses", "9999_later")
    try:
        for command in (["backup", "--output", tmp_path / "b.zip"], ["restore", SAVED, "--replace"]):
            assert answer_of(*command)["error"]["code"] == "newer-database"
    finally:
        recorder.record_unapplied("courses", "9999_later")


def test_a_mistyped_data_folder_gives_no_empty_backup(installation, tmp_path):
    done = installation.run("backup", "--output", tmp_path / "b.zip", "--lang", "ru", check=False)
    assert (done.returncode, "Копировать нечего" in done.stderr) == (1, True)
    assert not (tmp_path / "b.zip").exists()
