"""Opens the zip archives that .xlsx, .docx and OpenDocument files are, and refuses damaged or huge ones."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from zipfile import ZipFile

from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.tables.grid import refusal
from problems.tables.limits import check_unpacked_size

ZIP = b"PK\x03\x04"
ENCRYPTED = Message("the file is protected by a password. Save a copy without one.")
_DAMAGED = Message("the file is damaged. Open it in Excel or Word, and save it again as .xlsx or .docx.")


@contextmanager
def refusing_damage() -> Iterator[None]:
    """Turns whatever a library raises into a ProblemError: a damaged file brings errors of every kind."""
    try:
        yield
    except (ProblemError, ImportError):
        raise
    except Exception as error:
        raise refusal(ENCRYPTED if re.search("encrypted|password", str(error)) else _DAMAGED) from error


@contextmanager
def open_archive(content: bytes) -> Iterator[ZipFile]:
    """The archive, once it is known to unpack within the limit. An error in the block counts as damage."""
    with refusing_damage(), ZipFile(io.BytesIO(content)) as archive:
        check_unpacked_size(sum(member.file_size for member in archive.infolist()))
        # A member that is longer than it claims to be fails this test, before any library unpacks it.
        if archive.testzip():
            raise refusal(_DAMAGED)
        yield archive
