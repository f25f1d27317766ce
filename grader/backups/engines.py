"""All that SQLite and PostgreSQL do differently here."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from django.db import connection, transaction
from django.db.models import Model


def is_embedded() -> bool:
    return connection.vendor == "sqlite"


@contextmanager
def snapshot() -> Iterator[None]:
    """A transaction in which every read sees one moment, and for which no writer waits."""
    if is_embedded():
        sqlite: Any = connection
        sqlite.ensure_connection()
        # The usual IMMEDIATE would hold the one write lock until the backup ends.
        usual, sqlite.transaction_mode = sqlite.transaction_mode, "DEFERRED"
        try:
            with transaction.atomic(durable=True):
                yield
        finally:
            sqlite.transaction_mode = usual
    else:
        with transaction.atomic(durable=True):
            _execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            yield


@contextmanager
def rebuilding() -> Iterator[None]:
    """One transaction that may also drop and create tables."""
    # SQLite changes tables only with foreign keys off, and cannot turn them off inside a transaction.
    with connection.constraint_checks_disabled(), transaction.atomic(durable=True):
        yield


def settle_constraints() -> None:
    """Checks the deferred constraints now.

    As a commit would: PostgreSQL alters no table with checks pending, and a migration may undefer some.
    """
    if not is_embedded():
        connection.check_constraints()


def lock(tables: Iterable[str]) -> None:
    """Keeps writers out until the transaction ends, as SQLite's own does from its start."""
    if not is_embedded() and (names := _listed(tables)):
        _execute("SET LOCAL lock_timeout = '30s'")
        _execute(f"LOCK TABLE {names} IN ACCESS EXCLUSIVE MODE")


def drop(tables: Iterable[str]) -> None:
    if is_embedded():
        for table in tables:
            _execute(f"DROP TABLE {_listed([table])}")
    elif names := _listed(tables):
        _execute(f"DROP TABLE {names}")


def empty(table: str) -> None:
    _execute(f"DELETE FROM {_listed([table])}")


def last_id(model: type[Model]) -> int:
    """The last id that the table gave out, or 0."""
    table, field = model._meta.db_table, model._meta.auto_field
    if field is None:
        return 0
    if is_embedded():
        found = _execute("SELECT seq FROM sqlite_sequence WHERE name = %s", table)
    else:
        query = "SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, %s)::regclass)"
        found = _execute(query, _listed([table]), field.column)
    highest = model._base_manager.order_by("-pk").values_list("pk", flat=True).first()
    return int(max(found or 0, highest or 0))


def set_last_id(model: type[Model], value: int) -> None:
    table, field = model._meta.db_table, model._meta.auto_field
    if field is None or value < 1:
        return
    if is_embedded():
        _execute("DELETE FROM sqlite_sequence WHERE name = %s", table)
        _execute("INSERT INTO sqlite_sequence (name, seq) VALUES (%s, %s)", table, value)
    else:
        _execute("SELECT setval(pg_get_serial_sequence(%s, %s), %s)", _listed([table]), field.column, value)


def _listed(tables: Iterable[str]) -> str:
    return ", ".join(map(connection.ops.quote_name, tables))


def _execute(query: str, *values: Any) -> Any:
    """The first value of the result, if there is one."""
    with connection.cursor() as cursor:
        cursor.execute(query, values)
        row = cursor.fetchone() if cursor.description else None
    return row[0] if row else None
