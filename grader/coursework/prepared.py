"""Queries that are turned into SQL once. On a student's page, building one costs far more than running it.

    _OF_VARIANT = Prepared(lambda: Submission.objects.filter(variant=Slot("variant")))
    submissions = _OF_VARIANT.all(variant=7)

Only the SQL is kept: every call reads the database.
"""

import threading
from collections.abc import Callable
from typing import Any, Generic, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections, models
from django.db.models.query import RelatedPopulator  # type: ignore[attr-defined]

M = TypeVar("M", bound=models.Model)


class Slot(models.Expression):
    """Stands for a value that comes with each call: an id, unless another field is given."""

    def __init__(self, name: str, field: "models.Field[Any, Any] | None" = None) -> None:
        super().__init__(field or models.BigIntegerField())
        self.name = name

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, list[Any]]:
        return "%s", [self]


class Prepared(Generic[M]):
    """For whole models, with `select_related` and `select_for_update`, but with no annotations."""

    def __init__(self, build: Callable[[], models.QuerySet[M]]) -> None:
        self._build = build
        self._of_thread = threading.local()

    def all(self, **values: object) -> list[M]:
        connection = connections[DEFAULT_DB_ALIAS]
        plan: _Plan | None = getattr(self._of_thread, "plan", None)
        if plan is None or plan.compiler.connection is not connection:
            plan = self._of_thread.plan = _Plan(self._build().query.get_compiler(connection=connection))
        return [plan.instance(row) for row in plan.rows(values)]

    def first(self, **values: object) -> M | None:
        return next(iter(self.all(**values)), None)


class _Plan:
    """What Django's ModelIterable works out anew for each query."""

    def __init__(self, compiler: Any) -> None:
        self.compiler = compiler
        self.sql, self.parameters = compiler.as_sql()
        columns = [column[0] for column in compiler.select]
        self.converters = compiler.get_converters(columns)
        self.names = [columns[index].target.attname for index in compiler.klass_info["select_fields"]]
        self.related = [
            RelatedPopulator(info, compiler.select, DEFAULT_DB_ALIAS)
            for info in compiler.klass_info.get("related_klass_infos", [])
        ]

    def rows(self, values: dict[str, object]) -> Any:
        connection = self.compiler.connection
        parameters = [
            each.output_field.get_db_prep_value(values[each.name], connection)
            if isinstance(each, Slot)
            else each
            for each in self.parameters
        ]
        with connection.cursor() as cursor:
            cursor.execute(self.sql, parameters)
            return self.compiler.apply_converters(cursor.fetchall(), self.converters)

    def instance(self, row: list[Any]) -> Any:
        instance = self.compiler.query.model.from_db(DEFAULT_DB_ALIAS, self.names, row[: len(self.names)])
        for populator in self.related:
            populator.populate(row, instance)
        return instance
