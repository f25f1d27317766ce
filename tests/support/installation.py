"""The product as real processes, with a data folder and a database of their own."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.jobs import wait_until

ROOT = Path(__file__).resolve().parents[2]
_NOT_INHERITED = ("DJANGO_", "CELERY_", "DATABASE_URL", "REDIS_URL", "ZADACHNIK_")


class Process(subprocess.Popen):
    def __init__(self, arguments, environment, log, **options):
        self.log = log
        with log.open("wb") as file:
            super().__init__(
                arguments, env=environment, cwd=ROOT, stdout=file, stderr=subprocess.STDOUT, **options
            )

    @property
    def output(self):
        return self.log.read_text(encoding="utf-8", errors="replace")

    def wait_for(self, pattern):
        def found():
            assert self.poll() is None, f"the process ended early:\n{self.output}"
            return re.search(pattern, self.output)

        return wait_until(found, seconds=120)

    def stop(self):
        self.terminate()
        try:
            self.wait(30)
        except subprocess.TimeoutExpired:
            self.kill()
            self.wait()


class Installation:
    def __init__(self, folder, **variables):
        self.folder = folder
        self.data = folder / "data"
        inherited = {name: value for name, value in os.environ.items() if not name.startswith(_NOT_INHERITED)}
        self.environment = {**inherited, "ZADACHNIK_DATA": str(self.data), "PYTHONUTF8": "1", **variables}
        self.processes = []

    def run(self, *arguments, check=True):
        """As `./run ARGUMENTS`, to its end."""
        command = [sys.executable, "manage.py", *map(str, arguments)]
        done = subprocess.run(
            command, env=self.environment, cwd=ROOT, capture_output=True, encoding="utf-8", timeout=180
        )
        assert not check or done.returncode == 0, done.stdout + done.stderr
        return done

    def python(self, code):
        """Runs code with Django set up, and returns what it printed."""
        return self.run("shell", "--no-imports", "--command", code).stdout.strip()

    def start_server(self, command="serve"):
        """The process of `serve` or `demo`, with its `address`."""
        server = self._start("manage.py", command, "--port", "0")
        server.address = server.wait_for(r"http://127\.0\.0\.1:\d+/").group()
        return server

    def start_worker(self, *options):
        worker = self._start("-m", "celery", "-A", "grader", "worker", "-c", "1", "-l", "info", *options)
        worker.wait_for(r" ready\.")
        return worker

    def _start(self, *arguments, **options):
        log = self.folder / f"process-{len(self.processes)}.log"
        self.processes.append(Process([sys.executable, *arguments], self.environment, log, **options))
        return self.processes[-1]

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        for process in reversed(self.processes):
            process.stop()
            print(process.output)  # pytest shows it if the test failed


@pytest.fixture
def installation(tmp_path):
    """On SQLite, with the embedded worker."""
    with Installation(tmp_path) as made:
        yield made


@pytest.fixture
def distributed_installation(tmp_path, postgres_url, redis_server):
    """On PostgreSQL and Redis, where `start_worker()` does the work."""
    with Installation(tmp_path, DATABASE_URL=postgres_url, REDIS_URL=redis_server.url) as made:
        yield made
