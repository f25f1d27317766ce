"""The command `backup`, which writes the installation to one file."""

from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from grader.backups.saving import back_up
from problems.i18n.language import Message
from problems.management.base import JsonCommand


class Command(JsonCommand):
    help = "Saves all of the installation's data in one file. The service may keep running."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--output", required=True, type=Path, metavar="F", help="the .zip file to write")

    def run(self, **options: Any) -> dict[str, Any]:
        manifest = back_up(Path(options["output"]))
        return {"output": str(options["output"]), **manifest.summary()}

    def describe(self, result: dict[str, Any], language: str) -> str:
        return Message(
            "The backup is in {output}. Rows: {rows}. Keep it private: it holds keys and personal data.",
            **result,
        ).text(language)
