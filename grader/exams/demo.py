"""The demo course's exam."""

from django.db import transaction

from grader.courses.models import Course
from grader.exams.composing import compose
from grader.exams.models import Exam
from grader.exams.starter import add_starter_questions
from problems.models import Problem
from problems.revisions import sync_library

_PROBLEMS = ["crank-slider", "problem-1-0", "problem-1-1"]
_HEADING = {
    "language": "ru",
    "university": "Технический университет (образец)",
    "department": "Кафедра теоретической и прикладной механики",
    "subject": "Прикладная механика",
    "session": "Зимняя сессия",
    "ticket_count": 30,
}


@transaction.atomic
def create_demo_exam(course: Course) -> Exam:
    """An exam that is already there is left as its instructor has it."""
    exam, created = Exam.objects.get_or_create(slug="demo", defaults={"course": course, **_HEADING})
    if created:
        sync_library()
        add_starter_questions(course)
        *_, last = [exam.slots.create(position=position) for position in (1, 2, 3)]
        last.problems.set(Problem.objects.library().filter(slug__in=_PROBLEMS))
        compose(exam, seed=1)
    return exam
