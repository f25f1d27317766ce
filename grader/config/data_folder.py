"""The folder that holds an installation's own files: its secret key and, by default, its database."""

import os
import secrets
import tempfile
from functools import cache
from pathlib import Path

import platformdirs
from django.core.exceptions import ImproperlyConfigured


def find_data_folder() -> Path:
    named = os.environ.get("ZADACHNIK_DATA")
    folder = Path(named) if named else platformdirs.user_data_path("zadachnik", appauthor=False)
    return folder.expanduser().absolute()


def create_data_folder(folder: Path) -> None:
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise SystemExit(
            f"Cannot use {folder} as the data folder: {error.strerror}. Name another in ZADACHNIK_DATA."
        ) from error


def given_secret_key() -> str:
    """The secret key from the environment, for processes that share no folder."""
    key = os.environ.get("ZADACHNIK_SECRET_KEY", "").strip()
    if key and (len(key) < 50 or len(set(key)) < 5):
        raise ImproperlyConfigured(
            "ZADACHNIK_SECRET_KEY must be at least 50 random characters. `openssl rand -hex 32` makes one."
        )
    return key


@cache
def secret_key(folder: Path) -> str:
    path = folder / "secret-key"
    if not path.exists():
        create_data_folder(folder)
        _write_once(path, secrets.token_urlsafe(48))
    key = path.read_text(encoding="ascii").strip()
    if not key:
        raise SystemExit(f"{path} is empty. Delete it to get a new key; everyone will then sign in again.")
    return key


def _write_once(path: Path, text: str) -> None:
    """Writes a file unless it exists.

    Of several processes that start together the first wins, and none sees half a file.
    """
    descriptor, name = tempfile.mkstemp(dir=path.parent)  # readable by its owner alone
    draft = Path(name)
    try:
        with os.fdopen(descriptor, "w", encoding="ascii") as file:
            file.write(text)
            file.flush()
            os.fsync(descriptor)
        os.link(draft, path)
    except FileExistsError:
        pass
    except OSError:
        # FAT and some network drives have no hard links.
        if not path.exists():
            draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
