"""The command `admin_link`, which prints an administrator's one-time link."""

from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError

from grader.config.exposure import DEFAULT_PORT
from grader.courses.models import User
from grader.portal.admin_links import VALID_HOURS, administrators, link_for
from grader.server.serving import HOST


class Command(BaseCommand):
    help = "Prints a one-time link that makes the first administrator, or sets an administrator's password."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username", nargs="?", help="needed only if there are several administrators")

    def handle(self, *args: Any, username: str | None, **options: Any) -> None:
        user = _choose(username)
        purpose = f"set a new password for {user.username}" if user else "make the first administrator"
        self.stdout.write(f"To {purpose}, open this link. It works once, within {VALID_HOURS} hours.")
        self.stdout.write(link_for(user, settings.BASE_URL or f"http://{HOST}:{DEFAULT_PORT}"))
        if not settings.BASE_URL:
            self.stdout.write("If the site is at another address or port, put that in the link.")


def _choose(username: str | None) -> User | None:
    known = {user.username: user for user in administrators()}
    if username is None and len(known) <= 1:
        return next(iter(known.values()), None)
    if username in known:
        return known[username]
    if not known:
        raise CommandError("There is no administrator yet. Leave the name out to make the first.")
    raise CommandError(f"Name one of the administrators: {', '.join(known)}.")
