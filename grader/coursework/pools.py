"""The problems and schemes that a task draws on."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from django.core.exceptions import ValidationError
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grader.coursework.picking import pick
from problems.errors import ProblemError
from problems.models import Problem, Revision


@dataclass(frozen=True)
class Source:
    revision: Revision
    scheme: str
    rows: Sequence[str]


def pool_of(problems: Iterable[Problem], schemes: str) -> list[Source]:
    """From the current revisions. A problem without schemes is always in. Raises ValidationError."""
    sources = [source for problem in problems for source in _sources(problem)]
    if not sources:
        raise ValidationError(_("Choose at least one problem."))
    wanted = [label.strip() for label in re.split("[,;]", schemes) if label.strip()]
    known = list(dict.fromkeys(source.scheme for source in sources if source.scheme))
    if unknown := [label for label in wanted if label not in known]:
        message = _("The chosen problems have no scheme “%(label)s”. Their schemes: %(known)s.")
        raise ValidationError(message % {"label": unknown[0], "known": ", ".join(known) or "—"})
    return [source for source in sources if not wanted or source.scheme in ("", *wanted)]


def pick_source(pool: Sequence[Source], digit: int) -> Source:
    """Labels of different problems say nothing about each other, so a mixed pool is counted through."""
    if len({source.revision.pk for source in pool}) > 1:
        return pool[digit % len(pool)]
    return pool[pick([source.scheme for source in pool], digit)]


def _sources(problem: Problem) -> list[Source]:
    revision = problem.current_revision
    try:
        schemes = revision.load().schemes
    except ProblemError as error:
        raise ValidationError(f"{problem}: {error.text(get_language())}") from error
    return [Source(revision, label, list(scheme.rows)) for label, scheme in schemes.items()]
