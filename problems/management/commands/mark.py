"""The command `mark`, which marks typed answers to one variant."""

import re
from decimal import Decimal
from typing import Any

from django.core.management.base import CommandParser

from problems.errors import INVALID_VARIANT, ProblemError
from problems.i18n.language import Message
from problems.management.base import VariantCommand
from problems.marking import mark
from problems.marking.marks import FOLLOW_SHARE

_VERDICTS = {"correct": Message("correct"), "wrong": Message("wrong"), "unreadable": Message("unreadable")}


class Command(VariantCommand):
    help = "Mark typed answers against one variant's key."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--answer", action="append", default=[], metavar="NAME=TEXT", help="as typed")
        parser.add_argument(
            "--follow-share",
            default=str(FOLLOW_SHARE),
            metavar="SHARE",
            help="the score, from 0 to 1, of an answer that follows properly from an earlier wrong one",
        )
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
        share = _share(str(options["follow_share"]))
        marks = mark(variant, variant.key(closed_forms=False), typed, options["typed_in"], follow_share=share)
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


def _share(text: str) -> Decimal:
    if not re.fullmatch(r"0|0?[.,][0-9]{1,9}|1([.,]0*)?", text):
        cause = Message("--follow-share is a number from 0 to 1, not “{text}”.", text=text[:60])
        raise ProblemError(cause, INVALID_VARIANT)
    return Decimal(text.replace(",", "."))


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
