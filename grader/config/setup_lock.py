"""A lock that lets one process at a time set a database up, so that no migration runs twice."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from contextvars import ContextVar

from django.db import OperationalError, connection

_ADVISORY_KEY = int.from_bytes(b"zadachnk")
_is_held = ContextVar("is_held", default=False)


@contextmanager
def setup_lock() -> Iterator[None]:
    """Holds the lock.

    Waits for as long as another process holds it. It ends with its holder, and may be nested.
    """
    if _is_held.get():
        yield
        return
    with _advisory_lock() if connection.vendor == "postgresql" else _file_lock():
        token = _is_held.set(True)
        try:
            yield
        finally:
            _is_held.reset(token)


@contextmanager
def _advisory_lock() -> Iterator[None]:
    # The lock ends with this connection, whatever becomes of the one that migrates.
    with closing(connection.copy()) as holder, holder.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_ADVISORY_KEY])
        yield


@contextmanager
def _file_lock() -> Iterator[None]:
    """Locks a file.

    The file is an empty database beside the real one, since SQLite can lock a file on every system.
    """
    path = f"{connection.settings_dict['NAME']}-lock"
    with connection.wrap_database_errors:
        # A short wait, repeated, lets Ctrl-C through.
        holder = sqlite3.connect(path, timeout=0.5, isolation_level=None)
    with closing(holder):
        while not _try_to_lock(holder):
            pass
        yield


def _try_to_lock(holder: sqlite3.Connection) -> bool:
    try:
        holder.execute("BEGIN IMMEDIATE")
    except sqlite3.Error as error:
        if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
            raise OperationalError(str(error)) from error
        return False
    return True
