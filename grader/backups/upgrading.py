"""Migrates the database, after a backup of an embedded one, which has no administrator to make it."""

from pathlib import Path

from django.core.management import call_command

from grader.backups import engines, saving, schema


def migrate_safely() -> None:
    """The command `migrate`, silent unless it makes a backup. Raises CommandError."""
    call_command("migrate", interactive=False, verbosity=0)


def back_up_before_migrating(*, may_go_back: bool = False) -> Path | None:
    """Backs the embedded database up.

    Does nothing where nothing could be lost. Raises ProblemError, also for a later release's database.
    """
    applied = schema.applied_migrations()
    will_change = may_go_back or set(applied) != schema.known_migrations()
    if not (engines.is_embedded() and will_change and schema.has_data(schema.tables_after(applied))):
        return None
    path = saving.automatic_path("before-upgrade")
    saving.back_up(path)
    return path
