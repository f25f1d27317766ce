"""Commits that need not wait for the disk, because losing them only means doing the work again."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import Error, connection


@contextmanager
def unflushed() -> Iterator[None]:
    """SQLite has one writer at a time, so a flush holds up every student who is submitting.

    Its log is written in order, and the next flushed commit flushes these too. A power cut can undo only the
    last few of them, each as a whole.
    """
    if connection.vendor != "sqlite" or connection.in_atomic_block:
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


def _synchronous(level: str) -> None:
    with connection.cursor() as cursor:
        cursor.execute(f"PRAGMA synchronous={level}")
