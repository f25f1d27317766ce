"""Making a backup."""

import tomllib
from importlib import metadata
from itertools import count
from pathlib import Path

from django.conf import settings
from django.db import connection
from django.utils import timezone

from grader.backups import archive, engines, rows, schema
from grader.backups.errors import INVALID_OUTPUT, NO_INSTALLATION, database_errors_explained
from grader.backups.files import private_file
from problems.errors import ProblemError
from problems.i18n.language import Message


def back_up(output: Path) -> archive.Manifest:
    """Backs up an installation, which may be in use. Raises ProblemError."""
    with database_errors_explained(), engines.snapshot():
        return write_backup(output)


def write_backup(output: Path) -> archive.Manifest:
    """Writes a backup, for a caller whose transaction already holds the data still."""
    migrations = schema.applied_migrations()
    if not migrations:
        cause = Message(
            "There is nothing to back up: the database is not set up. Check ZADACHNIK_DATA and DATABASE_URL."
        )
        raise ProblemError(cause, NO_INSTALLATION)
    try:
        with private_file(_checked(output)) as file, archive.writing(file) as writer:
            return _write(writer, migrations)
    except OSError as error:
        raise _not_saved(output, error.strerror) from error


def automatic_path(occasion: str) -> Path:
    """A new name in the data folder, for a backup that nobody asked for by name."""
    folder: Path = settings.DATA_FOLDER / "backups"
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise _not_saved(folder, error.strerror) from error
    stem = f"{occasion}-{timezone.now():%Y%m%d-%H%M%S}"
    paths = (folder / (f"{stem}-{number}.zip" if number else f"{stem}.zip") for number in count())
    return next(path for path in paths if not path.exists())


def _write(writer: archive.Writer, migrations: list[schema.Migration]) -> archive.Manifest:
    made_at = timezone.now()
    tables = {
        name: writer.add_table(name, rows.columns_of(model), rows.read(model), engines.last_id(model))
        for name, model in sorted(schema.tables_after(migrations).items())
    }
    manifest = archive.Manifest(
        release=_release(),
        made_at=made_at,
        migrations=migrations,
        secret_key=str(settings.SECRET_KEY),
        tables=tables,
    )
    writer.add_manifest(manifest)
    return manifest


def _checked(output: Path) -> Path:
    path = output.expanduser().resolve()
    own = [settings.DATA_FOLDER / "secret-key"]
    if engines.is_embedded():
        own += [Path(f"{connection.settings_dict['NAME']}{suffix}") for suffix in ("", "-wal", "-shm")]
    if path in map(Path.resolve, own):
        raise _not_saved(output, Message("this file is a part of the installation"))
    if path.exists() and not path.is_file():
        raise _not_saved(output, Message("give the name of a file, not of a folder or a device"))
    return path


def _not_saved(output: Path, why: object) -> ProblemError:
    cause = Message("The backup was not saved as {file}: {why}.", file=output, why=why)
    return ProblemError(cause, INVALID_OUTPUT)


def _release() -> str:
    project = Path(__file__).parents[2] / "pyproject.toml"
    # A checkout runs without being installed.
    if project.is_file():
        return str(tomllib.loads(project.read_text(encoding="utf-8"))["project"]["version"])
    return metadata.version("zadachnik")
