"""Exams whose every ticket has two shipped questions and a variant of its own, with a figure."""

import json
from collections.abc import Iterator, Sequence
from itertools import count, islice
from typing import Any

from django.core.management import call_command

from grader.courses.models import Course
from grader.exams.models import Exam, Question, Ticket, TicketItem
from grader.exams.starter import add_starter_questions
from problems.editor.revisions import sync_library
from problems.models import Problem
from problems.printing.tasks import task_data

PROBLEMS = ["compound-motion", "driving-moment", "four-bar-three-rates", "support-reactions"]


def make_exams(sizes: Sequence[int]) -> None:
    call_command("migrate", verbosity=0)
    sync_library()
    course = Course.objects.create(title="Механика", slug="mechanics")
    add_starter_questions(course)
    questions = list(Question.objects.all())
    variants = list(islice(_variants(), max(sizes)))
    for size in sizes:
        heading = {"university": "Университет", "department": "Кафедра механики", "subject": "Механика"}
        exam = Exam.objects.create(course=course, slug=f"exam-{size}", ticket_count=size, **heading)
        tickets = Ticket.objects.bulk_create(Ticket(exam=exam, number=n + 1) for n in range(size))
        items = []
        for index, ticket in enumerate(tickets):
            asked = [questions[step * index % len(questions) - step] for step in (1, 3)]
            fields = [*({"text": question.text.to_json()} for question in asked), variants[index]]
            items += [TicketItem(ticket=ticket, position=n, **each) for n, each in enumerate(fields, 1)]
        TicketItem.objects.bulk_create(items)


def _variants() -> Iterator[dict[str, Any]]:
    revisions = [Problem.objects.library().get(slug=slug).current_revision for slug in PROBLEMS]
    schemes = [(revision, label) for revision in revisions for label in revision.load().schemes]
    seen = set()
    for seed in count():
        revision, label = schemes[seed % len(schemes)]
        variant = revision.load().variant(label, None, seed)
        parameters = dict(variant.parameters)
        if (identity := (revision.pk, label, *parameters.values())) not in seen:
            seen.add(identity)
            place = {"revision": revision, "scheme": label, "row": variant.row, "parameters": parameters}
            # Composing keeps the statement and the figure with the ticket.
            yield {**place, "printed": {"ru": json.dumps(task_data(variant, "ru"))}}
