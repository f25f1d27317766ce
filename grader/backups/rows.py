"""A table's rows as plain JSON values, and back.

Django's own serialisers cut times to milliseconds, and saving a model would stamp new ones.
"""

import base64
from collections.abc import Iterable, Iterator
from datetime import date, time, timedelta
from decimal import Decimal
from itertools import islice
from typing import Any
from uuid import UUID

from django.db import DataError, IntegrityError, connection, models, transaction
from django.db.models.functions import Cast
from django.utils.duration import duration_iso_string

from grader.backups.archive import Row
from grader.backups.errors import CANNOT_RESTORE, first_line
from problems.errors import ProblemError
from problems.i18n.language import Message


def columns_of(model: type[models.Model]) -> list[str]:
    return [str(field.column) for field in _fields(model)]


def read(model: type[models.Model]) -> Iterator[Row]:
    # JSON travels as its text, which keeps the order of keys and tells its own null from the database's.
    selected = [
        Cast(field.attname, models.TextField()) if isinstance(field, models.JSONField) else field.attname
        for field in _fields(model)
    ]
    found = model._base_manager.order_by("pk").values_list(*selected)
    for row in found.iterator(_batch_size(model)):
        yield [_plain(value) for value in row]


def insert(model: type[models.Model], columns: list[str], rows: Iterable[Row]) -> None:
    """Inserts the rows. Raises ProblemError for one that this database will not take."""
    by_column = {field.column: field for field in _fields(model)}
    fields, quote = [by_column[column] for column in columns], connection.ops.quote_name
    names, places = ", ".join(map(quote, columns)), ", ".join(["%s"] * len(columns))
    query = f"INSERT INTO {quote(model._meta.db_table)} ({names}) VALUES ({places})"
    prepared = ([_stored(*pair) for pair in zip(fields, row, strict=True)] for row in rows)
    while batch := list(islice(prepared, _batch_size(model))):
        if not _refusal(query, batch):
            continue
        for row in batch:
            if why := _refusal(query, [row]):
                raise _refused(model, row[fields.index(model._meta.pk)], why)


def _refusal(query: str, batch: list[Row]) -> str:
    try:
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.executemany(query, batch)
    except (DataError, IntegrityError) as error:
        return first_line(error)
    return ""


def _refused(model: type[models.Model], pk: object, why: str) -> ProblemError:
    cause = Message(
        "This database does not take row {id} of the table {table}: {why}. "
        "Mend the row where it came from, and back up again. Nothing was changed.",
        id=pk,
        table=model._meta.db_table,
        why=why,
    )
    return ProblemError(cause, CANNOT_RESTORE)


def _fields(model: type[models.Model]) -> list[Any]:
    fields: Iterable[Any] = model._meta.local_fields
    return [field for field in fields if field.concrete and not field.generated]


def _batch_size(model: type[models.Model]) -> int:
    """The number of rows to hold at once. One row of bytes may be a PDF of many megabytes."""
    return 1 if any(isinstance(field, models.BinaryField) for field in _fields(model)) else 200


def _plain(value: object) -> object:
    match value:
        case bytes() | memoryview():
            return base64.b64encode(value).decode()
        case date() | time():
            return value.isoformat()
        case timedelta():
            return duration_iso_string(value)
        case Decimal() | UUID():
            return str(value)
    return value


def _stored(field: Any, value: object) -> object:
    if value is None or isinstance(field, models.JSONField):
        return value
    return field.get_db_prep_save(field.to_python(value), connection)
