"""Whether an answer could be stored just now. Reading still works on a full disk, so the checks write."""

import errno
import secrets
import shutil
import tempfile
import time
from pathlib import Path

from django.conf import settings
from django.contrib.sessions.models import Session
from django.db import connection, transaction
from django.utils import timezone

from grader.jobs.sqlite_writer import unflushed, writer_lock

MIN_FREE_BYTES = 2**20
# Several pages of a database, so that it does not fit into a gap in one.
_TRIAL_BYTES = 32 * 2**10
# PostgreSQL frees a deleted row only later, and anyone may ask for a check.
_POSTGRESQL_TRIAL_SECONDS = 10

_next_trial = 0.0


def full_folder() -> Path | None:
    """The data folder, or that of an SQLite database, if it has no room."""
    folders = [settings.DATA_FOLDER]
    if connection.vendor == "sqlite":
        folders.append(Path(connection.settings_dict["NAME"]).absolute().parent)
    return next(filter(_is_full, dict.fromkeys(folders)), None)


def try_writing() -> None:
    """Writes to the database and undoes it. Raises django.db.Error if it takes no writes."""
    global _next_trial
    trial = Session.objects.filter(pk=(key := secrets.token_hex(20)))
    if connection.vendor == "postgresql" and time.monotonic() < _next_trial:
        trial.delete()  # It finds no row, but a read-only database refuses it.
        return
    with unflushed(), writer_lock(), transaction.atomic():
        Session.objects.create(
            pk=key, session_data=secrets.token_hex(_TRIAL_BYTES // 2), expire_date=timezone.now()
        )
        trial.delete()
    _next_trial = time.monotonic() + _POSTGRESQL_TRIAL_SECONDS


def _is_full(folder: Path) -> bool:
    try:
        if shutil.disk_usage(folder).free < MIN_FREE_BYTES:
            return True
        # A quota, or a lack of inodes, does not show in the free space.
        with tempfile.TemporaryFile(dir=folder) as file:
            file.write(bytes(_TRIAL_BYTES))
    except OSError as error:
        # With the database elsewhere, a data folder may well be missing or read-only.
        return error.errno in (errno.ENOSPC, errno.EDQUOT)
    return False
