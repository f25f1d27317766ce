"""The format of the backup file, a ZIP archive of

zadachnik-backup     the format's number. It comes first, so that even a truncated file is recognised
tables/NAME.jsonl    a JSON array for each row
manifest.json        the release, the migrations, the secret key, and each table's columns and checksum
"""

import hashlib
import json
import lzma
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, BinaryIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from pydantic import AwareDatetime, BaseModel, Field

from grader.backups import errors
from problems.errors import ProblemError
from problems.i18n.language import Message

FORMAT = 1
MARK = "zadachnik-backup"
MANIFEST = "manifest.json"
# A flipped bit may pass for another compression method, a password or an offset before the file's start.
_DAMAGE = (BadZipFile, zlib.error, lzma.LZMAError, EOFError, KeyError, ValueError, RuntimeError, OSError)

Row = list[Any]


class Table(BaseModel, frozen=True):
    columns: list[str]
    rows: int
    sha256: str
    # The highest id ever given out. The log and old links still name rows that were deleted.
    last_id: int


class Manifest(BaseModel, frozen=True):
    release: str
    made_at: AwareDatetime
    migrations: list[tuple[str, str]] = Field(min_length=1)
    secret_key: str = Field(min_length=1, repr=False)
    tables: dict[str, Table]

    @property
    def rows(self) -> int:
        return sum(table.rows for table in self.tables.values())

    def summary(self) -> dict[str, str | int]:
        """What the commands `backup` and `restore` report of the file."""
        return {"release": self.release, "made_at": self.made_at.isoformat(), "rows": self.rows}


@dataclass(frozen=True)
class Writer:
    archive: ZipFile

    def add_table(self, name: str, columns: list[str], rows: Iterable[Row], last_id: int) -> Table:
        digest, count = hashlib.sha256(), 0
        with self.archive.open(_member(name), "w", force_zip64=True) as member:
            for row in rows:
                line = json.dumps(row, ensure_ascii=False, separators=(",", ":")).encode() + b"\n"
                member.write(line)
                digest.update(line)
                count += 1
        return Table(columns=columns, rows=count, sha256=digest.hexdigest(), last_id=last_id)

    def add_manifest(self, manifest: Manifest) -> None:
        self.archive.writestr(MANIFEST, manifest.model_dump_json(indent=1))


@dataclass(frozen=True)
class Backup:
    path: Path
    archive: ZipFile
    manifest: Manifest

    def rows(self, table: str) -> Iterator[Row]:
        with self.archive.open(_member(table)) as member:
            yield from map(json.loads, member)


@contextmanager
def writing(file: BinaryIO) -> Iterator[Writer]:
    with ZipFile(file, "w", ZIP_DEFLATED) as archive:
        archive.writestr(MARK, f"{FORMAT}\n", ZIP_STORED)
        yield Writer(archive)


@contextmanager
def reading(path: Path) -> Iterator[Backup]:
    """Opens a backup, and checks the whole file before it gives any of it. Raises ProblemError."""
    with ExitStack() as stack:
        try:
            file = stack.enter_context(path.open("rb"))
            start = file.read(128)
        except OSError as error:
            cause = Message("Cannot read the backup {file}: {why}.", file=path, why=error.strerror)
            raise ProblemError(cause, errors.CANNOT_READ) from error
        is_ours = start.startswith(b"PK") and MARK.encode() in start
        try:
            archive = stack.enter_context(ZipFile(file))
            is_ours = is_ours or MARK in archive.namelist()
            manifest = _checked_manifest(path, archive)
        except ProblemError:
            raise
        except _DAMAGE as error:
            raise (damaged(path) if is_ours or not start else _foreign(path, start)) from error
        yield Backup(path, archive, manifest)


def damaged(path: Path) -> ProblemError:
    cause = Message(
        "The backup {file} is damaged or incomplete. Copy it again, or take another. Nothing was changed.",
        file=path,
    )
    return ProblemError(cause, errors.DAMAGED_BACKUP)


def too_new(path: Path) -> ProblemError:
    cause = Message(
        "The backup {file} was made by a newer release of Zadachnik. Upgrade this one, then restore.",
        file=path,
    )
    return ProblemError(cause, errors.NEWER_BACKUP)


def _foreign(path: Path, start: bytes) -> ProblemError:
    if start.startswith(b"SQLite format 3"):
        cause = Message(
            "{file} is an SQLite database, not a backup. To use it, put it in a new data folder "
            "as zadachnik.sqlite3.",
            file=path,
        )
    else:
        cause = Message(
            "{file} is not a backup of Zadachnik. Give the file as the command backup wrote it.", file=path
        )
    return ProblemError(cause, errors.NOT_A_BACKUP)


def _checked_manifest(path: Path, archive: ZipFile) -> Manifest:
    if int(archive.read(MARK)) > FORMAT:
        raise too_new(path)
    manifest = Manifest.model_validate_json(archive.read(MANIFEST))
    for name, table in manifest.tables.items():
        digest, count = hashlib.sha256(), 0
        with archive.open(_member(name)) as member:
            while block := member.read(1 << 20):
                digest.update(block)
                count += block.count(b"\n")
        if (digest.hexdigest(), count) != (table.sha256, table.rows):
            raise damaged(path)
    return manifest


def _member(table: str) -> str:
    return f"tables/{table}.jsonl"
