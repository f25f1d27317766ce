"""What may stand in a slot of a ticket, and the copy of it that the ticket keeps."""

import itertools
import json
from collections import deque
from collections.abc import Hashable, Iterable, Iterator, Mapping
from random import Random
from typing import Any

from grader.exams.composer.hands import Candidate
from grader.exams.errors import cannot_compose
from grader.exams.models import Exam, Question, Slot, TicketItem
from problems.errors import ProblemError
from problems.language import Message
from problems.models import Problem, Revision
from problems.printing.tasks import task_data
from problems.variants.batch import Batch
from problems.variants.fragility import fragilities
from problems.variants.key import key_to_json
from problems.variants.variant import Variant

# With n draws known, one that is still unseen escapes 12·n tries about once in 160,000 times.
_MISSES_PER_DRAW = 12
_FEWEST_MISSES, _MOST_MISSES = 60, 2000


class Stock:
    """An exam's questions and variants. No variant is given out twice while a new one can be found."""

    def __init__(self, exam: Exam, seed: int, taken: Iterable[Hashable] = ()) -> None:
        self.exam, self._random, self._taken = exam, Random(seed), set(taken)
        self._questions: dict[Hashable, Question] = {}
        self._variants: dict[Hashable, tuple[Revision, Variant]] = {}
        self._fresh: dict[int, Iterator[Candidate]] = {}
        self._given: dict[int, list[Candidate]] = {}
        self._copies: dict[Hashable, dict[str, Any]] = {}

    def pool(self, slot: Slot, count: int) -> list[Candidate]:
        """All the slot's questions, or up to `count` variants. Raises ProblemError."""
        problems = list(slot.problems.order_by("pk"))
        if not problems:
            return self.questions(slot)
        self._random.shuffle(problems)
        given = [list(self._given.setdefault(problem.pk, [])) for problem in problems]
        variants = itertools.chain(_in_turn(map(self._unused, problems)), _in_turn(given))
        return list(itertools.islice(variants, count))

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
        revision = problem.current_revision
        for variant in _vetted(revision, self._random):
            identity = _identity(problem.pk, variant.scheme.label, variant.parameters)
            if identity not in self._taken:
                self._variants[identity] = revision, variant
                title = variant.problem.title.text(self.exam.language)
                candidate = Candidate(identity, ("problem", problem.pk), 0, title)
                self._given[problem.pk].append(candidate)
                yield candidate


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


def _in_turn(sources: Iterable[Iterable[Candidate]]) -> Iterator[Candidate]:
    turns = deque(map(iter, sources))
    while turns:
        if candidate := next(turns[0], None):
            turns.rotate(-1)
            yield candidate
        else:
            turns.popleft()


def _vetted(revision: Revision, random: Random) -> Iterator[Variant]:
    """Each variant that has a solution and is not fragile, once, going round the schemes and rows."""
    problem = revision.load()
    places = [(label, row) for label, scheme in problem.schemes.items() for row in scheme.rows]
    turns = deque(_variants_at(revision, *place, random) for place in random.sample(places, len(places)))
    seen: set[Hashable] = set()
    fault = None
    while turns:
        try:
            variant = next(turns[0])
        except (StopIteration, ProblemError) as end:
            fault = end if isinstance(end, ProblemError) else fault
            turns.popleft()
            continue
        turns.rotate(-1)
        if (identity := _identity(0, variant.scheme.label, variant.parameters)) not in seen:
            seen.add(identity)
            yield variant
    if fault and not seen:
        cause = Message(
            "Problem {problem} has no variant fit for an exam: {cause}",
            problem=revision.problem.slug,
            cause=fault.cause,
        )
        raise cannot_compose(cause)


def _variants_at(revision: Revision, scheme: str, row: str, random: Random) -> Iterator[Variant]:
    """Raises ProblemError at a fragile one: a draw is fragile only where hardly any other is to be had."""
    problem = revision.load()
    seen: set[Hashable] = set()
    misses = 0
    while misses < min(max(_MISSES_PER_DRAW * len(seen), _FEWEST_MISSES), _MOST_MISSES):
        variant = problem.variant(scheme, row, random.getrandbits(32))
        numbers = tuple(sorted(variant.given.items()))
        misses = misses + 1 if numbers in seen else 0
        if not misses:
            if fragility := next(fragilities(Batch(variant, {}, 1))):
                raise variant.placed(ProblemError(fragility.explain()))
            seen.add(numbers)
            yield variant
        if not variant.scheme.is_drawn:
            return
