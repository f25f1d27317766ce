"""The command `sweep`, which runs the sweeper as a process of its own."""

import signal
import threading
import time
from argparse import ArgumentParser
from contextlib import suppress
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError
from django.db import Error

from grader.jobs.sweeping import sweep, sweep_until

SILENCE_SECONDS = 60


class Command(BaseCommand):
    help = "Hands to the workers again every task whose message or worker was lost. Runs until stopped."
    # They import every page, which is too slow for a health check.
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        modes = parser.add_mutually_exclusive_group()
        modes.add_argument("--once", action="store_true", help="make one pass and stop")
        modes.add_argument(
            "--check",
            action="store_true",
            help=f"fail unless a sweeper with this data folder made a pass in the last {SILENCE_SECONDS} s",
        )

    def handle(self, *args: Any, once: bool, check: bool, **options: Any) -> None:
        heartbeat = settings.DATA_FOLDER / "last-sweep"
        if check:
            _check(heartbeat)
        elif not settings.REDIS_URL:
            raise CommandError("REDIS_URL is not set, so no worker would hear. `serve` sweeps by itself.")
        elif once:
            _sweep_once()
        else:
            self._sweep_for_ever(heartbeat)

    def _sweep_for_ever(self, heartbeat: Path) -> None:
        try:
            heartbeat.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            raise CommandError(
                f"Cannot make the data folder {heartbeat.parent}: {error.strerror}."
            ) from error
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        self.stdout.write("The sweeper is running (Ctrl-C stops it).")
        self.stdout.flush()
        with suppress(KeyboardInterrupt):
            sweep_until(threading.Event(), after_each=heartbeat.touch)


def _sweep_once() -> None:
    try:
        sweep()
    except Error as error:
        raise CommandError(f"The database is unavailable: {error}") from error


def _check(heartbeat: Path) -> None:
    if not heartbeat.exists() or time.time() - heartbeat.stat().st_mtime > SILENCE_SECONDS:
        raise CommandError(f"The sweeper has made no pass in the last {SILENCE_SECONDS} s.")
