"""Tells an outage of the database from a job's own fault, and waits for the database to come back."""

import time
from collections.abc import Callable

from django.db import InterfaceError, OperationalError, connection

PAUSE_SECONDS = 0.5
# A worker can do nothing else meanwhile, but a command that does its own jobs must end at last.
LONGEST_WAIT_SECONDS = 15 * 60

# PostgreSQL: a broken connection, a shutdown or start, a full disk, too many connections.
_POSTGRESQL = ("08", "57P", "53100", "53300")
_SQLITE = ("SQLITE_BUSY", "SQLITE_FULL", "SQLITE_IOERR", "SQLITE_CANTOPEN")


def is_outage(error: BaseException) -> bool:
    if not isinstance(error, OperationalError):
        return isinstance(error, InterfaceError)
    if name := getattr(error.__cause__, "sqlite_errorname", None):
        return bool(name.startswith(_SQLITE))
    # With no code, the server never answered.
    code = getattr(error.__cause__, "sqlstate", None)
    return code is None or bool(code.startswith(_POSTGRESQL))


def when_database_returns(write: Callable[[], object]) -> None:
    """Repeats the work until the database answers, the worker is told to stop, or a long wait is over."""
    from celery.worker import state  # Celery is slow to import, and most commands meet no outage.

    deadline = time.monotonic() + LONGEST_WAIT_SECONDS
    while True:
        try:
            connection.close()
            write()
            return
        except Exception as error:
            if not is_outage(error) or state.should_stop is not None or time.monotonic() > deadline:
                raise
        time.sleep(PAUSE_SECONDS)
