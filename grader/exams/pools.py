"""What may stand in a slot of a ticket."""

import itertools
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from random import Random
from typing import Any

from grader.exams.errors import cannot_compose
from grader.exams.models import Question, Slot
from problems.errors import ProblemError
from problems.language import Message
from problems.models import Problem, Revision
from problems.variants.key import key_to_json

# A range may hold few values, so drawing gives up on new variants after this many repeats in a row.
_MAX_REPEATS = 30


@dataclass(frozen=True)
class Candidate:
    """`fields` are a TicketItem's. Two candidates of one `subject` never share a ticket."""

    identity: Hashable
    subject: Hashable
    fields: dict[str, Any]


def pool(slot: Slot, count: int, random: Random) -> list[Candidate]:
    """Raises ProblemError if it is empty, or if a variant cannot be solved."""
    if problems := list(slot.problems.all()):
        turns = itertools.zip_longest(*(_variants(problem, count, random) for problem in problems))
        variants = filter(None, itertools.chain.from_iterable(turns))
        return list(itertools.islice(variants, max(count, len(problems))))
    questions = Question.objects.filter(topic__course=slot.exam.course_id).order_by("pk")
    if topics := list(slot.topics.all()):
        questions = questions.filter(topic__in=topics)
    if not questions:
        raise cannot_compose(
            Message("There are no questions for part {place} of the ticket.", place=slot.position)
        )
    return [_question(question) for question in questions]


def _question(question: Question) -> Candidate:
    fields = {"question": question, "text": question.text.to_json(), "outline": question.outline.to_json()}
    return Candidate(question.pk, ("topic", question.topic_id), fields)


def _variants(problem: Problem, count: int, random: Random) -> Iterator[Candidate]:
    revision = problem.current_revision
    places = [(label, row) for label, scheme in revision.load().schemes.items() for row in scheme.rows]
    random.shuffle(places)
    seen: set[Hashable] = set()
    repeats = 0
    for scheme, row in itertools.cycle(places):
        candidate = _variant(revision, scheme, row, random.getrandbits(32))
        repeats = repeats + 1 if candidate.identity in seen else 0
        if not repeats:
            seen.add(candidate.identity)
            yield candidate
        if len(seen) == count or repeats > _MAX_REPEATS:
            return


def _variant(revision: Revision, scheme: str, row: str, seed: int) -> Candidate:
    try:
        variant = revision.load().variant(scheme, row, seed)
        key = key_to_json(variant.key())
    except ProblemError as error:
        raise error.at(file=revision.problem.slug) from None
    parameters = dict(variant.parameters)
    fields = {"revision": revision, "scheme": scheme, "row": row, "parameters": parameters, "key": key}
    identity = (revision.pk, scheme, tuple(sorted(parameters.items())))
    return Candidate(identity, ("problem", revision.problem_id), fields)
