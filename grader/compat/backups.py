"""Release 0.1's function for migrating, from before the command `migrate` made the backup itself."""

from django.core.management import call_command


def migrate_safely() -> None:
    """The command `migrate`, silent unless it makes a backup. Raises CommandError."""
    call_command("migrate", interactive=False, verbosity=0)
