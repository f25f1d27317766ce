import pytest

from tests.support.coursework import issue_now, make_assignment
from tests.support.people import make_student


@pytest.fixture
def student(group):
    """Scheme 0, row 7."""
    return make_student(group, record_book="002607")


@pytest.fixture
def assignment(group):
    return make_assignment(group, attempt_limit=3)


@pytest.fixture
def variant(assignment, student):
    issue_now(assignment)
    return student.variants.get()


@pytest.fixture
def client(client):
    client.cookies["django_language"] = "en"
    return client
