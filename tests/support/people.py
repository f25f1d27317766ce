"""A course and its people. Every account made here has the password PASSWORD."""

import itertools

import pytest
from django.utils import translation

from grader.courses.membership import appoint, enrol
from grader.courses.models import Course, Group, Role, User

PASSWORD = "crank-and-slider"
_numbers = itertools.count(1)


def make_course(**fields):
    number = next(_numbers)
    return Course.objects.create(**{"slug": f"course-{number}", "title": f"Механика {number}", **fields})


def make_staff(course, role=Role.INSTRUCTOR):
    user = User.objects.create_user(f"{role}{next(_numbers)}", password=PASSWORD)
    appoint(course, user, role)
    return user


def make_group(course, name=None):
    return Group.objects.create(course=course, name=name or f"ТМ-{next(_numbers)}")


def make_student(group, last_name="Иванов", first_name="Пётр", middle_name="", record_book=None):
    record_book = record_book or f"99{next(_numbers):04}"
    student = enrol(group, last_name, first_name, middle_name, record_book=record_book)
    student.user.set_password(PASSWORD)
    student.user.save()
    return student


@pytest.fixture
def course(db):
    return make_course()


@pytest.fixture
def instructor(course):
    return make_staff(course)


@pytest.fixture
def assistant(course):
    return make_staff(course, Role.ASSISTANT)


@pytest.fixture
def group(course):
    return make_group(course)


@pytest.fixture
def student(group):
    return make_student(group)


@pytest.fixture(autouse=True)
def _forget_the_readers_language():
    """A request leaves its language active in the thread, where the next test would find it."""
    yield
    translation.deactivate()
