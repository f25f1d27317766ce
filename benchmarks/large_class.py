"""Courses of any size, written straight into the database: six tasks, and two graded attempts at each."""

import math
import random
import uuid
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from django.core.management import call_command
from django.db import transaction
from django.test import Client
from django.utils import timezone

from grader.courses.membership import appoint
from grader.courses.models import Course, Group, Student, User
from grader.coursework.models import Result, Submission, Task, Variant
from grader.jobs.models import State
from problems.editor.revisions import save_problem
from problems.marking import Mark
from problems.models import Problem, Revision

TASKS = 6
GROUP_SIZE = 25
_PROBLEM = """
format: 1
slug: two-numbers
title: Two numbers
statement: Find x and y.
parameters:
  a: {value: 1}
answers:
  x: {formula: a}
  y: {formula: 2*a}
"""


@dataclass(frozen=True)
class LargeClass:
    """A course as its signed-in instructor sees it."""

    size: int
    course: Course
    task: Task
    client: Client

    @classmethod
    def of_sizes(cls, sizes: Iterable[int]) -> list["LargeClass"]:
        call_command("migrate", verbosity=0)
        revision = save_problem(_PROBLEM, Problem())
        return [cls._of_size(size, revision) for size in sizes]

    @classmethod
    @transaction.atomic
    def _of_size(cls, size: int, revision: Revision) -> "LargeClass":
        course = Course.objects.create(title=f"{size} students", slug=f"class-{size}")
        now = timezone.now()
        assignment = course.assignments.create(title="РГР 1", issued_at=now, deadline=now)
        tasks = [assignment.tasks.create(number=number + 1) for number in range(TASKS)]
        _add_work(add_students(course, size), tasks, revision)
        client = Client(headers={"host": "localhost"})
        client.force_login(appoint(course, User.objects.create(username=f"instructor-{size}")).user)
        return cls(size, course, tasks[0], client)

    def fetch(self, page: str) -> bytes:
        address = f"/admin/coursework/gradebook/{self.course.pk}/{page.format(task=self.task.pk)}"
        response = self.client.get(address)
        assert response.status_code == 200, (address, response.status_code)
        return response.getvalue()


def add_students(course: Course, size: int) -> list[Student]:
    groups = Group.objects.bulk_create(
        Group(course=course, name=f"ТМ-{n}") for n in range(math.ceil(size / GROUP_SIZE))
    )
    users = User.objects.bulk_create(User(username=f"{course.slug}-{n}") for n in range(size))
    return Student.objects.bulk_create(
        Student(
            group=groups[n // GROUP_SIZE],
            user=user,
            last_name="Фёдоров" if n % 2 else "Иванов",
            record_book=f"{n:06}",
            list_number=n % GROUP_SIZE + 1,
        )
        for n, user in enumerate(users)
    )


def _add_work(students: list[Student], tasks: list[Task], revision: Revision) -> None:
    chance = random.Random(1)
    variants = Variant.objects.bulk_create(
        Variant(
            task=task,
            student=student,
            revision=revision,
            scheme=next(iter(revision.load().schemes)),
            seed=0,
            state=State.DONE,
            key={name: {"value": chance.lognormvariate(1, 1)} for name in "xy"},
        )
        for task in tasks
        for student in students
    )
    submissions = Submission.objects.bulk_create(
        Submission(
            variant=variant,
            number=number,
            answers={name: f"{chance.lognormvariate(1, 1):.4g}" for name in "xy"},
            language="en",
            submitted_at=timezone.now(),
            form_key=uuid.uuid4(),
            state=State.DONE,
        )
        for variant in variants
        for number in (1, 2)
    )
    Result.objects.bulk_create(_result(submission, chance) for submission in submissions)


def _result(submission: Submission, chance: random.Random) -> Result:
    scores = {name: Decimal(chance.random() < 0.8) for name in submission.answers}
    return Result(
        submission=submission,
        marks={
            name: Mark("correct" if score else "wrong", score).to_json() for name, score in scores.items()
        },
        shares={name: str(score / 2) for name, score in scores.items()},
    )
