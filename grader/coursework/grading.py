"""Marking a submission against its variant's stored key."""

from collections.abc import Mapping
from decimal import Decimal

from django.db import transaction

from grader.coursework.models import Result, Submission
from grader.jobs.running import run
from problems.marking import mark
from problems.variants.key import key_from_json


def grade(submission_id: int) -> None:
    run(
        Submission.objects.select_related("variant__revision", "variant__task__assignment"),
        submission_id,
        work=assess,
        save=record,
    )


def assess(submission: Submission) -> Result:
    """What the submission is worth now. Nothing is saved."""
    given = submission.variant.restore()
    assignment = submission.variant.task.assignment
    marks = mark(
        given,
        key_from_json(submission.variant.key),
        submission.answers,
        submission.language,
        tolerance=assignment.tolerance,
        earlier=_earlier_texts(submission),
        follow_share=assignment.follow_share,
    )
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


def _earlier_texts(submission: Submission) -> dict[str, list[tuple[str, str]]]:
    """With no feedback only the texts still in force, or each guess would be one more to follow from."""
    texts: dict[str, list[tuple[str, str]]] = {}
    for past in submission.variant.submissions.filter(number__lt=submission.number):
        for name, text in past.answers.items():
            texts.setdefault(name, []).append((text, past.language))
    if submission.is_blind:
        return {name: sent[-1:] for name, sent in texts.items() if name not in submission.answers}
    return texts


def _shares(scores: Mapping[str, Decimal], weights: Mapping[str, Decimal]) -> dict[str, str]:
    whole = sum(weights.values())
    return {name: str(score * weights[name] / whole) for name, score in scores.items()}
