"""What commands share: output for people or for programs, and the choice of a variant."""

import json
import os
from pathlib import Path
from typing import Any, NoReturn

from django.core.management.base import BaseCommand, CommandError, CommandParser

import problems
from problems.definition.fields import Mistake, read_decimal
from problems.errors import INVALID_VARIANT, ProblemError
from problems.i18n.language import LANGUAGES, Message
from problems.tables import read_file, read_variant_table


class JsonCommand(BaseCommand):
    """A command that can answer in JSON.

    `run` may add to `warnings`, each a dictionary with a `code` and a `message`.
    """

    requires_system_checks = []

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.warnings: list[dict[str, Any]] = []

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
        self.warnings = []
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
        self._report(result, options)
        self.stdout.write(_as_json(result) if options["json"] else self.describe(result, options["lang"]))
        if self.has_failed(result):
            raise SystemExit(1)

    def _report(self, result: dict[str, Any], options: dict[str, Any]) -> None:
        """Adds the warnings to a result for programs, and writes them to standard error for people."""
        if not self.warnings:
            return
        result["warnings"] = self.warnings
        for each in () if options["json"] else self.warnings:
            self.stderr.write(Message("Warning: {cause}", cause=each["message"]).text(options["lang"]))

    def _fail(self, code: str, message: str, status: int = 1) -> NoReturn:
        self.stdout.write(_as_json({"error": {"code": code, "message": message}}))
        raise SystemExit(status)


class VariantCommand(JsonCommand):
    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("file", help="the problem file")
        parser.add_argument("--scheme", metavar="LABEL", help="the first by default")
        parser.add_argument("--row", metavar="LABEL", help="of the variant table; the first by default")
        parser.add_argument(
            "--table", metavar="FILE", help="a variant table to use in place of the problem's own"
        )
        parser.add_argument(
            "--set", action="append", default=[], metavar="NAME=VALUE", help="in the parameter's unit"
        )
        parser.add_argument("--seed", type=int, default=0, help="for the parameters that are drawn")

    def variant(self, options: dict[str, Any]) -> problems.Variant:
        problem = problems.load(options["file"])
        values = dict(map(_setting, options["set"]))
        if options["table"] is not None:
            problem = self._with_table(problem, options, values)
        return problem.variant(options["scheme"], options["row"], options["seed"], values)

    def _with_table(
        self, problem: problems.Problem, options: dict[str, Any], values: dict[str, float]
    ) -> problems.Problem:
        """Applies a table to the chosen scheme, which keeps what it has fixed in spite of a shared table."""
        scheme, path = problem.plan(options["scheme"]).scheme, options["table"]
        shared = {name for each in problem.schemes.values() if each.table for name in each.table.columns}
        fixed = shared - set(scheme.table.columns) if scheme.table else set()
        try:
            reading = read_variant_table(read_file(path), scheme, ignored=fixed | values.keys())
            table = reading.sound_table()
        except ProblemError as error:
            raise error.at(file=Path(path).name) from None
        self.warnings += reading.warnings(scheme, options["lang"])
        return problem.with_table(table, scheme)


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
