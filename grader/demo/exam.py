"""The demo course's exam."""

from django.db import transaction

from grader.courses.models import Course
from grader.demo.sitting import add_demo_sitting
from grader.exams.approving import approve
from grader.exams.composer.candidates import contents
from grader.exams.composer.composition import compose_selections
from grader.exams.composing import holders, make_draft, store
from grader.exams.models import Exam, Question
from grader.exams.pools import Stock
from grader.exams.starter import add_starter_questions
from problems.editor.revisions import sync_library
from problems.models import Problem

_SEED = 1
_PROBLEMS = ["problem-1-0", "problem-1-1", "problem-1-2", "problem-1-3"]
_REAL_NUMBER = 18
_REAL_QUESTIONS = ["two-freedom-oscillations", "three-angular-velocities"]
_REAL_PROBLEM = "d-30-18"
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
    """Makes the demo's exam. One that is already there is left as its instructor has it."""
    exam, created = Exam.objects.get_or_create(slug="demo", defaults={"course": course, **_HEADING})
    if created:
        sync_library()
        add_starter_questions(course)
        _compose_round_the_real_ticket(exam)
        approve(exam)
        add_demo_sitting(exam)
    return exam


def _compose_round_the_real_ticket(exam: Exam) -> None:
    slots = [exam.slots.create(position=position) for position in (1, 2, 3)]
    stock, library = Stock(exam, _SEED), Problem.objects.library()
    bank = Question.objects.filter(topic__course=exam.course)
    slots[-1].problems.set(library.filter(slug=_REAL_PROBLEM))
    real = (*(stock.offer(bank.get(code=code)) for code in _REAL_QUESTIONS), *stock.pool(slots[-1], 1))
    slots[-1].problems.add(*library.filter(slug__in=_PROBLEMS))
    # The pools are larger than the set, so use stays even when the real ticket's parts are used once.
    others = exam.ticket_count - 1
    pools = [
        [each for each in stock.pool(slot, others) if each.identity not in contents(real)] for slot in slots
    ]
    selections = compose_selections(pools, others, _SEED)
    selections.insert(_REAL_NUMBER - 1, real)
    store(exam, make_draft(stock, slots, holders(exam), selections))
