"""One process on SQLite, with the product's own lease and patience."""

import pytest

from tests.support.jobs import wait_until
from tests.support.rush import Faculty, assert_parallel_posts_are_counted_rightly, streaming


def serve(faculty):
    server = faculty.start_server()
    faculty.address = server.address
    return server


@pytest.fixture
def faculty(tmp_path):
    with Faculty(tmp_path) as made:
        made.enrol()
        yield made


def kill_if_grading(faculty, server):
    """The write lock keeps the server from finishing between the look and the kill."""
    with faculty.connect() as database:
        database.execute("BEGIN IMMEDIATE")
        if held := faculty.ids("state = 'running'"):
            server.kill()
            server.wait()
        return held


def test_the_embedded_server_keeps_the_attempt_limit_and_loses_nothing_when_killed(faculty):
    server = serve(faculty)
    assert_parallel_posts_are_counted_rightly(faculty)
    with streaming(faculty) as stream:
        held = wait_until(lambda: kill_if_grading(faculty, server), seconds=60)
        wait_until(lambda: stream.faults)
        serve(faculty)
        stream.flow()
    faculty.assert_graded_once(stream.acknowledged)
    assert held <= faculty.ids("tries = 2")
    assert faculty.query("PRAGMA integrity_check") == [("ok",)]
