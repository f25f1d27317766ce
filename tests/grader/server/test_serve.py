import json
import re
import socket
from concurrent.futures import ThreadPoolExecutor, wait
from types import SimpleNamespace
from urllib.request import ProxyHandler, build_opener

import pytest
from django.core.management import CommandError, call_command
from django.db import OperationalError, connection
from waitress.adjustments import Adjustments

from grader.server.waitress_loop import Channel
from tests.support.jobs import wait_until

fetch = build_opener(ProxyHandler({})).open

IMPORTS = """
from django.utils import timezone
from grader.jobs.publishing import publish
from tests.support.sample_job.models import Doubling
"""


def with_sample_job(installation):
    installation.environment["DJANGO_SETTINGS_MODULE"] = "tests.support.sample_job.settings"
    installation.run("migrate", "--run-syncdb")


def results(installation):
    return installation.python(IMPORTS + "print(*Doubling.objects.values_list('doubled', flat=True))")


def test_serve_turns_an_empty_folder_into_a_working_site(installation):
    server = installation.start_server()
    assert json.load(fetch(server.address + "healthz"))["status"] == "ok"
    page = fetch(server.address + "sign-in/").read().decode()
    assert "Задачник" in page
    linked = re.findall(r'"/static/([^"]+)"', page)
    assert any("htmx" in name for name in linked)
    for name in [*linked, "admin/css/base.css", "problems/maths.woff2"]:
        assert fetch(f"{server.address}static/{name}").read()
    server.stop()
    assert server.returncode == 0
    assert not any(word in server.output for word in ["Traceback", "Warning", "WARNING", "ERROR"])
    assert (installation.data / "secret-key").stat().st_mode & 0o077 == 0


def test_serve_finishes_the_work_left_by_its_last_run(installation):
    with_sample_job(installation)
    installation.python(IMPORTS + "Doubling.objects.create(state='running', stale_at=timezone.now())")
    installation.start_server()
    wait_until(lambda: results(installation) == "42", seconds=60)


def test_a_separate_worker_takes_jobs_from_redis(distributed_installation):
    with_sample_job(distributed_installation)
    distributed_installation.python(IMPORTS + "publish(Doubling.objects.create())")
    distributed_installation.start_worker().wait_for("succeeded")
    assert results(distributed_installation) == "42"


def test_the_server_waits_for_a_thread_that_is_sending_instead_of_spinning():
    ours, theirs = socket.socketpair()
    with ours, theirs, ThreadPoolExecutor(1) as main_loop:
        channel = Channel(SimpleNamespace(active_channels={}), ours, None, Adjustments(), map={})
        with channel.outbuf_lock:
            channel.total_outbufs_len = 100
            asked = main_loop.submit(channel.writable)
            assert not wait([asked], timeout=0.1).done
            channel.total_outbufs_len = 0
        assert not asked.result()


def test_a_busy_port_is_named():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        with pytest.raises(CommandError, match=f"port {port}: another program"):
            call_command("serve", port=port)


@pytest.mark.parametrize("port", ["65536", "http", "-1", "²"])
def test_a_bad_port_is_refused(port):
    with pytest.raises(CommandError, match="is not a port"):
        call_command("serve", f"--port={port}")


def test_health_reports_a_lost_database(client, db):
    def refuse(*arguments):
        raise OperationalError("connection lost")

    with connection.execute_wrapper(refuse):
        response = client.get("/healthz")
    assert (response.status_code, response.json()) == (503, {"status": "database-unavailable"})
