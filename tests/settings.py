"""The product's settings, with data that belongs to this run alone.

The suite uses SQLite, or PostgreSQL when DATABASE_URL is set. For REDIS_URL, see `embedded_worker`.
"""

import atexit
import shutil
import tempfile
import uuid
from pathlib import Path

from grader.settings import *  # noqa: F403
from grader.settings import DATABASES, INSTALLED_APPS

INSTALLED_APPS = [*INSTALLED_APPS, "tests.support.sample_job"]

DATA_FOLDER = Path(tempfile.mkdtemp(prefix="zadachnik-tests-"))
atexit.register(shutil.rmtree, DATA_FOLDER, ignore_errors=True)

SECRET_KEY = uuid.uuid4().hex
PASSWORD_HASHERS = [
    "django.contrib.auth.hashers.MD5PasswordHasher",
    "django.contrib.auth.hashers.PBKDF2PasswordHasher",
]
# Tests that need Redis start their own, so that runs never take each other's messages.
REDIS_URL = ""
# Spares each test client a scan of all static files.
WHITENOISE_AUTOREFRESH = True

_database = DATABASES["default"]
# A connection that a finished thread kept open would stop the test database from being dropped.
_database["CONN_MAX_AGE"] = 0
if _database["ENGINE"].endswith("sqlite3"):
    # A file, as in the product: threads share an in-memory database under different locking rules.
    _database["NAME"] = str(DATA_FOLDER / "unused.sqlite3")
    _database["TEST"] = {"NAME": str(DATA_FOLDER / "tests.sqlite3")}
else:
    _database["TEST"] = {"NAME": f"zadachnik_test_{uuid.uuid4().hex[:12]}"}
