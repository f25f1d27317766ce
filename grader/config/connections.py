"""DATABASE_URL and REDIS_URL, checked. An error never repeats the address, which may hold a password."""

import os
from pathlib import Path
from typing import Any

import dj_database_url
from django.core.exceptions import ImproperlyConfigured

_SQLITE = "django.db.backends.sqlite3"
_OPTIONS: dict[str, dict[str, Any]] = {
    _SQLITE: {
        # A transaction that reads first and writes later would fail as locked instead of waiting.
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        # FULL: a submission that was acknowledged survives a power cut. On macOS that also takes
        # fullfsync, since a plain fsync leaves the data in the drive's cache. Other systems ignore it.
        "init_command": "PRAGMA fullfsync=ON; PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    },
    # The threshold lets the server keep the plans of jobs.prepared_queries. No other query is prepared.
    "django.db.backends.postgresql": {"connect_timeout": 5, "prepare_threshold": 1},
}


def find_database(data_folder: Path) -> dict[str, Any]:
    url = os.environ.get("DATABASE_URL", "").strip()
    embedded: dict[str, Any] = {"ENGINE": _SQLITE, "NAME": data_folder / "zadachnik.sqlite3"}
    database = _parse(url) if url else embedded
    options = {**_OPTIONS[database["ENGINE"]], **database.get("OPTIONS", {})}
    return {**database, "OPTIONS": options, "CONN_MAX_AGE": 300, "CONN_HEALTH_CHECKS": True}


def find_redis_url() -> str:
    url = os.environ.get("REDIS_URL", "").strip()
    # Celery would take anything else for the address of another kind of broker.
    if url and not url.startswith(("redis://", "rediss://", "redis+socket://")):
        raise ImproperlyConfigured("REDIS_URL must look like redis://HOST:6379/0, or be left unset.")
    return url


def _parse(url: str) -> dict[str, Any]:
    try:
        database: dict[str, Any] = dict(dj_database_url.parse(url))
    except ValueError:
        database = {}
    # Each thread would get an in-memory database of its own, and all of it would be lost at exit.
    if database.get("ENGINE") not in _OPTIONS or database["NAME"] in ("", ":memory:"):
        raise ImproperlyConfigured(
            "DATABASE_URL must look like postgresql://USER:PASSWORD@HOST:5432/NAME or sqlite:///FILE, "
            "or be left unset. Percent-encode any signs in the password."
        )
    return database
