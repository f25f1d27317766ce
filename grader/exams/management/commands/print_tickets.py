from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.db import connection

from grader.exams.errors import NO_SUCH_EXAM
from grader.exams.models import Exam
from grader.exams.printing import print_key, print_tickets
from problems.errors import ProblemError
from problems.language import Message
from problems.management.base import JsonCommand
from problems.printing.files import check_suffix, write_document


class Command(JsonCommand):
    help = "Prints an exam's tickets, or the examiner's key, as PDF."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("exam", help="the exam's short name")
        parser.add_argument("--key", action="store_true", help="print the examiner's key instead")
        parser.add_argument("--output", required=True, type=Path, help="the .pdf file to write")

    def run(self, **options: Any) -> dict[str, Any]:
        check_suffix(options["output"], ".pdf")
        exam = _find(options["exam"])
        write_document(options["output"], print_key(exam) if options["key"] else print_tickets(exam))
        return {"output": str(options["output"]), "tickets": exam.tickets.count()}

    def describe(self, result: dict[str, Any], language: str) -> str:
        return Message("Written to {file}.", file=result["output"]).text(language)


def _find(slug: str) -> Exam:
    is_set_up = Exam._meta.db_table in connection.introspection.table_names()
    exams = {exam.slug: exam for exam in Exam.objects.all()} if is_set_up else {}
    if slug in exams:
        return exams[slug]
    if exams:
        cause = Message("There is no exam “{name}”. The exams are: {names}.", name=slug, names=sorted(exams))
    else:
        cause = Message("There are no exams yet. Add one in the admin, or run the command demo.")
    raise ProblemError(cause, NO_SUCH_EXAM)
