"""Marking a submission against its variant's stored key."""

from collections.abc import Mapping
from decimal import Decimal

from django.db import transaction

from grader.coursework.models import Result, Submission
from grader.jobs.running import run
from problems.marking import mark
from problems.variants.key import key_from_json


def grade(submission_id: int) -> None:
    run(Submission.objects.select_related("variant__revision"), submission_id, work=assess, save=record)


def assess(submission: Submission) -> Result:
    """What the submission is worth now. Nothing is saved."""
    given = submission.variant.restore()
    marks = mark(given, key_from_json(submission.variant.key), submission.answers, submission.language)
    weights = {name: Decimal(str(answer.weight)) for name, answer in given.scheme.answers.items()}
    return Result(
        marks={name: marks[name].to_json() for name in submission.answers},
        shares=_shares({name: marks[name].score for name in submission.answers}, weights),
    )


@transaction.atomic
def record(submission: Submission, result: Result) -> None:
    """Makes the result the submission's current one."""
    Submission.objects.select_for_update(no_key=True).get(pk=submission.pk)
    submission.results.filter(is_current=True).update(is_current=False)
    result.submission = submission
    result.save()


def _shares(scores: Mapping[str, Decimal], weights: Mapping[str, Decimal]) -> dict[str, str]:
    whole = sum(weights.values())
    return {name: str(score * weights[name] / whole) for name, score in scores.items()}
