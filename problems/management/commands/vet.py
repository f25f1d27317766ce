"""The command `vet`, which tries every variant of some problem files."""

from typing import Any

from django.core.management.base import CommandParser

from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.management.base import JsonCommand
from problems.vetting import Finding, Report, vet_file

# A program can read a finding for every row of a real table; a person wants a few.
_IN_FULL_FOR_PROGRAMS = 100


class Command(JsonCommand):
    help = "Try every variant of each problem file, and list its errors and warnings."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("files", nargs="+", metavar="FILE", help="a problem file")

    def run(self, **options: Any) -> dict[str, Any]:
        self._reports = [
            (file, vet_file(file, _IN_FULL_FOR_PROGRAMS) if options["json"] else vet_file(file))
            for file in options["files"]
        ]
        return {"problems": [_entry(file, report, options["lang"]) for file, report in self._reports]}

    def has_failed(self, result: dict[str, Any]) -> bool:
        return any(problem["errors"] for problem in result["problems"])

    def describe(self, result: dict[str, Any], language: str) -> str:
        lines = []
        for file, report in self._reports:
            lines.append(f"{file}: {_counts([report]).text(language)}")
            for word, findings in ((Message("error"), report.errors), (Message("warning"), report.warnings)):
                lines += [f"  {word.text(language)} [{f.fault.code}] {_text(f, language)}" for f in findings]
        counts = _counts([report for _, report in self._reports])
        total = Message("Problems: {count}, {counts}", count=len(self._reports), counts=counts)
        return "\n".join([*lines, "", total.text(language)]).encode("utf-8", "replace").decode()


def _entry(file: str, report: Report, language: str) -> dict[str, Any]:
    return {
        "file": file,
        "slug": report.slug or None,
        "schemes": report.schemes,
        "variants": report.variants,
        "errors": [_finding(each, file, language) for each in report.errors],
        "warnings": [_finding(each, file, language) for each in report.warnings],
    }


def _finding(finding: Finding, file: str, language: str) -> dict[str, Any]:
    return {
        "scheme": finding.place.scheme or None,
        "row": finding.place.row or None,
        "code": finding.fault.code,
        "line": finding.fault.line,
        "message": finding.fault.at(file=file).text(language),
    }


def _text(finding: Finding, language: str) -> str:
    """A finding without its file's name, which stands in the heading."""
    return ProblemError(finding.fault.cause, line=finding.fault.line).text(language)


def _counts(reports: list[Report]) -> Message:
    return Message(
        "schemes: {schemes}, variants: {variants}, errors: {errors}, warnings: {warnings}",
        schemes=sum(report.schemes for report in reports),
        variants=sum(report.variants for report in reports),
        errors=sum(len(report.errors) for report in reports),
        warnings=sum(len(report.warnings) for report in reports),
    )
