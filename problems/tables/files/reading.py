"""Tells a file's format from its content, and hands it to that format's reader."""

import re
from pathlib import Path

from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.tables.files import delimited, markup, opendocument, workbooks
from problems.tables.files.archives import ENCRYPTED, ZIP, open_archive, refusing_damage
from problems.tables.files.decoding import decode
from problems.tables.files.word.document import is_document
from problems.tables.files.word.grids import read_docx
from problems.tables.grid import Grid, refusal
from problems.tables.limits import MAX_BYTES, check_size

# The first bytes of .xls and .doc files, and of any Office file with a password.
COMPOUND = b"\xd0\xcf\x11\xe0"
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\0", b"MM\0*", b"AT&TFORM")
_FENCE = re.compile(r"^```\w*$", re.MULTILINE)

_OLD_WORD = Message("this is an old Word file (.doc or .rtf). Save it as .docx, or copy and paste the table.")
_UNKNOWN = Message("this kind of file cannot be read. Save the table as .xlsx, .docx or .csv, or paste it.")


def read_tables(content: bytes | str, name: str = "", *, with_text: bool = False) -> list[Grid]:
    """Every visible sheet or table that is not empty, and at least one. A `str` is a paste.

    `name` serves only to name the file in a ProblemError. `with_text`, a document's paragraphs are rows too,
    and a document needs no table.
    """
    try:
        check_size(len(content))
        grids = (
            _from_text(content, with_text) if isinstance(content, str) else _from_bytes(content, with_text)
        )
        if not grids:
            raise refusal(Message("there is no table here, or it is empty."))
    except ProblemError as error:
        raise error.at(file=name) from None
    return [grid.with_text() for grid in grids] if with_text else grids


def read_file(path: str | Path, *, with_text: bool = False) -> list[Grid]:
    try:
        with Path(path).open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except OSError as error:
        cause = Message("the file cannot be opened: {reason}.", reason=error.strerror)
        raise refusal(cause).at(file=str(path)) from None
    return read_tables(content, Path(path).name, with_text=with_text)


def _from_bytes(content: bytes, with_text: bool) -> list[Grid]:
    if content.startswith((b"%PDF", *_PICTURES)):
        cause = Message(
            "a PDF or a picture has no cells to read. Use the Excel or Word file that it was made from, "
            "or copy and paste the table."
        )
        raise refusal(cause)
    if content.startswith(ZIP):
        return _from_archive(content, with_text)
    return _from_compound(content) if content.startswith(COMPOUND) else _from_text(decode(content), with_text)


def _from_archive(content: bytes, with_text: bool) -> list[Grid]:
    with open_archive(content) as archive:
        names = archive.namelist()
        if "xl/workbook.xml" in names:
            return workbooks.read_xlsx(content, archive)
        if is_document(archive):
            return read_docx(content, with_lists=with_text)
        if "content.xml" not in names:
            raise refusal(_UNKNOWN)
        if "META-INF/manifest.xml" in names and b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise refusal(ENCRYPTED)
        return opendocument.read_content(archive.read("content.xml"), with_lists=with_text)


def _from_compound(content: bytes) -> list[Grid]:
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise refusal(ENCRYPTED)
    if "WordDocument".encode("utf-16-le") in content:
        raise refusal(_OLD_WORD)
    with refusing_damage():
        return workbooks.read_xls(content)


def _from_text(text: str, with_text: bool) -> list[Grid]:
    text = re.sub("\r+\n|\r", "\n", text.lstrip("\ufeff").rstrip("\x1a\0"))
    text = _FENCE.sub("", text)
    start = text.lstrip()[:2000].lower()
    if start.startswith("{\\rtf"):
        raise refusal(_OLD_WORD)
    tags = r"<(?:table|li|p|br)[\s/>]" if with_text else r"<table[\s>]"
    if start.startswith("<") and re.search(tags, text, re.IGNORECASE) and "<workbook" not in start:
        return markup.read_html(text, with_lists=with_text)
    if start.startswith(("<?xml", "<html", "<!doctype", "mime-version:")) or "\0" in text:
        raise refusal(_UNKNOWN)
    return markup.read_markdown(text) or delimited.read_delimited(text)
