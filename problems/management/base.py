"""What commands share: output for people or for programs, and the choice of a variant."""

import json
import os
from argparse import ArgumentParser
from typing import Any, NoReturn

from django.core.management.base import BaseCommand, CommandError, CommandParser

import problems
from problems.definition.fields import Mistake, read_decimal
from problems.errors import INVALID_VARIANT, ProblemError
from problems.language import LANGUAGES, Message


class JsonCommand(BaseCommand):
    requires_system_checks = []

    def run(self, **options: Any) -> dict[str, Any]:
        raise NotImplementedError

    def describe(self, result: dict[str, Any], language: str) -> str:
        raise NotImplementedError

    def has_failed(self, result: dict[str, Any]) -> bool:
        return False

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--json", action="store_true", help="print one JSON object")
        parser.add_argument(
            "--lang", choices=LANGUAGES, default=_system_language(), help="language of the output"
        )

    def run_from_argv(self, argv: list[str]) -> None:
        self._wants_json = "--json" in argv
        super().run_from_argv(argv)

    def create_parser(self, prog_name: str, subcommand: str, **kwargs: Any) -> CommandParser:
        parser = super().create_parser(prog_name, subcommand, **kwargs)
        if getattr(self, "_wants_json", False):
            parser.error = lambda message: self._fail("invalid-arguments", message, status=2)  # type: ignore[method-assign]
        return parser

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            result = self.run(**options)
        except ProblemError as error:
            if options["json"]:
                self._fail(error.code, error.text(options["lang"]))
            raise CommandError(error.text(options["lang"])) from None
        except CommandError as error:
            if options["json"]:
                self._fail("invalid-arguments", str(error))
            raise
        self.stdout.write(_as_json(result) if options["json"] else self.describe(result, options["lang"]))
        if self.has_failed(result):
            raise SystemExit(1)

    def _fail(self, code: str, message: str, status: int = 1) -> NoReturn:
        self.stdout.write(_as_json({"error": {"code": code, "message": message}}))
        raise SystemExit(status)


class VariantCommand(JsonCommand):
    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        _add_variant_arguments(parser)

    def variant(self, options: dict[str, Any]) -> problems.Variant:
        problem = problems.load(options["file"])
        values = dict(map(_setting, options["set"]))
        return problem.variant(options["scheme"], options["row"], options["seed"], values)


def _add_variant_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", help="the problem file")
    parser.add_argument("--scheme", metavar="LABEL", help="the first by default")
    parser.add_argument("--row", metavar="LABEL", help="of the variant table; the first by default")
    parser.add_argument(
        "--set", action="append", default=[], metavar="NAME=VALUE", help="in the parameter's unit"
    )
    parser.add_argument("--seed", type=int, default=0, help="for the parameters that are drawn")


def _setting(text: str) -> tuple[str, float]:
    name, _, value = text.partition("=")
    try:
        return name.strip(), read_decimal(value)
    except Mistake:
        cause = Message("--set takes NAME=NUMBER, in the parameter's unit, not “{text}”.", text=text[:60])
        raise ProblemError(cause, INVALID_VARIANT) from None


def _system_language() -> str:
    locale = next(
        (os.environ[name] for name in ("LC_ALL", "LC_MESSAGES", "LANG") if os.environ.get(name)), ""
    )
    return "ru" if locale.startswith("ru") else "en"


def _as_json(result: dict[str, Any]) -> str:
    # Bytes of an argument that were no text arrive as lone surrogates, which cannot be printed.
    return json.dumps(result, ensure_ascii=False, allow_nan=False).encode("utf-8", "replace").decode()
