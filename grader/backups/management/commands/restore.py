"""The command `restore`, which brings a backup back."""

from datetime import datetime
from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from grader.backups.restoring import restore
from problems.i18n.language import Message
from problems.management.base import JsonCommand


class Command(JsonCommand):
    help = "Brings a backup back, into SQLite or PostgreSQL: all of it or nothing. Stop the service first."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("file", type=Path, metavar="F", help="a file that the command backup wrote")
        parser.add_argument(
            "--replace", action="store_true", help="replace the installation's data, after backing it up"
        )

    def run(self, **options: Any) -> dict[str, Any]:
        restored = restore(options["file"], replace=options["replace"])
        return {
            **restored.manifest.summary(),
            "upgraded": restored.is_upgraded,
            "keeps_sessions": restored.keeps_sessions,
            "previous": restored.previous and str(restored.previous),
        }

    def describe(self, result: dict[str, Any], language: str) -> str:
        when = f"{datetime.fromisoformat(result['made_at']):%Y-%m-%d %H:%M}"
        lines = [Message("Restored the backup of {when} UTC. Rows: {rows}.", when=when, **result)]
        if result["upgraded"]:
            lines.append(Message("The data of release {release} was brought up to this one.", **result))
        if result["previous"]:
            lines.append(Message("What was here before is backed up in {previous}.", **result))
        if not result["keeps_sessions"]:
            lines.append(Message("The environment sets another secret key, so everyone will sign in again."))
        lines.append(Message("Start the service, or restart it if it is running."))
        return "\n".join(line.text(language) for line in lines)
