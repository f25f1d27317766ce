"""The route that lists the problems which staff may set."""

from typing import Any

from django.db.models import QuerySet
from django.utils.translation import get_language
from ninja import Query, Router, Schema

from grader.api.access import Call
from grader.api.shapes import Page, Paging, replies
from problems import models as stored

router = Router(tags=["Problems"])


class Problem(Schema):
    id: int
    slug: str
    title: str
    in_library: bool


@router.get("/problems", response=replies(Page[Problem]))
def list_problems(request: Call, paging: Query[Paging]) -> Any:
    """For staff: the library's, your own, and those that your courses use."""
    return paging.page(problems_for(request), _problem)


def problems_for(request: Call) -> QuerySet[stored.Problem]:
    available = stored.Problem.objects.available_to(request.auth).distinct()
    return available if request.auth.is_staff else available.none()


def _problem(problem: stored.Problem) -> Problem:
    title = problem.title.text(get_language())
    return Problem(id=problem.pk, slug=problem.slug, title=title, in_library=problem.in_library)
