"""Counts how a class did at a task. Every count is of students, however many attempts each one made."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import QuerySet
from django.utils.safestring import SafeString, mark_safe

from grader.answers.fields import symbol_html
from grader.coursework.models import Variant
from grader.coursework.reports.marked_attempts import Sent, Work, problems_of, work_on
from problems import Problem
from problems.marking.diagnoses import FOLLOW_THROUGH, explanation_of, title_of
from problems.richtext import to_inline_html


@dataclass(frozen=True)
class Share:
    """Of the students who gave an answer, those who had it right at the first try, and in the end."""

    problem: str
    sign: SafeString
    label: SafeString
    answered: int
    at_once: int
    correct: int


@dataclass(frozen=True)
class Mistake:
    title: str
    lesson: str
    students: int


@dataclass(frozen=True)
class Statistics:
    """A task's counts.

    `mistakes` has the commonest first; `undiagnosed` counts students wrong for no known cause.
    """

    issued: int
    answered: int
    shares: list[Share]
    mistakes: list[Mistake]
    undiagnosed: int


def statistics_of(variants: QuerySet[Variant], language: str) -> Statistics:
    """A student who has several of the variants counts once, with the work at all of them."""
    works = [work for work in work_on(variants) if any(sent.verdict for sent in _everything(work))]
    diagnoses: dict[int | None, set[str | None]] = defaultdict(set)
    for work in works:
        diagnoses[work.student_id] |= {
            sent.diagnosis for sent in _everything(work) if sent.verdict == "wrong"
        }
    wrong = list(diagnoses.values())
    # An error that is carried on is already counted where it was made.
    codes = Counter(code for own in wrong for code in own if code and code != FOLLOW_THROUGH)
    mistakes = [
        Mistake(title_of(code).text(language), _lesson(code, language), students)
        for code, students in sorted(codes.items(), key=lambda pair: (-pair[1], pair[0]))
    ]
    shares = _shares(works, problems_of(variants), language)
    issued = variants.values("student").distinct().count()
    return Statistics(issued, len(wrong), shares, mistakes, sum(None in own for own in wrong))


def _everything(work: Work) -> list[Sent]:
    return [sent for texts in work.answers.values() for sent in texts]


def _lesson(code: str, language: str) -> str:
    try:
        return explanation_of(code).text(language)
    except KeyError:
        return ""


def _shares(works: list[Work], problems: dict[int, Problem], language: str) -> list[Share]:
    """A line for each answer. Schemes and revisions share one where they ask the same under the same name."""
    by_scheme: dict[tuple[int, str], list[Work]] = defaultdict(list)
    for work in works:
        by_scheme[work.revision_id, work.scheme].append(work)
    lines: dict[tuple[str, SafeString, SafeString], list[tuple[Work, list[Sent]]]] = defaultdict(list)
    for (revision, scheme), alike in sorted(by_scheme.items()):
        problem = problems[revision]
        for name, answer in problem.schemes[scheme].answers.items():
            label = mark_safe(to_inline_html(answer.label.text(language)))
            given = ((work, work.answers.get(name, [])) for work in alike)
            line = lines[problem.title.text(language), symbol_html(name, answer), label]
            line += [(work, texts) for work, texts in given if any(sent.verdict for sent in texts)]
    return [
        Share(*heading, *_counts(given))
        for heading, given in sorted(lines.items(), key=lambda line: line[0][0])
    ]


def _counts(given: list[tuple[Work, list[Sent]]]) -> tuple[int, int, int]:
    """The students who gave an answer, had it right at their very first try, and at any variant."""
    first: dict[int | None, list[Sent]] = {}
    for work, texts in sorted(given, key=lambda pair: pair[0].variant_id):
        first.setdefault(work.student_id, texts)
    correct = {work.student_id for work, texts in given if _is_right(texts)}
    return len(first), sum(map(_is_right_at_once, first.values())), len(correct)


def _is_right(texts: Sequence[Sent]) -> bool:
    """As in the score, an answer sent with no feedback gives way to a later one."""
    counted = [sent for sent in texts[:-1] if not sent.is_blind] + [texts[-1]]
    return any(sent.verdict == "correct" for sent in counted)


def _is_right_at_once(texts: Sequence[Sent]) -> bool:
    return texts[0].verdict == "correct" and _is_right(texts)
