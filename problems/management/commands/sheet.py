from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser

from problems.errors import ProblemError
from problems.figures import draw
from problems.language import Message
from problems.management.base import VariantCommand
from problems.printing.files import check_suffix, write_document
from problems.printing.sheets import print_sheets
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
        if suffix == ".pdf":
            write_document(output, print_sheets([variant], language, solutions=options["solution"]))
        else:
            write_document(output, _svg(variant, language))
        return {"output": str(output)}

    def describe(self, result: dict[str, Any], language: str) -> str:
        return Message("Written to {file}.", file=result["output"]).text(language)


def _svg(variant: Variant, language: str) -> bytes:
    figure = draw(variant, language)
    if figure is None:
        cause = Message("the problem has no mechanism, so it has no figure. Print its sheet as .pdf.")
        raise ProblemError(cause, file=variant.problem.file)
    return figure.svg.encode()
