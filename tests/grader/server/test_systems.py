"""The embedded server under the limits of other systems, and started twice at once."""

import json
import resource
import select
import socket
import sqlite3
import sys
from contextlib import ExitStack, closing
from urllib.parse import urlsplit
from urllib.request import ProxyHandler, build_opener

import pytest
from django.db import connection

from grader.server.open_files import connection_limit
from problems.resources import LIBRARY

fetch = build_opener(ProxyHandler({})).open

# What Python lacks on Windows. Libraries that look at the platform itself are loaded first.
AS_ON_WINDOWS = """
import select, sys, celery.worker, celery.concurrency.thread, waitress.server
from grader.server import open_files
for name in ("fcntl", "resource", "pwd", "grp", "termios"):
    sys.modules[name] = None
open_files.sys = type("sys", (), {"platform": "win32"})
del select.poll
def limited(*lists, real=select.select):
    if max(map(len, lists[:3])) > 512:
        raise ValueError("too many file descriptors in select()")
    return real(*lists)
select.select = limited
"""
WITH_256_FILES = "import resource; resource.setrlimit(resource.RLIMIT_NOFILE, (256, 256))"


def launch(installation, *command, setup=""):
    return installation._start("-c", f"{setup}\nfrom grader.cli import main; main()", *command)


def address_of(server):
    return server.wait_for(r"http://127\.0\.0\.1:\d+/").group()


def health(address):
    return json.load(fetch(address + "healthz", timeout=60))["status"]


def test_first_starts_on_one_folder_take_turns_and_each_holds_a_crowd_within_its_systems_limit(installation):
    crowds = {WITH_256_FILES: 300, AS_ON_WINDOWS: 600}
    servers = [launch(installation, "serve", "--port", "0", setup=setup) for setup in crowds]
    others = [launch(installation, command) for command in ("prepare", "migrate")]
    addresses = [address_of(server) for server in servers]
    assert [process.wait(120) for process in others] == [0, 0]
    with closing(sqlite3.connect(installation.data / "zadachnik.sqlite3")) as database:
        (revisions,) = database.execute("SELECT count(*) FROM problems_revision").fetchone()
    assert revisions == len(list(LIBRARY.glob("*.yaml")))

    for server, address, crowd in zip(servers, addresses, crowds.values(), strict=True):
        with ExitStack() as held:
            for _ in range(crowd):
                held.enter_context(socket.create_connection(("127.0.0.1", urlsplit(address).port)))
            # The crowd stays, and says nothing.
            assert health(address) == "ok"
        server.stop()
        assert server.returncode == 0
        assert "Traceback" not in server.output


@pytest.mark.parametrize(
    ("soft", "hard", "has_poll", "raised_to", "connections"),
    [
        (256, resource.RLIM_INFINITY, True, 2048, 900),
        (256, resource.RLIM_INFINITY, False, 1024, 900),
        (256, 512, True, 512, 448),
        (1024, 1024, True, 1024, 900),
        (65536, 65536, True, 65536, 900),
    ],
)
def test_the_limit_of_open_files_is_raised_as_far_as_allowed(
    monkeypatch, soft, hard, has_poll, raised_to, connections
):
    limits = [soft, hard]
    monkeypatch.setattr(resource, "getrlimit", lambda kind: tuple(limits))
    monkeypatch.setattr(resource, "setrlimit", lambda kind, new: limits.__setitem__(slice(2), new))
    if not has_poll:
        monkeypatch.delattr(select, "poll")
    assert (connection_limit(), limits) == (connections, [raised_to, hard])


def test_a_limit_that_cannot_be_raised_is_kept_to(monkeypatch):
    def refuse(kind, new):
        raise ValueError("current limit exceeds maximum limit")

    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.setattr(resource, "getrlimit", lambda kind: (256, resource.RLIM_INFINITY))
    monkeypatch.setattr(resource, "setrlimit", refuse)
    assert connection_limit() == 192


def test_sqlite_is_told_to_flush_the_drives_own_cache(db):
    if connection.vendor != "sqlite":
        pytest.skip("the suite runs on PostgreSQL")
    assert connection.cursor().execute("PRAGMA fullfsync").fetchone() == (1,)
