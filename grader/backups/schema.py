"""Tables as the migrations describe them. Today's models would not fit an older release's data."""

from collections.abc import Iterable

from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model

from grader.backups.errors import NEWER_DATABASE
from problems.errors import ProblemError
from problems.i18n.language import Message

Migration = tuple[str, str]
Tables = dict[str, type[Model]]

# All else belongs to an account or a course, or is made anew at start, like the library.
_ROOT_TABLES = {"courses_user", "courses_course"}


def known_migrations() -> set[Migration]:
    return set(MigrationLoader(None).graph.nodes)


def applied_migrations() -> list[Migration]:
    """The migrations applied to the database. Raises ProblemError if some are a later release's."""
    applied = set(MigrationRecorder(connection).applied_migrations())
    if unknown := applied - known_migrations():
        cause = Message(
            "This database belongs to a newer release of Zadachnik: it has the migration {name}. "
            "Install that release, or restore an older backup into a new data folder or database.",
            name=".".join(min(unknown)),
        )
        raise ProblemError(cause, NEWER_DATABASE)
    return sorted(applied)


def tables_after(migrations: Iterable[Migration]) -> Tables:
    """The tables that these migrations leave, by name, those of many-to-many fields included."""
    loader = MigrationLoader(None)
    apps = loader.graph.make_state(list(migrations), real_apps=set()).apps
    models = apps.get_models(include_auto_created=True)
    return {model._meta.db_table: model for model in models if model._meta.managed and not model._meta.proxy}


def has_data(tables: Tables) -> bool:
    return any(tables[name]._base_manager.exists() for name in _ROOT_TABLES & tables.keys())
