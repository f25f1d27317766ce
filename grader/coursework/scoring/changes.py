"""The function that every change of a score ends in, and the hook on which higher parts learn of it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from django.db import transaction

from grader.coursework.models import Variant


class ScoreChange(NamedTuple):
    """A student and a task whose score may have changed. `points.points_by_variant` gives the score."""

    student_id: int
    task_id: int


# Each is called after the transaction commits, in the process that made the change, perhaps several times
# for one change. It should only order a job, since a student may be waiting. What it raises is logged.
score_listeners: list[Callable[[Sequence[ScoreChange]], object]] = []


def scores_changed(**lookups: object) -> None:
    """Tells the listeners of the variants that these field lookups select. With none it makes no query."""
    if not score_listeners:
        return
    pairs = Variant.with_superseded.filter(**lookups).values_list("student", "task")
    if changes := tuple(ScoreChange(*pair) for pair in sorted(set(pairs))):
        for listener in score_listeners:
            _tell_on_commit(listener, changes)


def _tell_on_commit(
    listener: Callable[[Sequence[ScoreChange]], object], changes: Sequence[ScoreChange]
) -> None:
    transaction.on_commit(lambda: listener(changes), robust=True)
