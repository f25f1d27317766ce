"""Why a backup or a restore was refused. The codes are those of `--json`."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import Error

from problems.errors import ProblemError
from problems.i18n.language import Message

CANNOT_READ = "cannot-read"
CANNOT_RESTORE = "cannot-restore"
DAMAGED_BACKUP = "damaged-backup"
DATABASE_ERROR = "database-error"
HAS_DATA = "has-data"
INVALID_OUTPUT = "invalid-output"
NEWER_BACKUP = "newer-backup"
NEWER_DATABASE = "newer-database"
NO_INSTALLATION = "no-installation"
NOT_A_BACKUP = "not-a-backup"


def first_line(error: Exception) -> str:
    return str(error).strip().partition("\n")[0].rstrip(".") or type(error).__name__


@contextmanager
def database_errors_explained() -> Iterator[None]:
    try:
        yield
    except Error as error:
        cause = Message(
            "The database reported an error: {why}. Check ZADACHNIK_DATA and DATABASE_URL. "
            "If the database is damaged, restore a backup into a new data folder or database.",
            why=first_line(error),
        )
        raise ProblemError(cause, DATABASE_ERROR) from error
