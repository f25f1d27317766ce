"""PostgreSQL and Redis for the tests that need them."""

import os
import shutil
import socket
import subprocess
import uuid
from urllib.parse import urlsplit

import psycopg
import pytest
import redis

from tests.support.jobs import wait_until

# A test is marked by the fixtures it uses, so `-m "not browser"` and the like select rightly.
MARKED_FIXTURES = {"postgres": "postgres_server", "redis": "redis_server", "browser": "chromium"}


def pytest_configure(config):
    for marker, fixture in MARKED_FIXTURES.items():
        config.addinivalue_line("markers", f"{marker}: needs the fixture {fixture}")
    config.addinivalue_line("markers", "database: uses the suite's own database")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        for marker, fixture in MARKED_FIXTURES.items():
            if fixture in getattr(item, "fixturenames", ()):
                item.add_marker(marker)
        if item.get_closest_marker("django_db") or {"db", "transactional_db"} & set(item.fixturenames):
            item.add_marker("database")


def absent(reason):
    """Skips, except in CI, where a missing service must not pass unnoticed."""
    if os.environ.get("CI", "").lower() in {"true", "1"}:
        pytest.fail(f"{reason}, and in CI these tests must run", pytrace=False)
    pytest.skip(reason)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@pytest.fixture(scope="session")
def postgres_server():
    """The server of DATABASE_URL, or else the one on this computer."""
    url = os.environ.get("DATABASE_URL", "")
    if not url.startswith("postgres"):
        url = "postgresql://127.0.0.1:5432/postgres"
    try:
        with psycopg.connect(url, connect_timeout=3) as connection:
            query = "SELECT rolcreatedb OR rolsuper FROM pg_roles WHERE rolname = current_user"
            (may_create,) = connection.execute(query).fetchone()
    except psycopg.OperationalError as error:
        absent(f"PostgreSQL is not available (set DATABASE_URL): {str(error).splitlines()[0]}")
    if not may_create:
        absent("PostgreSQL does not let this user create databases")
    return url


@pytest.fixture
def postgres_url(postgres_server):
    """An empty database of the test's own."""
    name = f"zadachnik_test_{uuid.uuid4().hex[:12]}"
    with psycopg.connect(postgres_server, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
        parts = urlsplit(postgres_server)
        yield f"{parts.scheme}://{parts.netloc}/{name}?{parts.query}".rstrip("?")
        connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


class RedisServer:
    """A server that keeps nothing, so a test may stop it and bring it back empty."""

    def __init__(self, folder):
        self.folder = folder
        self.port = free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"

    def start(self):
        command = ["redis-server", "--bind", "127.0.0.1", "--port", str(self.port), "--save", ""]
        self.process = subprocess.Popen(command, cwd=self.folder, stdout=subprocess.DEVNULL)
        wait_until(self._answers)

    def stop(self):
        self.process.kill()
        self.process.wait()

    def _answers(self):
        try:
            with redis.Redis.from_url(self.url) as client:
                return client.ping()
        except redis.ConnectionError:
            return False


@pytest.fixture
def redis_server(tmp_path):
    if not shutil.which("redis-server"):
        absent("redis-server is not on PATH")
    server = RedisServer(tmp_path)
    server.start()
    yield server
    server.stop()
