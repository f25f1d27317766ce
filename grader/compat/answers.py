"""Adapters for release 0.1's functions that showed, read and marked a `Variant` row, saved or not."""

from collections.abc import Mapping

from django.utils.safestring import SafeString

from grader.answers import reading
from grader.answers.statements import Statement, draw_statement
from grader.coursework.attempts.state import Attempt, AttemptState
from grader.coursework.issuing import statements
from grader.coursework.issuing.practice import check_practice
from grader.coursework.models import Assignment, Feedback, Practice, Submission, Task, Variant
from grader.coursework.pages import page_context
from grader.coursework.scoring.deadline_rules import DeadlineRules
from grader.exams.models import TicketItem
from problems.definition.scheme import Scheme


def echo_in(variant: Variant, name: str, text: str, language: str) -> reading.Echo:
    return reading.echo_in(variant.keyed, name, text, language)


def scheme_of(variant: Variant) -> Scheme:
    return variant.keyed.scheme


def solution_of_variant(variant: Variant, language: str) -> SafeString:
    return page_context.solution_of_variant(variant.keyed, language)


def statement_of(variant: Variant, language: str) -> Statement:
    if variant.pk is None:
        return draw_statement(variant.keyed, language)
    return statements.statement_of(variant, language)


def check(practice: Practice, typed: Mapping[str, str], language: str) -> tuple[AttemptState, dict[str, str]]:
    sent, causes = check_practice(practice, typed, language)
    submission = Submission(answers={name: each.text for name, each in sent.items()}, language=language)
    attempt = Attempt(submission, {name: each.mark for name, each in sent.items() if each.mark}, {})
    return AttemptState(
        practice.as_variant(), DeadlineRules(None, None, Feedback.DIAGNOSES), [attempt]
    ), causes


def as_variant(item: TicketItem) -> Variant:
    shared = {name: getattr(item, name) for name in ("revision", "scheme", "row", "parameters", "key")}
    return Variant(task=Task(assignment=Assignment()), **shared)
