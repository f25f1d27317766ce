import pytest

from grader.exams.models import Exam, Question, Topic
from problems.editor.revisions import save_problem
from problems.models import Problem
from tests.support.wheel import WHEEL


@pytest.fixture
def exam(course, instructor):
    """Two tickets, each with the course's only question and a row of the wheel's table."""
    topic = Topic.objects.create(course=course, title="Пары")
    Question.objects.create(topic=topic, text_ru="Что такое пара?", outline_ru="Подвижное соединение.")
    exam = Exam.objects.create(
        course=course,
        slug="winter",
        university="Университет",
        department="Кафедра",
        subject="ТММ",
        ticket_count=2,
    )
    exam.slots.create(position=1)
    exam.slots.create(position=2).problems.add(save_problem(WHEEL, Problem(owner=instructor)).problem)
    return exam
