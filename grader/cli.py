"""The command line: `./run NAME` in a checkout, `zadachnik NAME` when installed."""

import io
import os
import sys
from importlib.util import find_spec

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line, load_command_class
from django.db import DatabaseError, IntegrityError

from grader.config.data_folder import create_data_folder

# These read a problem file and nothing else, so they start without the service's applications.
PROBLEM_COMMANDS = {"solve", "mark", "vet", "sheet"}
WITHOUT_DATA_FOLDER = {*PROBLEM_COMMANDS, "import_roster", "check", "help", "--help", "-h", "--version"}


def _write_any_letter() -> None:
    """Makes the output UTF-8.

    A pipe on Windows, or an ASCII locale, would stop at the first Russian or Greek letter.
    """
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="replace")


def main() -> None:
    _write_any_letter()
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "grader.settings")
    name = sys.argv[1] if len(sys.argv) > 1 else "help"
    if name in PROBLEM_COMMANDS and find_spec(f"problems.management.commands.{name}"):
        load_command_class("problems", name).run_from_argv(sys.argv)
        return
    try:
        data_folder = settings.DATA_FOLDER
    except ImproperlyConfigured as error:
        sys.exit(str(error))
    if name not in WITHOUT_DATA_FOLDER:
        create_data_folder(data_folder)
    try:
        execute_from_command_line(sys.argv)
    except DatabaseError as error:
        if "--traceback" in sys.argv or isinstance(error, IntegrityError):
            raise
        sys.exit(
            f"The database is not ready: {str(error).splitlines()[0]}\n"
            "Check ZADACHNIK_DATA and DATABASE_URL. The commands migrate, serve and demo set up a new one."
        )
