"""Writing a printed document where a command was told to."""

from pathlib import Path

from problems.errors import ProblemError
from problems.language import Message

CANNOT_WRITE = "cannot-write"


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
