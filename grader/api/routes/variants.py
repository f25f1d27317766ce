"""The routes that give a student their variants. Nothing here reads the key's values."""

from typing import Any

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from ninja import Field, Query, Router, Schema

from grader.api.access import Call
from grader.api.errors import ApiError, error_of
from grader.api.routes.assignments import Task, task_of
from grader.api.shapes import Page, Paging, replies
from grader.coursework import models
from grader.coursework.attempts.state import state_shown_to_student
from grader.coursework.issuing.statements import statement_of
from grader.coursework.pages import page_context
from grader.coursework.pages.views import replacement_notice
from grader.jobs.models import State
from problems.formulas.symbols import symbol_of
from problems.statements import given_data, given_names
from problems.variants.variant import Variant as ProblemVariant

router = Router(tags=["A student's work"])


class VariantSummary(Schema):
    id: int
    course_id: int
    course_title: str
    assignment_title: str
    task: Task
    is_ready: bool


class Given(Schema):
    name: str
    symbol_latex: str
    value: float
    unit: str


class Asked(Schema):
    name: str = Field(description="Send the answer under this name.")
    kind: str
    symbol_latex: str
    label_html: str
    unit: str
    rule: str = Field(description="How the answer is marked.")
    symbols: list[str] = Field(description="Those that a formula may use, as they are typed.")
    max_points: float


class Variant(VariantSummary):
    title: str
    statement_html: str = Field(description="Formulas are MathML.")
    figure_svg: str | None
    given: list[Given]
    asked: list[Asked]


@router.get("/variants", response=replies(Page[VariantSummary]))
def list_variants(request: Call, paging: Query[Paging]) -> Any:
    """Your own, in the assignments that have opened."""
    return paging.page(_own(request).order_by("task__assignment_id", "task__number", "pk"), _summary)


@router.get("/variants/{int:variant_id}", response=replies(Variant, 409, 410))
def get_variant(request: Call, variant_id: int) -> Any:
    variant, language = ready_variant(request, variant_id), get_language()
    statement, drawn = statement_of(variant, language), variant.restore()
    return _summary(variant) | {
        "title": variant.revision.load().title.text(language),
        "statement_html": statement.html,
        "figure_svg": statement.figure,
        "given": given_of(drawn, language),
        "asked": _asked(variant, language),
    }


def given_of(drawn: ProblemVariant, language: str) -> list[Given]:
    return [
        Given(name=name, symbol_latex=entry.symbol, value=drawn.parameters[name], unit=entry.unit)
        for name, entry in zip(given_names(drawn), given_data(drawn, language), strict=True)
    ]


def ready_variant(request: Call, variant_id: int) -> models.Variant:
    variant = _own(request).filter(pk=variant_id).first()
    if variant is None:
        if _own(request).filter(replacements__withdrawn_id=variant_id).exists():
            raise ApiError(410, "variant-replaced", replacement_notice(request))
        raise error_of(404)
    if variant.state != State.DONE:
        raise ApiError(409, "variant-not-ready", _("Your variant is not ready yet."))
    return variant


def _own(request: Call) -> QuerySet[models.Variant]:
    related = ("revision", "student", "task__assignment__course")
    return models.Variant.objects.issued_to(request.auth).select_related(*related)


def _summary(variant: models.Variant) -> dict[str, Any]:
    assignment = variant.task.assignment
    return {
        "id": variant.pk,
        "course_id": assignment.course_id,
        "course_title": assignment.course.title,
        "assignment_title": assignment.title,
        "task": task_of(variant.task),
        "is_ready": variant.state == State.DONE,
    }


def _asked(variant: models.Variant, language: str) -> list[Asked]:
    fields = page_context.fields_of(state_shown_to_student(variant, timezone.now()), language, {}, {})
    return [
        Asked(
            name=name,
            kind=answer.kind,
            symbol_latex=symbol_of(name, answer.symbol),
            label_html=field.label,
            unit=field.unit,
            rule=field.rule,
            symbols=[button.typed for button in field.buttons],
            max_points=float(round(field.points, 2)),
        )
        for (name, answer), field in zip(variant.asked.items(), fields, strict=True)
    ]
