"""The two set-ups as real processes on loopback, with the commands of `serve` and of the Compose file."""

import os
import shutil
import signal
import socket
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
HOST = "127.0.0.1"
_NOT_INHERITED = ("DJANGO_", "CELERY_", "DATABASE_URL", "REDIS_URL", "ZADACHNIK_", "PG")
_WORKER = ("-m", "celery", "-A", "grader.celery", "worker", "--without-gossip", "--without-mingle")


class Servers(ExitStack):
    """It sets this process's environment too, so that Django here opens the same database."""

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self.folder, self.port = folder, _free_port()
        self.processes: dict[str, subprocess.Popen[bytes]] = {}
        for name in [name for name in os.environ if name.startswith(_NOT_INHERITED)]:
            del os.environ[name]
        os.environ.update(
            ZADACHNIK_DATA=str(folder / "data"), DJANGO_SETTINGS_MODULE="benchmarks.rush.settings"
        )

    def start_embedded(self) -> None:
        self._start("server", sys.executable, "manage.py", "serve", "--port", self.port)
        wait_until(lambda: "Zadachnik is at" in self._log("server").read_text(), "the server")

    def start_distributed(self) -> None:
        self._start_postgres()
        port = _free_port()
        self._start("Redis", "redis-server", "--bind", HOST, "--port", port, "--save", "", cwd=self.folder)
        os.environ["REDIS_URL"] = f"redis://{HOST}:{port}/0"
        subprocess.run(
            [sys.executable, "manage.py", "prepare"], cwd=ROOT, check=True, stdout=subprocess.DEVNULL
        )
        web = ("--bind", f"{HOST}:{self.port}", "--workers", 2, "--threads", 4, "--no-control-socket")
        self._start("web", sys.executable, "-m", "gunicorn", "grader.wsgi", *web)
        self._start("grading worker", sys.executable, *_WORKER, "-Q", "grading", "--concurrency", 2)
        self._start("bulk worker", sys.executable, *_WORKER, "-Q", "bulk", "--concurrency", 1)
        self._start("sweeper", sys.executable, "manage.py", "sweep")

    def megabytes(self) -> dict[str, float]:
        """Proportional set sizes, children included, so that shared pages count once. Linux only."""
        return {name: _kilobytes(process.pid) / 1024 for name, process in self.processes.items()}

    def logged_errors(self) -> list[str]:
        lines = (line for name in self.processes for line in self._log(name).read_text().splitlines())
        return [line for line in lines if "ERROR" in line or "Traceback" in line]

    def _start_postgres(self) -> None:
        """With its default settings, so every commit is flushed to the disk."""
        found = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)
        if not found:
            raise SystemExit("PostgreSQL's initdb is not installed.")
        programs, data, port = Path(found).resolve().parent, self.folder / "postgres", _free_port()
        data.mkdir()
        owner: dict[str, Any] = {"cwd": data}
        if os.geteuid() == 0:  # PostgreSQL refuses to run as root.
            self.folder.chmod(0o711)
            shutil.chown(data, "nobody")
            owner["user"] = "nobody"
        options = ("--username=postgres", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync")
        subprocess.run([programs / "initdb", "-D", data, *options], check=True, capture_output=True, **owner)
        self._start(
            "PostgreSQL", programs / "postgres", "-D", data, "-h", HOST, "-p", port, "-k", "", **owner
        )
        wait_until(lambda: "ready to accept" in self._log("PostgreSQL").read_text(), "PostgreSQL")
        os.environ["DATABASE_URL"] = f"postgresql://postgres@{HOST}:{port}/postgres"

    def _start(self, name: str, *command: object, **options: Any) -> None:
        with self._log(name).open("wb") as log:
            process = subprocess.Popen(
                list(map(str, command)), stdout=log, stderr=log, **{"cwd": ROOT, **options}
            )
        self.processes[name] = process
        # On SIGTERM PostgreSQL would wait for this process's own connection.
        self.callback(_stop, process, signal.SIGINT if name == "PostgreSQL" else signal.SIGTERM)

    def _log(self, name: str) -> Path:
        return self.folder / f"{name}.log"


def wait_until(is_met: Callable[[], object], what: str, seconds: float = 240, pause: float = 0.2) -> None:
    end = time.monotonic() + seconds
    while not is_met():
        if time.monotonic() > end:
            raise TimeoutError(f"Waited {seconds} s for {what}.")
        time.sleep(pause)


def _stop(process: subprocess.Popen[bytes], how: signal.Signals) -> None:
    process.send_signal(how)
    try:
        process.wait(15)
    except subprocess.TimeoutExpired:
        process.kill()


def _free_port() -> int:
    with socket.create_server((HOST, 0)) as listener:
        return int(listener.getsockname()[1])


def _kilobytes(pid: int) -> int:
    with suppress(OSError):
        lines = Path(f"/proc/{pid}/smaps_rollup").read_text().splitlines()
        own = next(int(line.split()[1]) for line in lines if line.startswith("Pss:"))
        return own + sum(map(_kilobytes, _children(pid)))
    return 0


def _children(pid: int) -> Iterable[int]:
    for status in Path("/proc").glob("[0-9]*/status"):
        with suppress(OSError):
            if f"\nPPid:\t{pid}\n" in status.read_text():
                yield int(status.parent.name)
