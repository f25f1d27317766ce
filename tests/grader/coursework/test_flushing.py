from contextlib import suppress

import pytest
from django.db import connection

from grader.coursework import grading
from tests.support.coursework import send

# https://www.sqlite.org/pragma.html#pragma_synchronous
NORMAL, FULL = 1, 2

pytestmark = pytest.mark.skipif(connection.vendor != "sqlite", reason="PostgreSQL flushes every commit")


def level():
    with connection.cursor() as cursor:
        return cursor.execute("PRAGMA synchronous").fetchone()[0]


@pytest.mark.parametrize("fault", [None, ZeroDivisionError, KeyboardInterrupt])
def test_only_grading_goes_unflushed_however_it_ends(transactional_db, variant, monkeypatch, fault):
    assess, seen = grading.assess, []

    def watched(submission):
        seen.append(level())
        if fault:
            raise fault
        return assess(submission)

    monkeypatch.setattr(grading, "assess", watched)
    submission = send(variant, vA="2.37")
    seen.append(level())
    with suppress(KeyboardInterrupt):
        grading.grade(submission.pk)
    assert [*seen, level()] == [FULL, NORMAL, FULL]
