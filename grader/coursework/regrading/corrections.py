"""Regrades one variant: first as a forecast for the preview, and then for good."""

from copy import copy
from dataclasses import replace
from decimal import Decimal
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from grader.audit import log
from grader.coursework.attempts import grading
from grader.coursework.attempts.grading import Rules
from grader.coursework.attempts.state import AttemptState, attempt_of, attempt_state_of
from grader.coursework.models import Correction, Regrade, Result, Variant
from grader.coursework.regrading.new_keys import key_under
from grader.coursework.regrading.wrong_keys import fault_in_key
from grader.coursework.scoring.points import spell_points
from grader.jobs.models import State
from grader.jobs.running import PermanentFailure, in_all_languages
from problems.errors import ProblemError
from problems.models import Revision

# By revision, issued revision, scheme and parameters: classmates share rows of a table.
Keys = dict[tuple[int, int, str, str], dict[str, Any]]


def forecast(
    regrade: Regrade,
    variant: Variant,
    revision: Revision,
    keys: Keys,
    regraded: dict[int, AttemptState] | None = None,
) -> Correction:
    """The correction that the regrade would make. Nothing is saved.

    `regraded` collects the forecast states of superseded variants, by id. They are regraded before their
    successors, whose forecasts therefore start from them.
    """
    regraded = {} if regraded is None else regraded
    correction = Correction(
        regrade=regrade,
        variant=variant,
        parameters=variant.parameters,
        old_revision=variant.revision,
        new_revision=revision,
        old_key=variant.key,
        new_key=variant.key,
    )
    try:
        is_ordered = str(variant.revision.problem_id) in regrade.revisions
        correction.new_key = _new_key(variant, revision, keys, is_ordered=is_ordered)
        state = _with_regraded_predecessors(attempt_state_of(variant), regraded)
        new, _results = _reckon(correction, state, Rules.from_json(regrade.rules))
        if variant.superseded_at:
            regraded[variant.pk] = new
    except PermanentFailure as failure:
        correction.obstacle = failure.cause.to_json()
    except ProblemError as error:
        correction.obstacle = error.message.in_all_languages().to_json()
    correction.shown_before, correction.shown_after = correction.before, correction.after
    return correction


@transaction.atomic
def apply(regrade: Regrade, correction_id: int, variant_id: int) -> None:
    """Applies the correction, at most once. Attempts graded since the preview are regraded with the rest."""
    try:
        variant = grading.locked(variant_id)
    except Variant.DoesNotExist:
        return
    correction = Correction.objects.get(pk=correction_id)
    if correction.applied_at or correction.obstacle:
        return
    previewed = (correction.old_revision_id, correction.old_key, correction.parameters)
    if (variant.revision_id, variant.key, variant.parameters) != previewed:
        cause = in_all_languages(gettext_noop("The variant has changed since the preview."))
        correction.obstacle = cause.to_json()
        correction.save()
        return
    state = attempt_state_of(variant)
    _new, results = _reckon(correction, state, Rules.from_json(regrade.rules))
    Variant.with_superseded.filter(pk=variant_id).update(
        revision=correction.new_revision, key=correction.new_key
    )
    for attempt in state.attempts:
        result = results.get(attempt.submission.pk)
        if result and attempt_of(attempt.submission, result) != attempt:
            grading.record(attempt.submission, result)
    correction.applied_at = timezone.now()
    correction.save()
    if correction.before != correction.after:
        _log(regrade, correction, variant)


def _new_key(variant: Variant, revision: Revision, keys: Keys, *, is_ordered: bool) -> dict[str, Any]:
    """The key under this revision.

    The variant's own gives a new one only if `is_ordered` and the old is wrong.
    """
    if variant.state != State.DONE:
        raise PermanentFailure(in_all_languages(gettext_noop("The variant has no key yet.")))
    if revision.pk == variant.revision_id and not (is_ordered and fault_in_key(variant.keyed)):
        return dict(variant.key)
    same = (revision.pk, variant.revision_id, variant.scheme, repr(sorted(variant.parameters.items())))
    if same not in keys:
        keys[same] = key_under(revision, variant)
    return keys[same]


def _with_regraded_predecessors(state: AttemptState, regraded: dict[int, AttemptState]) -> AttemptState:
    if (earlier := state.earlier) is None:
        return state
    return replace(
        state, earlier=regraded.get(earlier.variant.pk) or _with_regraded_predecessors(earlier, regraded)
    )


def _reckon(
    correction: Correction, old: AttemptState, rules: Rules
) -> tuple[AttemptState, dict[int, Result]]:
    """Fills in the correction's outcome. Returns the new state and each graded submission's new result."""
    corrected = copy(old.variant)
    corrected.revision, corrected.key = correction.new_revision, correction.new_key
    results = {}
    for submission in (attempt.submission for attempt in old.attempts if attempt.marks):
        shown = correction.results.get(str(submission.pk))
        result = Result(**shown) if shown else grading.assess_against(submission, corrected, rules)
        correction.results[str(submission.pk)] = {"marks": result.marks, "shares": result.shares}
        results[submission.pk] = result
    attempts = [attempt_of(past.submission, results.get(past.submission.pk)) for past in old.attempts]
    new = replace(old, variant=corrected, attempts=attempts)
    correction.before, correction.after = old.points, new.points
    correction.changes_marks = _outcomes(old) != _outcomes(new)
    correction.has_manual_score = old.manual is not None
    # No extension reopens a superseded variant.
    is_current = old.variant.superseded_at is None
    correction.strands = is_current and bool(old.solved - new.solved) and bool(new.obstacle(timezone.now()))
    return new, results


def _outcomes(state: AttemptState) -> list[dict[str, tuple[str, Decimal]]]:
    return [
        {name: (mark.verdict, Decimal(attempt.shares[name])) for name, mark in attempt.marks.items()}
        for attempt in state.attempts
    ]


def _log(regrade: Regrade, correction: Correction, variant: Variant) -> None:
    before, after = correction.before, correction.after
    text = log.worded(
        lambda: (
            _("A regrade changed the score from %(before)s to %(after)s.")
            % {"before": spell_points(before), "after": spell_points(after)}
        )
    )
    course = variant.task.assignment.course
    log.record(regrade.confirmed_by, course, variant, text, regrade=regrade.pk, before=before, after=after)
