"""Works out what an import will do to a course's question bank, and does it."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.db import transaction
from django.utils.translation import gettext as _
from django.utils.translation import override

from grader.courses.models import Course
from grader.courses.search import fold
from grader.exams.importing.entries import TEXTS, Entry
from grader.exams.importing.wording import identity
from grader.exams.models import Question, Topic


@dataclass(frozen=True)
class Step:
    """What the import does with one question.

    `question` is as it will be saved, and `changes` names the fields of an old one that will differ.
    """

    question: Question
    is_new: bool
    changes: list[str]


def general_topic(course: Course) -> str:
    """The topic of questions that have none, in the course's language."""
    with override(course.language):
        return _("General questions")


def plan_import(course: Course, entries: Sequence[Entry], usual_topic: str) -> list[Step]:
    """A step for each entry, with nothing saved. A question is known by its wording, in either language."""
    topics = {fold(topic.title): topic for topic in course.topics.all()}
    bank = Question.objects.filter(topic__course=course).select_related("topic").order_by("-pk")
    known = {identity(text): each for each in bank for text in (each.text_ru, each.text_en) if text}
    steps = []
    for entry in entries:
        old = known.get(identity(entry.text_ru)) or known.get(identity(entry.text_en))
        question = old or Question()
        changes = _fill(question, entry)
        if title := entry.topic or ("" if old else usual_topic):
            topic = topics.setdefault(fold(title), Topic(course=course, title=title))
            if not old or topic.pk != old.topic_id:
                question.topic = topic
                changes.append("topic")
        steps.append(Step(question, not old, changes if old else []))
    return steps


@transaction.atomic
def import_questions(course: Course, entries: Sequence[Entry], usual_topic: str) -> list[Step]:
    # The lock makes a double click find the questions that the first click has added.
    Course.objects.select_for_update().get(pk=course.pk)
    steps = plan_import(course, entries, usual_topic)
    for step in steps:
        if step.is_new or step.changes:
            if step.question.topic.pk is None:
                step.question.topic.save()
            step.question.save()
    return steps


def count_steps(steps: Sequence[Step]) -> tuple[int, int]:
    """How many questions are added, and how many changed."""
    return sum(step.is_new for step in steps), sum(bool(step.changes) for step in steps)


def _fill(question: Question, entry: Entry) -> list[str]:
    changes = [
        name
        for name in TEXTS
        if getattr(entry, name) and identity(getattr(entry, name)) != identity(getattr(question, name))
    ]
    if entry.difficulty not in (None, question.difficulty):
        changes.append("difficulty")
    for name in changes:
        setattr(question, name, getattr(entry, name))
    return changes
