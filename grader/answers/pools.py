"""The pool of a task or a ticket: the problems and schemes that its variants are drawn from."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from django.core.exceptions import ValidationError
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from problems.errors import ProblemError
from problems.models import Problem, Revision


@dataclass(frozen=True, eq=False)
class Source:
    """One scheme of a revision, with its rows. `is_drawn` if some of its numbers are drawn at random."""

    revision: Revision
    scheme: str
    rows: tuple[str, ...]
    is_drawn: bool


def pool_of(problems: Iterable[Problem], schemes: str) -> list[Source]:
    """The chosen schemes of the problems' current revisions. Raises ValidationError.

    A problem without schemes is always in the pool.
    """
    sources = [source for problem in problems for source in _sources(problem)]
    if not sources:
        raise ValidationError(_("Choose at least one problem."))
    chosen = _chosen(schemes)
    common = chosen.pop("", [])
    slugs = list(dict.fromkeys(_slug(source) for source in sources))
    if unknown := [slug for slug in chosen if slug not in slugs]:
        message = _("No chosen problem has the short name “%(slug)s”. Their names: %(known)s.")
        raise ValidationError(message % {"slug": unknown[0], "known": ", ".join(slugs)})
    _check_labels(common, [source for source in sources if _slug(source) not in chosen])
    for slug, labels in chosen.items():
        _check_labels(labels, [source for source in sources if _slug(source) == slug])
    return [
        source
        for source in sources
        if not (wanted := chosen.get(_slug(source), common)) or source.scheme in ("", *wanted)
    ]


def sources_of(revision: Revision) -> list[Source]:
    """One for each scheme. Raises ProblemError."""
    schemes = revision.load().schemes
    return [Source(revision, label, tuple(scheme.rows), scheme.is_drawn) for label, scheme in schemes.items()]


def _chosen(schemes: str) -> dict[str, list[str]]:
    """Labels by the problem's short name. Those that come before any name are for the other problems."""
    chosen: dict[str, list[str]] = {}
    slug = ""
    for entry in re.split("[,;]", schemes):
        name, colon, label = entry.rpartition(":")
        slug = name.strip() if colon else slug
        chosen.setdefault(slug, []).extend(filter(None, [label.strip()]))
    return chosen


def _check_labels(labels: Sequence[str], sources: Sequence[Source]) -> None:
    known = list(dict.fromkeys(source.scheme for source in sources if source.scheme))
    if unknown := [label for label in labels if label not in known]:
        message = _("The chosen problems have no scheme “%(label)s”. Their schemes: %(known)s.")
        raise ValidationError(message % {"label": unknown[0], "known": ", ".join(known) or "—"})


def _slug(source: Source) -> str:
    return source.revision.problem.slug


def _sources(problem: Problem) -> list[Source]:
    try:
        return sources_of(problem.current_revision)
    except ProblemError as error:
        raise ValidationError(f"{problem}: {error.text(get_language())}") from error
