"""Finds wrong answers that are right in a classmate's variant. No student's page may import this."""

import hashlib
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from django.core.cache import cache
from django.db.models import Count, Max, QuerySet, Sum
from django.utils.safestring import SafeString

from grader.answers.fields import symbol_html
from grader.answers.keys import spell_number
from grader.coursework.models import Result, Variant
from grader.coursework.reports.marked_attempts import Sent, Work, problems_of, work_on
from grader.coursework.reports.match_chance import Guess, Keys
from grader.jobs.models import State
from problems.definition.schema import Answer
from problems.marking import Unreadable, read_answer
from problems.marking.diagnoses import FOLLOW_THROUGH
from problems.marking.numbers.quantity import Quantity

_NAMED_CLASSMATES = 5
_REMEMBERED_SECONDS = 3600

_Key = tuple[tuple[str, float], ...]


@dataclass(frozen=True)
class Match:
    sign: SafeString
    typed: str
    attempt: int
    own_key: str
    their_key: str


@dataclass(frozen=True)
class SimilarAnswers:
    """A variant's wrong answers that fit one other key, and who has that key.

    The `classmates` of the student's group come first. `unnamed` counts those that are left out.
    """

    variant: Variant
    classmates: list[Variant]
    unnamed: int
    matches: list[Match]


@dataclass(frozen=True)
class _Finding:
    variant_id: int
    classmate_ids: list[int]
    unnamed: int
    matches: list[Match]


class _Class:
    """Who holds or has held which key of one task."""

    def __init__(self, issued: list[tuple[int, int, int, _Key]]) -> None:
        self._own = {pk: (group, key) for pk, _student, group, key in issued}
        self._held = {(student, key) for _pk, student, _group, key in issued}
        self._holders: dict[_Key, list[int]] = defaultdict(list)
        self._in_group: dict[tuple[int, _Key], list[int]] = defaultdict(list)
        for pk, _student, group, key in issued:
            self._holders[key].append(pk)
            self._in_group[group, key].append(pk)
        self._distinct = list(self._holders)
        self._keys = Keys([dict(key) for key in self._distinct])

    def finding(self, work: Work, answers: Mapping[str, Answer], language: str) -> _Finding | None:
        group, own = self._own.get(work.variant_id, (0, ()))
        guesses = _guesses(work, answers)
        fit = self._keys.best_fit(dict(own), guesses)
        if fit is None:
            return None
        theirs = self._distinct[fit.key]
        # The key of the student's own other variant needs no classmate to explain it.
        if (work.student_id, theirs) in self._held:
            return None
        matches = []
        for guess in sorted(fit.guesses, key=lambda guess: list(answers).index(guess.name)):
            answer, sent = answers[guess.name], guesses[guess]
            keys = [spell_number(dict(key)[guess.name], answer, language) for key in (own, theirs)]
            matches.append(Match(symbol_html(guess.name, answer), sent.text, sent.attempt, *keys))
        nearest = (
            self._in_group[group, theirs][:_NAMED_CLASSMATES] + self._holders[theirs][:_NAMED_CLASSMATES]
        )
        named = list(dict.fromkeys(nearest))[:_NAMED_CLASSMATES]
        return _Finding(work.variant_id, named, len(self._holders[theirs]) - len(named), matches)


def find_similar_answers(variants: QuerySet[Variant], language: str) -> list[SimilarAnswers]:
    """Each variant is compared with all others of its task, in a fixed number of queries."""
    works = [work for work in work_on(variants) if _unexplained(work)]
    problems = problems_of(variants)
    classes = _classes(variants)
    found = [
        classes[work.task_id].finding(work, problems[work.revision_id].schemes[work.scheme].answers, language)
        for work in works
        if work.task_id in classes
    ]
    return _with_names([finding for finding in found if finding])


def count_similar_answers(variants: QuerySet[Variant]) -> int:
    """The number of findings, cached until a variant is graded again or a key is added or corrected."""
    compared = Variant.with_superseded.filter(task__in=variants.values("task"), state=State.DONE)
    state = (
        list(variants.order_by("pk").values_list("pk", flat=True)),
        Result.objects.filter(submission__variant__in=variants).aggregate(Count("pk"), Max("graded_at")),
        compared.aggregate(Count("pk"), Max("issued_at"), Sum("revision")),
    )
    name = f"similar-answers-{hashlib.sha256(repr(state).encode()).hexdigest()}"
    return cache.get_or_set(name, lambda: len(find_similar_answers(variants, "en")), _REMEMBERED_SECONDS) or 0


def _unexplained(work: Work) -> list[tuple[str, Sent]]:
    return [
        (name, sent)
        for name, texts in work.answers.items()
        for sent in texts
        if sent.verdict == "wrong" and sent.diagnosis in (None, FOLLOW_THROUGH)
    ]


def _guesses(work: Work, answers: Mapping[str, Answer]) -> dict[Guess, Sent]:
    """The wrong numbers. Formulas are left out: they are written in letters, which all variants share."""
    guesses: dict[Guess, Sent] = {}
    for name, sent in _unexplained(work):
        if name not in answers or answers[name].kind != "number":
            continue
        try:
            reading = read_answer(sent.text, answers[name], sent.language)
        except Unreadable:
            continue
        if isinstance(reading, Quantity):
            guesses.setdefault(Guess(name, reading.value, sent.diagnosis == FOLLOW_THROUGH), sent)
    return guesses


def _classes(variants: QuerySet[Variant]) -> dict[int, _Class]:
    solved = Variant.with_superseded.filter(task__in=variants.values("task"), state=State.DONE).order_by("pk")
    issued: dict[int, list[tuple[int, int, int, _Key]]] = defaultdict(list)
    for pk, task, student, group, key in solved.values_list("pk", "task", "student", "student__group", "key"):
        numbers = sorted((name, part["value"]) for name, part in key.items() if "samples" not in part)
        issued[task].append((pk, student, group, tuple(numbers)))
    return {task: _Class(rows) for task, rows in issued.items()}


def _with_names(findings: list[_Finding]) -> list[SimilarAnswers]:
    wanted = {pk for finding in findings for pk in (finding.variant_id, *finding.classmate_ids)}
    variants = Variant.with_superseded.filter(pk__in=wanted).select_related(
        "student__group", "task__assignment"
    )
    by_pk = {variant.pk: variant for variant in variants.defer("key", "parameters")}
    findings = [one for one in findings if by_pk.keys() >= {one.variant_id, *one.classmate_ids}]
    return [
        SimilarAnswers(
            by_pk[one.variant_id], [by_pk[pk] for pk in one.classmate_ids], one.unnamed, one.matches
        )
        for one in findings
    ]
