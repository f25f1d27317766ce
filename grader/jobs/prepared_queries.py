"""Queries that are turned into SQL once. On the path of an answer, building one costs more than running it.

    _OF_VARIANT = Prepared(lambda: Submission.objects.filter(variant=Slot("variant")))
    submissions = _OF_VARIANT.all(variant=7)

Only the SQL is kept, and PostgreSQL's plan for it: every call goes to the database. No model signal is sent.
"""

import threading
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache, cached_property
from typing import Any, Generic, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections, models, transaction
from django.db.models import sql
from django.db.models.base import ModelState

M = TypeVar("M", bound=models.Model)


class Slot(models.Expression):
    """A placeholder for a value that comes with each call: an id, unless another field is given."""

    def __init__(self, name: str, field: "models.Field[Any, Any] | None" = None) -> None:
        super().__init__(field or models.BigIntegerField())
        self.name = name

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, list[Any]]:
        return "%s", [self]


class Prepared(Generic[M]):
    """A SELECT. `select_related`, `only` and `select_for_update` work; annotations come only in `rows`."""

    def __init__(self, build: Callable[[], models.QuerySet[M, Any]]) -> None:
        self._build = build
        self._plans = _Plans(lambda connection: _Select(build().query, connection))

    @cached_property
    def model(self) -> type[M]:
        return self._build().model

    def rows(self, **values: object) -> list[Sequence[Any]]:
        """The rows of a query that ends in `values_list`."""
        return self._plans.current().rows(values)

    def all(self, **values: object) -> list[M]:
        plan = self._plans.current()
        return [plan.maker.instance(row) for row in plan.rows(values)]

    def first(self, **values: object) -> M | None:
        return next(iter(self.all(**values)), None)

    def get(self, **values: object) -> M:
        if (found := self.first(**values)) is None:
            raise self.model.DoesNotExist  # type: ignore[attr-defined]
        return found


class PreparedUpdate:
    """`queryset.update(**changes)`, for a filter on the model's own columns."""

    def __init__(self, build: Callable[[], models.QuerySet[Any]], **changes: object) -> None:
        def plan(connection: Any) -> _Statement:
            query: Any = build().order_by().query.chain(sql.UpdateQuery)
            query.add_update_values(changes)
            return _Statement(connection, *query.get_compiler(connection=connection).as_sql())

        self._plans = _Plans(plan)

    def run(self, **values: object) -> int:
        """Runs the update, and returns how many rows it changed."""
        with transaction.mark_for_rollback_on_error(), self._plans.current().executed(values) as cursor:
            return int(cursor.rowcount)


def insert(instance: models.Model) -> None:
    """Saves a new row whose id the database gives. The model's own `save` is not called."""
    model: Any = type(instance)
    values = {field.attname: field.pre_save(instance, True) for field in _given_fields(model)}
    with transaction.mark_for_rollback_on_error(), _inserts(model).current().executed(values) as cursor:
        instance.pk = cursor.lastrowid if cursor.db.vendor == "sqlite" else cursor.fetchall()[0][0]
    instance._state.adding, instance._state.db = False, DEFAULT_DB_ALIAS


def insert_all(instances: Iterable[M]) -> list[M]:
    """As `bulk_create`, but each row gets its id, which `bulk_create` leaves out on SQLite before 3.35."""
    rows = list(instances)
    if rows and connections[DEFAULT_DB_ALIAS].features.can_return_rows_from_bulk_insert:
        return type(rows[0])._base_manager.bulk_create(rows)
    with transaction.atomic(savepoint=False):
        for row in rows:
            insert(row)
    return rows


@cache
def _given_fields(model: Any) -> list["models.Field[Any, Any]"]:
    return [field for field in model._meta.concrete_fields if field is not model._meta.auto_field]


