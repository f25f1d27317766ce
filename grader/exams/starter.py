"""The questions that ship with the product. A course gets its own copies to edit."""

from pathlib import Path

import yaml
from django.db import transaction

from grader.courses.models import Course
from grader.exams.models import Question, Topic

QUESTIONS = Path(__file__).with_name("starter_questions.yaml")


@transaction.atomic
def add_starter_questions(course: Course) -> int:
    """Adds those that the course lacks, and says how many."""
    present = set(Question.objects.filter(topic__course=course).values_list("text_ru", flat=True))
    added = 0
    for section in yaml.safe_load(QUESTIONS.read_text(encoding="utf-8")):
        for fields in section["questions"]:
            if fields["text_ru"] not in present:
                topic, _ = Topic.objects.get_or_create(course=course, title=section["topic"][course.language])
                Question.objects.create(topic=topic, **fields)
                added += 1
    return added
