"""The questions that ship with the product. A course gets its own copies to edit."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml
from django.db import transaction

from grader.courses.models import Course
from grader.courses.search import fold
from grader.exams.models import Question, Topic

QUESTIONS = Path(__file__).with_name("starter_questions.yaml")


@transaction.atomic
def add_starter_questions(course: Course) -> int:
    """Adds those that the course lacks, and says how many. Edited ones stay as they are."""
    Course.objects.select_for_update().get(pk=course.pk)
    present = list(Question.objects.filter(topic__course=course))
    codes = {question.code for question in present}
    texts = {fold(text) for question in present for text in (question.text_ru, question.text_en)}
    added = 0
    for section in _sections():
        for fields in section["questions"]:
            if fields["code"] not in codes and not texts & {fold(fields["text_ru"]), fold(fields["text_en"])}:
                Question.objects.create(topic=_topic(course, section), **fields)
                added += 1
    return added


@cache
def _sections() -> Any:
    return yaml.safe_load(QUESTIONS.read_text(encoding="utf-8"))


def _topic(course: Course, section: dict[str, Any]) -> Topic:
    """The course's topic for a section.

    One that was renamed is known by the shipped questions still in it.
    """
    codes = [fields["code"] for fields in section["questions"]]
    title = section["topic"][course.language]
    return (
        course.topics.filter(title=title).first()
        or course.topics.filter(questions__code__in=codes).first()
        or course.topics.create(title=title)
    )
