from typing import Any

from django.core.management import BaseCommand

from grader.jobs.server import prepare_database
from grader.site.admin_links import administrators


class Command(BaseCommand):
    help = "Brings the database and the library of problems up to date, as serve does at its start."

    def handle(self, *args: Any, **options: Any) -> None:
        prepare_database()
        self.stdout.write("The database and the library are up to date.")
        if not administrators().exists():
            self.stdout.write("There is no administrator yet. The command admin_link makes the first.")