@cache
def _inserts(model: Any) -> "_Plans[_Statement]":
    def plan(connection: Any) -> _Statement:
        fields, quoted = _given_fields(model), connection.ops.quote_name
        columns, places = ", ".join(quoted(f.column) for f in fields), ", ".join(["%s"] * len(fields))
        table, pk = quoted(model._meta.db_table), quoted(model._meta.pk.column)
        text = f"INSERT INTO {table} ({columns}) VALUES ({places})"
        # SQLite has RETURNING only from 3.35, and tells the id without it.
        if connection.vendor != "sqlite":
            text += f" RETURNING {pk}"
        return _Statement(connection, text, [Slot(field.attname, field) for field in fields])

    return _Plans(plan)


class _Statement:
    def __init__(self, connection: Any, text: str, parameters: Sequence[Any]) -> None:
        self.connection = connection
        # Named, since Django's way of turning %s into SQLite's ? takes longer than most of these queries.
        self._parameters = {f"p{index}": each for index, each in enumerate(parameters)}
        self._text = text.replace("%%", "%%%%") % tuple(f"%({name})s" for name in self._parameters)
        self._slots = {name: each for name, each in self._parameters.items() if isinstance(each, Slot)}

    @contextmanager
    def executed(self, values: Mapping[str, object]) -> Iterator[Any]:
        filled = {
            name: slot.output_field.get_db_prep_save(values[slot.name], self.connection)
            for name, slot in self._slots.items()
        }
        with self.connection.cursor() as cursor:
            if self.connection.vendor == "postgresql":
                cursor.cursor = _server_binding_cursor()(self.connection.connection)
            cursor.execute(self._text, (self._parameters | filled) or ())
            yield cursor


@cache
def _server_binding_cursor() -> Any:
    """The cursor that sends values apart from the SQL.

    Django's usual cursor writes the values into the SQL, so PostgreSQL would plan each call anew.
    """
    from django.db.backends.postgresql import base

    return base.ServerBindingCursor  # type: ignore[attr-defined]


class _Select(_Statement):
    def __init__(self, query: sql.Query, connection: Any) -> None:
        self._compiler: Any = query.get_compiler(connection=connection)
        super().__init__(connection, *self._compiler.as_sql())
        columns = [column[0] for column in self._compiler.select]
        self._converters = self._compiler.get_converters(columns)
        self.maker = _Maker(self._compiler.klass_info or {}, columns)

    def rows(self, values: Mapping[str, object]) -> list[Sequence[Any]]:
        with self.executed(values) as cursor:
            return list(self._compiler.apply_converters(cursor.fetchall(), self._converters))


class _Maker:
    """Makes a model from its columns of a row as unpickling does, at a fraction of `from_db`'s cost."""

    def __init__(self, info: Mapping[str, Any], columns: Sequence[Any]) -> None:
        self._info = info
        self._places = {columns[index].target.attname: index for index in info.get("select_fields", ())}
        self._related = [_Maker(related, columns) for related in info.get("related_klass_infos", ())]

    def instance(self, row: Sequence[Any]) -> Any:
        model = self._info["model"]
        if row[self._places[model._meta.pk.attname]] is None:
            return None
        instance, state = model.__new__(model), ModelState()
        state.adding, state.db = False, DEFAULT_DB_ALIAS
        instance.__dict__.update({name: row[index] for name, index in self._places.items()}, _state=state)
        for maker in self._related:
            maker._info["local_setter"](instance, related := maker.instance(row))
            if related is not None:
                maker._info["remote_setter"](related, instance)
        return instance


S = TypeVar("S", bound=_Statement)


class _Plans(Generic[S]):
    """A statement for each thread, since each has a connection of its own."""

    def __init__(self, plan: Callable[[Any], S]) -> None:
        self._plan = plan
        self._of_thread = threading.local()

    def current(self) -> S:
        connection = connections[DEFAULT_DB_ALIAS]
        plan: S | None = getattr(self._of_thread, "plan", None)
        if plan is None or plan.connection is not connection:
            plan = self._of_thread.plan = self._plan(connection)
        return plan
