"""Backs an embedded database up before it is migrated, since it has no administrator to do so."""

from pathlib import Path

from grader.backups import engines, saving, schema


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
