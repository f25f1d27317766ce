import psycopg

from tests.support.jobs import wait_until

ISSUE = """
from django.core.management import call_command
from grader.coursework.issuing.orders import order_issuing
from tests.support.coursework import make_assignment
from tests.support.people import make_course, make_group, make_student
call_command("migrate", verbosity=0)
order_issuing(make_assignment(make_student(make_group(make_course()), record_book="07").group))
"""
ANSWER = """
from grader.coursework.models import Variant
from tests.support.coursework import send
send(Variant.objects.get(), vA="2.37", aA="5")
"""


def test_a_celery_worker_on_redis_and_postgresql_solves_and_grades(distributed_installation, postgres_url):
    with psycopg.connect(postgres_url, autocommit=True) as database:

        def first(query):
            return database.execute(query).fetchone()

        distributed_installation.python(ISSUE)
        assert first("SELECT state FROM coursework_issuing") == ("waiting",)
        distributed_installation.start_worker()
        (parameters,) = wait_until(
            lambda: first("SELECT parameters FROM coursework_variant WHERE state = 'done'")
        )
        distributed_installation.python(ANSWER)
        (marks,) = wait_until(lambda: first("SELECT marks FROM coursework_result"))
    assert parameters == {"r": 0.79, "w": 3}
    assert {name: mark["verdict"] for name, mark in marks.items()} == {"vA": "correct", "aA": "wrong"}
