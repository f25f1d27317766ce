"""Writes a printed document to the file that a command was given, and reports the result."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from problems.errors import ProblemError
from problems.figures.system_fonts import no_font_warning, unprinted_characters
from problems.i18n.language import Message

CANNOT_WRITE = "cannot-write"
NO_FONT = "no-font"


def check_suffix(path: Path, *suffixes: str) -> str:
    if path.suffix.lower() not in suffixes:
        cause = Message("the output file's name must end in: {suffixes}.", suffixes=suffixes)
        raise ProblemError(cause, CANNOT_WRITE, file=str(path))
    return path.suffix.lower()


def write_document(path: Path, content: bytes) -> None:
    try:
        path.write_bytes(content)
    except OSError as error:
        cause = Message("the file cannot be written ({reason}).", reason=error.strerror)
        raise ProblemError(cause, CANNOT_WRITE, file=str(path)) from None


def print_to_file(path: Path, make: Callable[[], bytes], language: str) -> dict[str, Any]:
    """Returns a command's result: `output`, and `warnings` if there are any."""
    with unprinted_characters() as missing:
        write_document(path, make())
    if not missing:
        return {"output": str(path)}
    warning = {"code": NO_FONT, "message": no_font_warning(missing).text(language)}
    return {"output": str(path), "warnings": [warning]}


def describe_printed(result: Mapping[str, Any], language: str) -> str:
    written = Message("Written to {file}.", file=result["output"]).text(language)
    return "\n".join([written, *(warning["message"] for warning in result.get("warnings", ()))])
