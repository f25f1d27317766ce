"""The command `solve`, which gives one variant's data and key."""

from typing import Any

from django.core.management.base import CommandParser

from problems.i18n.language import Message, format_number
from problems.management.base import VariantCommand
from problems.management.structure import describe_structure, structure_of


class Command(VariantCommand):
    help = "Print one variant's parameters and answers."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--structure", action="store_true", help="add the mobility and the Assur groups")

    def run(self, **options: Any) -> dict[str, Any]:
        self._variant = variant = self.variant(options)
        answers = {name: answer.formula or answer.value for name, answer in variant.key().items()}
        structure = {"structure": structure_of(variant)} if options["structure"] else {}
        return {"parameters": variant.parameters, "answers": answers, **structure}

    def describe(self, result: dict[str, Any], language: str) -> str:
        scheme = self._variant.scheme
        lines = [self._variant.problem.title.text(language)]
        for heading, section, entries in (
            (Message("Given"), "parameters", scheme.parameters),
            (Message("Answers"), "answers", scheme.answers),
        ):
            if result[section]:
                lines += ["", heading.text(language)]
            for name, value in result[section].items():
                if isinstance(value, str):
                    lines.append(f"  {name}: {value}" if "=" in value else f"  {name} = {value}")
                else:
                    unit = entries[name].unit.spell(language)
                    gap = "" if unit in ("", "°") else " "
                    lines.append(f"  {name} = {format_number(value, language)}{gap}{unit}")
        if "structure" in result:
            lines += ["", *describe_structure(result["structure"], language)]
        return "\n".join(lines)
