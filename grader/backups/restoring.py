"""Bringing a backup back. One transaction holds it all, from dropping tables to the last migration."""

from dataclasses import dataclass
from pathlib import Path

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.management import call_command
from django.core.management.commands import migrate
from django.db import IntegrityError, connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.recorder import MigrationRecorder

from grader.backups import archive, engines, rows, saving, schema
from grader.backups.errors import CANNOT_RESTORE, HAS_DATA, database_errors_explained, first_line
from grader.backups.files import private_file
from grader.config.data_folder import secret_key
from problems.errors import ProblemError
from problems.i18n.language import Message


@dataclass(frozen=True)
class Restored:
    manifest: archive.Manifest
    # The backup of what was replaced.
    previous: Path | None
    is_upgraded: bool
    # False where the environment names another secret key than the backup's.
    keeps_sessions: bool


class _Migrate(migrate.Command):
    """Django's own command, since ours would back up what came from a backup."""

    def migration_progress_callback(self, action: str, migration: object = None, fake: object = None) -> None:
        engines.settle_constraints()


def restore(path: Path, *, replace: bool = False) -> Restored:
    """Restores a backup, with unfinished jobs as they were, for the sweeper. Raises ProblemError."""
    with archive.reading(path.expanduser()) as backup, database_errors_explained():
        manifest, known = backup.manifest, schema.known_migrations()
        tables = _tables_of(backup, known)
        key_file = settings.DATA_FOLDER / "secret-key"
        try:
            # The key is written before the commit and put in place after it, so it follows the data.
            with private_file(key_file) as key, engines.rebuilding():
                key.write(manifest.secret_key.encode())
                key.flush()
                previous = _clear(replace)
                _load(backup, tables)
                call_command(_Migrate(), interactive=False, verbosity=0)
        except OSError as error:
            cause = Message("Cannot write {file}: {why}.", file=key_file, why=error.strerror)
            raise ProblemError(cause, CANNOT_RESTORE) from error
    secret_key.cache_clear()
    return Restored(
        manifest,
        previous,
        is_upgraded=set(manifest.migrations) != known,
        keeps_sessions=str(settings.SECRET_KEY) == manifest.secret_key,
    )


def _tables_of(backup: archive.Backup, known: set[schema.Migration]) -> schema.Tables:
    if not known.issuperset(backup.manifest.migrations):
        raise archive.too_new(backup.path)
    tables = schema.tables_after(backup.manifest.migrations)
    expected = {name: sorted(rows.columns_of(model)) for name, model in tables.items()}
    found = {name: sorted(table.columns) for name, table in backup.manifest.tables.items()}
    if odd := sorted(name for name in expected | found if expected.get(name) != found.get(name)):
        cause = Message(
            "The backup {file} comes from an altered Zadachnik: these tables differ: {names}.",
            file=backup.path,
            names=odd,
        )
        raise ProblemError(cause, CANNOT_RESTORE)
    return tables


def _clear(replace: bool) -> Path | None:
    """Drops our tables, and leaves those of other programs in the same database alone."""
    tables, previous = schema.tables_after(schema.applied_migrations()), None
    engines.lock(tables)
    if schema.has_data(tables):
        if not replace:
            cause = Message(
                "This installation already has accounts or courses. Restore into a new data folder or "
                "database, or add --replace, which first backs up what is here."
            )
            raise ProblemError(cause, HAS_DATA)
        previous = saving.automatic_path("before-restore")
        saving.write_backup(previous)
    engines.drop(tables)
    if tables:
        MigrationRecorder(connection).flush()
    return previous


def _load(backup: archive.Backup, tables: schema.Tables) -> None:
    _create_tables(backup.manifest.migrations)
    try:
        for name, table in backup.manifest.tables.items():
            # A migration may have added rows, which the backup has too.
            engines.empty(name)
            rows.insert(tables[name], table.columns, backup.rows(name))
            engines.set_last_id(tables[name], table.last_id)
        connection.check_constraints(list(tables))
    except IntegrityError as error:
        cause = Message(
            "The rows of the backup {file} do not agree with each other: {why}. Nothing was changed.",
            file=backup.path,
            why=first_line(error),
        )
        raise ProblemError(cause, CANNOT_RESTORE) from error
    except ProblemError:
        raise
    except (ValueError, TypeError, ValidationError, OSError) as error:
        raise archive.damaged(backup.path) from error


def _create_tables(migrations: list[schema.Migration]) -> None:
    executor = MigrationExecutor(connection, _Migrate().migration_progress_callback)
    everything = executor.migration_plan(executor.loader.graph.leaf_nodes(), clean_start=True)
    plan = [step for step in everything if (step[0].app_label, step[0].name) in migrations]
    executor.migrate(migrations, plan=plan)
