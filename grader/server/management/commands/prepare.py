"""The command `prepare`, which brings the database and the library up to date."""

from typing import Any

from django.core.management import BaseCommand

from grader.portal.admin_links import administrators
from grader.server.serving import prepare_database


class Command(BaseCommand):
    help = "Brings the database and the library of problems up to date, as serve does at its start."

    def handle(self, *args: Any, **options: Any) -> None:
        prepare_database()
        self.stdout.write("The database and the library are up to date.")
        if not administrators().exists():
            self.stdout.write("There is no administrator yet. The command admin_link makes the first.")
