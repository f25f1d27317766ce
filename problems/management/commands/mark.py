from typing import Any

from django.core.management.base import CommandParser

from problems.errors import INVALID_VARIANT, ProblemError
from problems.language import Message
from problems.management.base import VariantCommand
from problems.marking import mark

_VERDICTS = {"correct": Message("correct"), "wrong": Message("wrong"), "unreadable": Message("unreadable")}


class Command(VariantCommand):
    help = "Mark typed answers against one variant's key."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--answer", action="append", default=[], metavar="NAME=TEXT", help="as typed")
        self._system_language = parser.get_default("lang")
        parser.set_defaults(lang=None)

    def handle(self, *args: Any, **options: Any) -> None:
        # A verdict must not depend on the machine's locale: a comma is a decimal mark unless --lang says en.
        typed_in, printed_in = options["lang"] or "ru", options["lang"] or self._system_language
        super().handle(*args, **options | {"lang": printed_in, "typed_in": typed_in})

    def run(self, **options: Any) -> dict[str, Any]:
        variant = self.variant(options)
        typed = _typed(options["answer"])
        if not typed:
            cause = Message(
                "give at least one --answer NAME=TEXT. The problem asks for: {names}.",
                names=list(variant.scheme.answers),
            )
            raise ProblemError(cause, INVALID_VARIANT)
        marks = mark(variant, variant.key(), typed, options["typed_in"])
        return {
            "answers": {
                name: each.to_json()
                | {"score": float(each.score), "message": each.message.text(options["lang"])}
                for name, each in marks.items()
            }
        }

    def describe(self, result: dict[str, Any], language: str) -> str:
        return "\n".join(
            f"{name}: {_VERDICTS[each['verdict']].text(language)}. {each['message']}".rstrip()
            for name, each in result["answers"].items()
        )


def _typed(arguments: list[str]) -> dict[str, str]:
    typed: dict[str, str] = {}
    for argument in arguments:
        name, equals, text = argument.partition("=")
        if not equals:
            cause = Message("write an answer as NAME=TEXT, not as “{text}”.", text=argument[:60])
            raise ProblemError(cause, INVALID_VARIANT)
        if name.strip() in typed:
            raise ProblemError(Message("the answer “{name}” is given twice.", name=name), INVALID_VARIANT)
        typed[name.strip()] = text
    return typed
