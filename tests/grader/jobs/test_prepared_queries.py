"""Django's own queries are the oracle."""

import uuid
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import IntegrityError, connection, models, transaction
from django.utils import timezone

from grader.courses.models import Group
from grader.coursework.models import Submission, Variant
from grader.jobs.prepared_queries import Prepared, PreparedUpdate, Slot, insert
from tests.support.coursework import issue_now, make_assignment
from tests.support.people import make_student

AWKWARD = "'; -- 100% %s %(p0)s :p0 ?"


@pytest.fixture
def variant(group):
    make_student(group)
    issue_now(make_assignment(group, deadline=timezone.now(), tolerance_percent="2.5"))
    return Variant.objects.get()


def columns(instance):
    return {field.attname: getattr(instance, field.attname) for field in instance._meta.concrete_fields}


def attempt(variant):
    details = {"answers": {"vA": AWKWARD}, "submitted_at": timezone.now(), "form_key": uuid.uuid4()}
    return Submission(variant=variant, number=1, language="ru", **details)


def test_a_row_and_its_relatives_come_as_django_gives_them(variant, django_assert_num_queries):
    query = Prepared(
        lambda: Variant.objects.select_related("task__assignment", "revision__author").filter(pk=Slot("pk"))
    )
    expected = [columns(variant), columns(variant.task.assignment), None]
    for _ in range(4):  # PostgreSQL keeps the plan after the first few.
        with django_assert_num_queries(1):
            found = query.get(pk=variant.pk)
            assert [columns(found), columns(found.task.assignment), found.revision.author] == expected
    with pytest.raises(Variant.DoesNotExist):
        query.get(pk=variant.pk + 1)


def test_a_column_left_out_is_loaded_on_demand_and_saving_keeps_the_rest(variant):
    found = Prepared(lambda: Variant.objects.only("row")).get()
    assert found.key == variant.key
    found.row = "changed"
    found.save()
    assert columns(Variant.objects.get()) == columns(variant) | {"row": "changed"}


def test_text_stays_a_value_and_every_call_reads_the_database(group):
    name = Slot("name", models.CharField())
    named = Prepared(lambda: Group.objects.filter(name=name).exclude(name__startswith="%").values_list("pk"))
    rename = PreparedUpdate(lambda: Group.objects.filter(pk=Slot("pk")), name=name)
    assert named.rows(name=AWKWARD) == []
    assert [rename.run(pk=pk, name=AWKWARD) for pk in (group.pk, group.pk + 1)] == [1, 0]
    assert [tuple(row) for row in named.rows(name=AWKWARD)] == [(group.pk,)]
    assert Group.objects.get().name == AWKWARD


def test_an_inserted_row_is_stored_whole_and_constraints_hold(variant):
    insert(sent := attempt(variant))
    assert columns(Submission.objects.get()) == columns(sent)
    with pytest.raises(TypeError, match="never changes"):
        sent.save()
    with pytest.raises(IntegrityError), transaction.atomic():
        insert(attempt(variant))


def test_threads_share_a_query_but_not_its_values(transactional_db, variant):
    query = Prepared(lambda: Variant.objects.filter(pk=Slot("pk")))

    def is_found(pk):
        try:
            return query.first(pk=pk) is not None
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(is_found, [variant.pk, 0] * 20)) == [True, False] * 20
