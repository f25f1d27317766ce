from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.contrib.auth import get_user_model
from django.core.management import BaseCommand

from grader.jobs import server


class Command(BaseCommand):
    help = "Brings the database up to date and serves the site on this computer."

    def add_arguments(self, parser: ArgumentParser) -> None:
        server.add_port_option(parser)

    def handle(self, *args: Any, port: int, **options: Any) -> None:
        with server.listen(port) as listener:
            server.prepare_database()
            self.stdout.write(f"Zadachnik is at {server.address_of(listener)} (Ctrl-C stops it).")
            self.stdout.write(f"Data folder: {settings.DATA_FOLDER}")
            if not get_user_model().objects.exists():
                self.stdout.write("There are no accounts yet. The command createsuperuser makes the first.")
            if settings.REDIS_URL:
                self.stdout.write("REDIS_URL is set, so grading needs a worker: celery -A grader worker")
            self.stdout.flush()
            server.serve(listener)
