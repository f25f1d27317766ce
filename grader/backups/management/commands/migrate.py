"""The command `migrate`: Django's own, with a backup of the embedded database first."""

from typing import Any

from django.core.management import CommandError
from django.core.management.commands import migrate

from grader.backups.upgrading import back_up_before_migrating
from grader.config.setup_lock import setup_lock
from problems.errors import ProblemError


class Command(migrate.Command):
    help = "Brings the database up to this release. The embedded database is backed up first."

    @setup_lock()
    def handle(self, *args: Any, **options: Any) -> None:
        if not (options["plan"] or options["check_unapplied"] or options["prune"]):
            try:
                path = back_up_before_migrating(may_go_back=bool(options["migration_name"]))
            except ProblemError as error:
                raise CommandError(f"{error.text('en')} The database was not migrated.") from None
            if path:
                self.stderr.write(f"Before the upgrade, the database was backed up to {path}", str)
        super().handle(*args, **options)
