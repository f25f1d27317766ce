"""A PostgreSQL server of a test's own, which it may crash and start again."""

import os
import pwd
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path

import psycopg

from tests.support.jobs import wait_until
from tests.support.services import absent, free_port


def _programs():
    """Debian keeps the server's programs off the PATH."""
    on_path = shutil.which("initdb")
    found = [Path(on_path).resolve()] if on_path else sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    if not found:
        absent("PostgreSQL's initdb is not installed")
    return found[-1].parent


def _owner():
    """PostgreSQL refuses to run as root."""
    if os.geteuid() != 0:
        return {}
    account = pwd.getpwnam("nobody")
    return {"user": account.pw_uid, "group": account.pw_gid, "extra_groups": []}


class PostgresServer:
    def __init__(self):
        self.programs, self.owner, self.port = _programs(), _owner(), free_port()
        self.url = f"postgresql://postgres@127.0.0.1:{self.port}/postgres"
        self.process = None

    def __enter__(self):
        # Not under pytest's own folder, which another user cannot enter.
        self.folder = Path(tempfile.mkdtemp(prefix="zadachnik-postgres-"))
        try:
            if self.owner:
                os.chown(self.folder, self.owner["user"], self.owner["group"])
            options = ["--username=postgres", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync"]
            assert self._run("initdb", *options).wait(120) == 0
            self.start()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *exception):
        if self.process:
            self.crash()
        shutil.rmtree(self.folder)

    def start(self):
        # The computer stays up, so what was written survives without being flushed.
        self.process = self._run("postgres", "-h", "127.0.0.1", "-p", str(self.port), "-k", "", "-F")
        wait_until(self._answers, seconds=120)

    def crash(self):
        """An immediate shutdown: no checkpoint is made, and the next start replays the log."""
        self.process.send_signal(signal.SIGQUIT)
        self.process.wait(60)

    def _run(self, program, *options):
        command = [self.programs / program, "-D", self.folder / "data", *options]
        return subprocess.Popen(command, cwd=self.folder, stdout=subprocess.DEVNULL, **self.owner)

    def _answers(self):
        assert self.process.poll() is None, "PostgreSQL ended early"
        try:
            psycopg.connect(self.url, connect_timeout=5).close()
        except psycopg.OperationalError:
            return False
        return True
