"""The command `gradebook`, which writes a course's scores to a file."""

from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from grader.courses.finding import find_course
from grader.coursework.reports import gradebook
from grader.coursework.reports.spreadsheets import WRITERS
from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.management.base import JsonCommand


class Command(JsonCommand):
    help = "Writes a course's scores as .csv or .xlsx."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("course", metavar="COURSE", help="the course's short name, such as demo")
        parser.add_argument("--output", required=True, type=Path, metavar="F", help="a .csv or .xlsx file")

    def run(self, **options: Any) -> dict[str, Any]:
        output = Path(options["output"])
        kind = output.suffix.lower().removeprefix(".")
        if kind not in WRITERS:
            cause = Message("a gradebook is written as .csv or .xlsx, so “{file}” will not do.", file=output)
            raise ProblemError(cause, "invalid-output")
        course = find_course(options["course"])
        try:
            output.write_bytes(gradebook.export(course, kind))
        except OSError as error:
            cause = Message("the gradebook was not saved as {file}: {why}.", file=output, why=error.strerror)
            raise ProblemError(cause, "invalid-output") from error
        return {"output": str(output), "students": gradebook.students_of(course).count()}

    def describe(self, result: dict[str, Any], language: str) -> str:
        return Message("The gradebook is in {output}. Students: {students}.", **result).text(language)
