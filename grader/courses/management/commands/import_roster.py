"""The command `import_roster`, which reads a dean's list into a course."""

from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from grader.courses.finding import find_course
from grader.courses.rosters.importing import import_roster
from grader.courses.rosters.reading import read_roster, warnings_of
from problems.i18n.language import Message
from problems.management.base import JsonCommand
from problems.tables import read_file

_FIELDS = ("last_name", "first_name", "middle_name", "group", "record_book")


class Command(JsonCommand):
    help = "Reads a list of students, and with --course adds them to that course."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("file", type=Path, metavar="FILE", help="a spreadsheet, Word or text file")
        parser.add_argument("--course", metavar="SLUG", help="without it, only shows what was read")
        parser.add_argument("--group", default="", metavar="NAME", help="where the list names no group")

    def run(self, **options: Any) -> dict[str, Any]:
        roster = read_roster(read_file(options["file"], with_text=True), options["group"])
        self.warnings += warnings_of(roster, options["lang"])
        rows = [(*entry.name, entry.group, entry.record_book) for entry in roster.entries]
        result: dict[str, Any] = {"students": [dict(zip(_FIELDS, row, strict=True)) for row in rows]}
        if roster.left_out:
            result["left_out"] = [line.text(options["lang"]) for line in roster.left_out]
        if options["course"] is not None:
            plan = import_roster(find_course(options["course"]), roster.entries)
            result |= {"added": len(plan.added), "changed": len(plan.changed), "unchanged": plan.unchanged}
        return result

    def describe(self, result: dict[str, Any], language: str) -> str:
        notes = [Message("Not taken for a student: {line}", line=line) for line in result.get("left_out", [])]
        if "added" in result:
            notes.append(Message("Added: {added}. Changed: {changed}. As before: {unchanged}.", **result))
        else:
            count = len(result["students"])
            notes.append(Message("Students read: {count}. To save them, add --course.", count=count))
        students = ["\t".join(student.values()) for student in result["students"]]
        return "\n".join([*students, *(note.text(language) for note in notes)])
