"""Allocates one task's variants, solved, so that they repeat as little as the rule and the pool allow."""

import itertools
import logging
import random
from collections import Counter, defaultdict, deque
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from grader.answers.drawing import RowDraws, fingerprint
from grader.answers.pools import Source
from grader.courses.models import Student
from grader.coursework.issuing.variant_rules import by_list_number, by_record_book, seed_for
from grader.coursework.models import Task, Variant, VariantRule
from grader.jobs.models import State
from problems.definition.tolerance import Tolerance
from problems.errors import ProblemError
from problems.variants.key import key_to_json
from problems.variants.variant import Variant as ProblemVariant

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Draw:
    """A variant that has no student yet. `outcome` holds its columns: its key, or why it has none."""

    source: Source
    row: str
    seed: int
    outcome: Mapping[str, Any]

    @property
    def fingerprint(self) -> str:
        return str(self.outcome.get("fingerprint", ""))

    def as_variant(self, task: Task, student: Student) -> Variant:
        place = {"revision": self.source.revision, "scheme": self.source.scheme, "row": self.row}
        return Variant(task=task, student=student, seed=self.seed, **place, **self.outcome)


class _Cell(RowDraws):
    """One row of one scheme, with its solved draws so far, or the draw that failed."""

    def __init__(self, source: Source, row: str) -> None:
        super().__init__(source, row)
        self.found: list[Draw] = []
        self.failure: Draw | None = None

    def solved_draw(self, seed: int, tolerance: Tolerance | None) -> Draw | None:
        """A new draw, or None after a repeat or a failure. It never raises: a bad variant spoils no other."""
        revision = self.source.revision
        try:
            # As a pool fills, most draws are repeats, and need not be vetted again.
            if self.repeats_at(seed) or not (drawn := self.draw(seed, tolerance)):
                return None
            seed, given = drawn
            outcome = {"state": State.DONE, **solution_columns(given, revision.problem_id)}
            self.found.append(Draw(self.source, self.row, seed, outcome))
            return self.found[-1]
        except ProblemError as error:
            outcome = {"state": State.FAILED, "error": error.message.in_all_languages().to_json()}
        except Exception:
            logger.exception("A variant of revision %s is left to a job of its own", revision.pk)
            outcome = {"state": State.WAITING}
        self.failure, self.is_spent = Draw(self.source, self.row, seed, outcome), True
        return None


class Allocator:
    """Picks a variant for each student.

    It saves nothing, and knows the variants that the task had at first.
    """

    def __init__(self, task: Task, pool: Sequence[Source]) -> None:
        self.task, self.pool = task, pool
        self._cells = {(source, row): _Cell(source, row) for source in pool for row in source.rows}
        self._given: Counter[str] = Counter()
        self._given_in: dict[int, Counter[str]] = defaultdict(Counter)
        self._queues: dict[_Cell | None, deque[Draw]] = {}
        places: Counter[tuple[int, str, str]] = Counter()
        columns = ("fingerprint", "student__group", "revision__problem", "scheme", "row")
        for digest, group, problem, scheme, row in task.variants.values_list(*columns):
            self._note(digest, group)
            places[problem, scheme, row] += 1
        cells = list(self._cells.values())
        random.Random(seed_for(task.pk)).shuffle(cells)
        cells.sort(key=lambda cell: places[cell.source.revision.problem_id, cell.source.scheme, cell.row])
        self._unspent = deque(cells)

    def by_rule(self, student: Student) -> Variant:
        rules = self.task.assignment
        if rules.variant_rule == VariantRule.RANDOM:
            return self.at_random(student)
        if rules.variant_rule == VariantRule.LIST_NUMBER:
            return self.from_row(student, *by_list_number(self.pool, student.list_number))
        numbers = (student.record_book, student.list_number, rules.scheme_digit, rules.row_digit)
        return self.from_row(student, *by_record_book(self.pool, *numbers))

    def from_row(self, student: Student, source: Source, row: str) -> Variant:
        cell = self._cells[source, row]
        return self._give(student, self._fresh(cell, student) or self._rarest(cell, student))

    def at_random(self, student: Student) -> Variant:
        """A variant from the next row in a shuffled order.

        A row with no solution is passed over, unless all are so.
        """
        while self._unspent:
            if draw := self._fresh(self._unspent[0], student):
                self._unspent.rotate(-1)
                return self._give(student, draw)
            self._unspent.popleft()
        return self._give(student, self._rarest(None, student))

    def _fresh(self, cell: _Cell, student: Student) -> Draw | None:
        """A draw that nobody has."""
        seeds = (seed_for(self.task.pk, student.pk, attempt) for attempt in itertools.count())
        while not cell.is_spent:
            draw = cell.solved_draw(next(seeds), self.task.assignment.tolerance)
            if draw and not self._given[draw.fingerprint]:
                return draw
        return None

    def _rarest(self, cell: _Cell | None, student: Student) -> Draw:
        """The draw that the group has least, from one spent cell or from all. Equals are used in rotation."""
        cells: Iterable[_Cell] = [cell] if cell else self._cells.values()
        if cell not in self._queues:
            draws = {draw.fingerprint: draw for each in cells for draw in each.found}
            self._queues[cell] = deque(sorted(draws.values(), key=lambda draw: self._given[draw.fingerprint]))
        queue, in_group = self._queues[cell], self._given_in[student.group_id]
        if not queue:
            return next(each.failure for each in cells if each.failure)
        unseen = next((draw for draw in queue if not in_group[draw.fingerprint]), None)
        draw = unseen or min(queue, key=lambda each: in_group[each.fingerprint])
        del queue[next(index for index, each in enumerate(queue) if each is draw)]
        queue.append(draw)
        return draw

    def _give(self, student: Student, draw: Draw) -> Variant:
        self._note(draw.fingerprint, student.group_id)
        return draw.as_variant(self.task, student)

    def _note(self, digest: str, group_id: int) -> None:
        self._given[digest] += 1
        self._given_in[group_id][digest] += 1


def solution_columns(given: ProblemVariant, problem_id: int) -> dict[str, Any]:
    return {
        "parameters": given.parameters,
        "key": key_to_json(given.key()),
        "fingerprint": fingerprint(given, problem_id),
    }
