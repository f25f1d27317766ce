from typing import Any

from problems.language import Message, format_number
from problems.management.base import VariantCommand


class Command(VariantCommand):
    help = "Print one variant's parameters and answers."

    def run(self, **options: Any) -> dict[str, Any]:
        self._variant = variant = self.variant(options)
        answers = {name: answer.formula or answer.value for name, answer in variant.key().items()}
        return {"parameters": variant.parameters, "answers": answers}

    def describe(self, result: dict[str, Any], language: str) -> str:
        scheme = self._variant.scheme
        lines = [self._variant.problem.title.text(language)]
        for heading, section, entries in (
            (Message("Given"), "parameters", scheme.parameters),
            (Message("Answers"), "answers", scheme.answers),
        ):
            lines += ["", heading.text(language)] * bool(result[section])
            for name, value in result[section].items():
                if isinstance(value, str):
                    lines.append(f"  {name}: {value}" if "=" in value else f"  {name} = {value}")
                else:
                    unit = entries[name].unit.spell(language)
                    lines.append(f"  {name} = {format_number(value, language)} {unit}".rstrip())
        return "\n".join(lines)
