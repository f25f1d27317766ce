"""The command `sheet`, which prints a variant, or its solution, as PDF."""

from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser

from problems.errors import ProblemError
from problems.figures import draw
from problems.i18n.language import Message
from problems.management.base import VariantCommand
from problems.printing.files import check_suffix, describe_printed, print_to_file
from problems.printing.sheets import print_sheets
from problems.printing.tasks import report_lettering
from problems.variants.variant import Variant


class Command(VariantCommand):
    help = "Writes a variant's task sheet as .pdf, or its figure as .svg."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--output", required=True, type=Path, help="the .pdf or .svg file to write")
        parser.add_argument("--solution", action="store_true", help="add the worked solution to the .pdf")

    def run(self, **options: Any) -> dict[str, Any]:
        output, language = options["output"], options["lang"]
        suffix = check_suffix(output, *([".pdf"] if options["solution"] else [".pdf", ".svg"]))
        variant = self.variant(options)
        if suffix == ".svg":
            return print_to_file(output, lambda: _svg(variant, language), language)
        solutions = options["solution"]
        return print_to_file(output, lambda: print_sheets([variant], language, solutions=solutions), language)

    def describe(self, result: dict[str, Any], language: str) -> str:
        return describe_printed(result, language)


def _svg(variant: Variant, language: str) -> bytes:
    figure = draw(variant, language)
    if figure is None:
        cause = Message("the problem has no mechanism, so it has no figure. Print its sheet as .pdf.")
        raise ProblemError(cause, file=variant.problem.file)
    report_lettering(figure)
    return figure.svg.encode()
