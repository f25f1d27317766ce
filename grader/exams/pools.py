"""The candidates for each slot of a ticket, and the copy of one that the ticket keeps."""

import itertools
import json
from collections.abc import Hashable, Iterable, Iterator, Mapping
from functools import cached_property
from random import Random
from typing import Any

from grader.answers.drawing import round_robin
from grader.answers.overlap import Known
from grader.coursework.issuing.known_variants import Holder, homework_of
from grader.exams.composer.candidates import Candidate
from grader.exams.models import Exam, Question, Slot, TicketItem
from grader.exams.ticket_variants import TicketVariants
from problems.models import Problem, Revision
from problems.printing.tasks import task_data
from problems.variants.key import key_to_json
from problems.variants.variant import Variant


class Stock:
    """An exam's questions and variants. No variant is given out twice while a new one can be found.

    One that students know from homework is given out only if a slot has no other.
    """

    def __init__(self, exam: Exam, seed: int, taken: Iterable[Hashable] = ()) -> None:
        self.exam, self._random, self._taken = exam, Random(seed), set(taken)
        self._questions: dict[Hashable, Question] = {}
        self._variants: dict[Hashable, tuple[Revision, Variant]] = {}
        self._sources: dict[Problem, tuple[Revision, TicketVariants]] = {}
        self._fresh: dict[int, Iterator[Candidate]] = {}
        self._given: dict[int, list[Candidate]] = {}
        self._copies: dict[Hashable, dict[str, Any]] = {}

    def pool(self, slot: Slot, count: int, *, unknown_only: bool = False) -> list[Candidate]:
        """All the slot's questions, or up to `count` variants. Raises ProblemError."""
        problems = list(slot.problems.order_by("pk"))
        if not problems:
            return self.questions(slot)
        self._random.shuffle(problems)
        given = [list(self._given.setdefault(problem.pk, [])) for problem in problems]
        variants = itertools.chain(round_robin(map(self._unused, problems)), round_robin(given))
        if (found := list(itertools.islice(variants, count))) or unknown_only:
            return found
        known = (self._offered(problem, self._source(problem)[1].least_known()) for problem in problems)
        return list(itertools.islice(round_robin(known), count))

    def used_in_homework(self) -> list[str]:
        """The titles of the problems of which some variant was passed over."""
        problems = (
            problem for problem, (_revision, source) in self._sources.items() if source.has_passed_over
        )
        return sorted(problem.title.text(self.exam.language) for problem in problems)

    def questions(self, slot: Slot) -> list[Candidate]:
        found = Question.objects.filter(topic__course=self.exam.course_id).select_related("topic")
        if topics := list(slot.topics.all()):
            found = found.filter(topic__in=topics)
        return [self.offer(question) for question in found.order_by("pk")]

    def offer(self, question: Question) -> Candidate:
        self._questions[question.pk] = question
        return Candidate(question.pk, ("topic", question.topic_id), question.difficulty, question.topic.title)

    def question(self, candidate: Candidate) -> Question:
        return self._questions[candidate.identity]

    def copy(self, candidate: Candidate) -> dict[str, Any]:
        """The fields of a TicketItem."""
        identity = candidate.identity
        if identity not in self._copies:
            self._copies[identity] = (
                question_copy(self._questions[identity])
                if identity in self._questions
                else _variant_copy(*self._variants[identity], self.exam.language)
            )
        return self._copies[identity]

    def _unused(self, problem: Problem) -> Iterator[Candidate]:
        return self._fresh.setdefault(problem.pk, self._drawn(problem))

    def _drawn(self, problem: Problem) -> Iterator[Candidate]:
        for candidate in self._offered(problem, self._source(problem)[1].unknown()):
            self._given[problem.pk].append(candidate)
            yield candidate

    @cached_property
    def _homework(self) -> Known[Holder]:
        return homework_of(self.exam.course_id)

    def _source(self, problem: Problem) -> tuple[Revision, TicketVariants]:
        if problem not in self._sources:
            revision = problem.current_revision
            self._sources[problem] = revision, TicketVariants(revision, self._homework, self._random)
        return self._sources[problem]

    def _offered(self, problem: Problem, variants: Iterator[Variant]) -> Iterator[Candidate]:
        revision = self._source(problem)[0]
        for variant in variants:
            identity = _identity(problem.pk, variant.scheme.label, variant.parameters)
            if identity not in self._taken:
                self._variants[identity] = revision, variant
                title = variant.problem.title.text(self.exam.language)
                yield Candidate(identity, ("problem", problem.pk), 0, title)


def held(item: TicketItem) -> Candidate:
    """What a ticket already holds. A question deleted from the bank is known by its words."""
    if item.revision:
        problem = item.revision.problem_id
        return Candidate(_identity(problem, item.scheme, item.parameters), ("problem", problem))
    if item.question:
        return Candidate(item.question.pk, ("topic", item.question.topic_id), item.difficulty)
    words = json.dumps(item.text, sort_keys=True)
    return Candidate(words, words, item.difficulty)


def question_copy(question: Question) -> dict[str, Any]:
    texts = {"text": question.text.to_json(), "outline": question.outline.to_json()}
    return {"question": question, "difficulty": question.difficulty, **texts}


def printed_copy(variant: Variant, language: str) -> dict[str, str]:
    return {language: json.dumps(task_data(variant, language), ensure_ascii=False)}


def _variant_copy(revision: Revision, variant: Variant, language: str) -> dict[str, Any]:
    return {
        "revision": revision,
        "scheme": variant.scheme.label,
        "row": variant.row,
        "parameters": variant.parameters,
        "key": key_to_json(variant.key()),
        "printed": printed_copy(variant, language),
    }


def _identity(problem_id: int, scheme: str, parameters: Mapping[str, float]) -> Hashable:
    return problem_id, scheme, tuple(sorted(parameters.items()))
