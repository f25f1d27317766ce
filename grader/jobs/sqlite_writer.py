"""A lock that shares SQLite's single writer between students who submit and workers who grade."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from django.db import Error, connection

_LINE = threading.Lock()
_PATIENCE_SECONDS = 5


@contextmanager
def writer_lock() -> Iterator[None]:
    """A lock to put round a transaction, which then starts as soon as the one before it ends.

    SQLite's own waiters sleep ever longer between looks, so in a rush one could be passed over for seconds.
    Correctness still rests on SQLite's lock alone.
    """
    is_held = _is_free_sqlite() and _LINE.acquire(timeout=_PATIENCE_SECONDS)
    try:
        yield
    finally:
        if is_held:
            _LINE.release()


@contextmanager
def unflushed() -> Iterator[None]:
    """Lets commits skip the flush to the disk.

    For commits whose loss only means doing the work again: a flush holds up every other writer.

    SQLite's log is written in order, and the next flushed commit flushes these too. A power cut can
    undo only the last few of them, each as a whole.
    """
    if not _is_free_sqlite():
        yield
        return
    _synchronous("NORMAL")
    try:
        yield
    finally:
        try:
            _synchronous("FULL")
        except Error:
            connection.close()  # The next connection starts as FULL.


def _is_free_sqlite() -> bool:
    """Whether this is SQLite outside a transaction. Inside one, the caller is the writer already."""
    return connection.vendor == "sqlite" and not connection.in_atomic_block


def _synchronous(level: str) -> None:
    with connection.cursor() as cursor:
        cursor.execute(f"PRAGMA synchronous={level}")
