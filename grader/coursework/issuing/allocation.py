"""Dealing one task's variants, solved, so that they repeat as little as the rule and the pool allow."""

import hashlib
import json
import logging
import random
from collections import Counter, defaultdict, deque
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from grader.courses.models import Student
from grader.coursework.issuing.pools import Source
from grader.coursework.issuing.variant_rules import by_list_number, by_record_book, seed_for
from grader.coursework.models import Task, Variant, VariantRule
from grader.jobs.models import State
from problems.definition.tolerance import Tolerance
from problems.errors import ProblemError
from problems.variants.drawing import first_draw
from problems.variants.key import key_to_json
from problems.variants.variant import Variant as ProblemVariant
from problems.vetting import fit_variant

logger = logging.getLogger(__name__)

# With n draws known, one that is still unseen escapes 12·n tries about once in 160,000 times.
_MISSES_PER_DRAW = 12
_FEWEST_MISSES, _MOST_MISSES = 60, 2000


@dataclass(frozen=True)
class Draw:
    """`outcome` holds the variant's columns: its key, or why it has none."""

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


@dataclass(eq=False)
class _Cell:
    """One row of one scheme, and the distinct draws found in it so far."""

    source: Source
    row: str
    found: dict[str, Draw] = field(default_factory=dict)
    failure: Draw | None = None
    is_spent: bool = False


class Allocator:
    """It writes nothing, and knows the variants that the task had when it was made."""

    def __init__(self, task: Task, pool: Sequence[Source]) -> None:
        self.task, self.pool = task, pool
        self._cells = {(source, row): _Cell(source, row) for source in pool for row in source.rows}
        self._given: Counter[str] = Counter()
        self._given_in: dict[int, Counter[str]] = defaultdict(Counter)
        self._decks: dict[_Cell | None, deque[Draw]] = {}
        places: Counter[tuple[int, str, str]] = Counter()
        columns = ("fingerprint", "student__group", "revision__problem", "scheme", "row")
        for fingerprint, group, problem, scheme, row in task.variants.values_list(*columns):
            self._note(fingerprint, group)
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
        """A row with no solution is passed over, unless all are so."""
        while self._unspent:
            if draw := self._fresh(self._unspent[0], student):
                self._unspent.rotate(-1)
                return self._give(student, draw)
            self._unspent.popleft()
        return self._give(student, self._rarest(None, student))

    def _fresh(self, cell: _Cell, student: Student) -> Draw | None:
        """A draw that nobody has."""
        tries = min(max(_MISSES_PER_DRAW * len(cell.found), _FEWEST_MISSES), _MOST_MISSES)
        misses = attempt = 0
        while not cell.is_spent:
            draw = _drawn(cell, seed_for(self.task.pk, student.pk, attempt), self.task.assignment.tolerance)
            if not draw.fingerprint:
                cell.failure, cell.is_spent = draw, True
                return None
            misses = misses + 1 if draw.fingerprint in cell.found else 0
            cell.found.setdefault(draw.fingerprint, draw)
            tries = min(max(tries, _MISSES_PER_DRAW * len(cell.found)), _MOST_MISSES)
            cell.is_spent = misses >= tries or not cell.source.is_drawn
            if not self._given[draw.fingerprint]:
                return draw
            attempt += 1
        return None

    def _rarest(self, cell: _Cell | None, student: Student) -> Draw:
        """Of a spent cell, or of them all: the next round the deck that the group has least."""
        cells: Iterable[_Cell] = [cell] if cell else self._cells.values()
        if cell not in self._decks:
            draws = {key: draw for each in cells for key, draw in each.found.items()}
            self._decks[cell] = deque(sorted(draws.values(), key=lambda draw: self._given[draw.fingerprint]))
        deck, in_group = self._decks[cell], self._given_in[student.group_id]
        if not deck:
            return next(each.failure for each in cells if each.failure)
        unseen = next((draw for draw in deck if not in_group[draw.fingerprint]), None)
        draw = unseen or min(deck, key=lambda each: in_group[each.fingerprint])
        del deck[next(index for index, each in enumerate(deck) if each is draw)]
        deck.append(draw)
        return draw

    def _give(self, student: Student, draw: Draw) -> Variant:
        self._note(draw.fingerprint, student.group_id)
        return draw.as_variant(self.task, student)

    def _note(self, fingerprint: str, group_id: int) -> None:
        self._given[fingerprint] += 1
        self._given_in[group_id][fingerprint] += 1


def solution_columns(given: ProblemVariant, problem_id: int) -> dict[str, Any]:
    return {
        "parameters": given.parameters,
        "key": key_to_json(given.key()),
        "fingerprint": _fingerprint(given, problem_id),
    }


def _fingerprint(given: ProblemVariant, problem_id: int) -> str:
    numbers = sorted((name, float(value)) for name, value in given.given.items())
    return hashlib.sha256(json.dumps([problem_id, given.scheme.label, numbers]).encode()).hexdigest()[:32]


def _drawn(cell: _Cell, seed: int, tolerance: Tolerance | None) -> Draw:
    """From this seed or, if its variant is unfit, from another. Never raises.

    One bad variant must spoil no other.
    """
    revision = cell.source.revision
    try:
        problem, place = revision.load(), (cell.source.scheme or None, cell.row or None)
        # As a pool fills, most draws are repeats, and need not be vetted again.
        first = first_draw(problem.undrawn(*place), seed)
        if known := cell.found.get(_fingerprint(first, revision.problem_id)):
            return known
        seed, given = fit_variant(problem, *place, seed, tolerance)
        if known := cell.found.get(_fingerprint(given, revision.problem_id)):
            return known
        outcome = {"state": State.DONE, **solution_columns(given, revision.problem_id)}
    except ProblemError as error:
        outcome = {"state": State.FAILED, "error": error.message.in_all_languages().to_json()}
    except Exception:
        logger.exception("A variant of revision %s is left to a job of its own", revision.pk)
        outcome = {"state": State.WAITING}
    return Draw(cell.source, cell.row, seed, outcome)
