"""The command `demo`, which sets up the demo course and serves it."""

from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError

from grader.config.setup_lock import setup_lock
from grader.demo.course import SLUG, NotTheDemo, set_up_demo
from grader.server import serving


class Command(BaseCommand):
    help = "Sets up a course of sample data and serves it on this computer. It is safe to repeat."

    def add_arguments(self, parser: ArgumentParser) -> None:
        serving.add_port_option(parser)
        parser.add_argument("--no-serve", action="store_true", help="only set the course up")

    def handle(self, *args: Any, port: int, no_serve: bool, **options: Any) -> None:
        if no_serve:
            self._set_up("The demo course is ready. The command serve opens it.")
            return
        with serving.listen(port) as listener:
            self._set_up(f"The demo course is at {serving.address_of(listener)} (Ctrl-C stops it).")
            serving.serve(listener)

    @setup_lock()
    def _set_up(self, greeting: str) -> None:
        serving.prepare_database()
        try:
            sign_ins = set_up_demo()
        except NotTheDemo:
            raise CommandError(
                f"The course “{SLUG}” has no sample students, so it is left alone. "
                "Change its short name, or name another data folder in ZADACHNIK_DATA."
            ) from None
        lines = [greeting, ""]
        lines += [
            f"  {role + ':':<12}{who.username:<17} password: {who.password}" for role, who in sign_ins.items()
        ]
        lines += ["", "Each run of demo makes new passwords.", f"Data folder: {settings.DATA_FOLDER}"]
        if settings.REDIS_URL:
            lines.append("REDIS_URL is set, so grading needs a worker: celery -A grader worker")
        self.stdout.write("\n".join(lines))
        self.stdout.flush()
