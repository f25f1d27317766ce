"""Many variants' attempts with their marks, as plain values, for what is counted across a class."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.db.models import FilteredRelation, Q, QuerySet

from grader.coursework.models import Submission, Variant
from problems import Problem
from problems.models import Revision


@dataclass(frozen=True, slots=True)
class Sent:
    """One answer of one attempt. `verdict` is empty until it is graded."""

    text: str
    language: str
    attempt: int
    is_blind: bool
    verdict: str
    diagnosis: str | None


@dataclass(frozen=True, slots=True)
class Work:
    """All that was sent for one variant: each answer's texts, oldest first."""

    variant_id: int
    task_id: int
    revision_id: int
    scheme: str
    answers: Mapping[str, list[Sent]]
    student_id: int | None = None


def work_on(variants: QuerySet[Variant]) -> list[Work]:
    """What was sent for each variant, the oldest first, in one query. One with no attempts is left out."""
    current = FilteredRelation("results", condition=Q(results__is_current=True))
    submissions = Submission.objects.filter(variant__in=variants.values("pk")).annotate(current=current)
    rows: Any = submissions.order_by("variant_id", "number").values_list(
        *("variant", "variant__task", "variant__student", "variant__revision", "variant__scheme"),
        *("answers", "current__marks", "language", "number", "is_blind"),
    )
    sent: dict[tuple[int, int, int, str, int], dict[str, list[Sent]]] = defaultdict(lambda: defaultdict(list))
    for pk, task, student, revision, scheme, texts, marks, language, number, is_blind in rows.iterator():
        for name, text in texts.items():
            mark = (marks or {}).get(name, {})
            one = Sent(text, language, number, is_blind, mark.get("verdict", ""), mark.get("diagnosis"))
            sent[pk, task, revision, scheme, student][name].append(one)
    return [Work(*variant[:4], dict(answers), variant[4]) for variant, answers in sent.items()]


def problems_of(variants: QuerySet[Variant]) -> dict[int, Problem]:
    """The variants' problems by revision, in one query."""
    revisions = Revision.objects.filter(pk__in=variants.values("revision")).order_by("pk")
    return {revision.pk: revision.load() for revision in revisions}
