"""The command `print_tickets`, which prints an exam's tickets, key or questions."""

from pathlib import Path
from typing import Any

from django.core.management.base import CommandError, CommandParser
from django.db import connection
from django.utils import translation

from grader.exams.clashes import clash_warning, clashes
from grader.exams.documents.examiner_key import print_key
from grader.exams.documents.qr_codes import check_address, site_address
from grader.exams.documents.question_list import print_questions
from grader.exams.documents.tickets import print_tickets
from grader.exams.errors import KNOWN_PROBLEM, NO_SUCH_EXAM
from grader.exams.models import Exam
from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.management.base import JsonCommand
from problems.printing.files import check_suffix, describe_printed, print_to_file
from problems.printing.typesetting import CANNOT_PRINT


class Command(JsonCommand):
    help = "Prints an exam's tickets, the examiner's key or the list of questions, as PDF."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("exam", help="the exam's short name")
        parser.add_argument("--key", action="store_true", help="print the examiner's key instead")
        parser.add_argument("--solutions", action="store_true", help="print the key with worked solutions")
        parser.add_argument(
            "--questions", action="store_true", help="print the list of questions for students"
        )
        parser.add_argument(
            "--base-url", default="", metavar="URL", help="the site's address, for the QR codes"
        )
        parser.add_argument("--output", required=True, type=Path, help="the .pdf file to write")

    def run(self, **options: Any) -> dict[str, Any]:
        check_suffix(options["output"], ".pdf")
        if options["questions"] and (options["key"] or options["solutions"]):
            cause = Message("The list of questions and the key are separate documents. Print one at a time.")
            raise CommandError(cause.text(options["lang"]))
        exam = _find(options["exam"])
        printed = print_to_file(options["output"], lambda: _print(exam, options), options["lang"])
        with translation.override(options["lang"]):
            warning = "" if options["questions"] else clash_warning(clashes(exam))
        if warning:
            printed["warnings"] = [*printed.get("warnings", ()), {"code": KNOWN_PROBLEM, "message": warning}]
        return {**printed, "tickets": exam.tickets.count()}

    def describe(self, result: dict[str, Any], language: str) -> str:
        return describe_printed(result, language)


def _print(exam: Exam, options: dict[str, Any]) -> bytes:
    if options["questions"]:
        return print_questions(exam)
    if options["key"] or options["solutions"]:
        return print_key(exam, solutions=options["solutions"])
    wanted = options["base_url"] and check_address(options["base_url"])
    if wanted and (kept := site_address(exam, wanted)) != wanted:
        cause = Message(
            "These approved tickets were printed with the address {address}, and a reprint keeps it. "
            "Leave out --base-url, or withdraw the approval.",
            address=kept,
        )
        raise ProblemError(cause, CANNOT_PRINT)
    return print_tickets(exam, wanted)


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
