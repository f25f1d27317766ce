"""Asks staff what to do about students who have seen a solution and can answer again."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db import transaction
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext as _

from grader.coursework.attempts.extensions import check_extension, extend
from grader.coursework.issuing.fresh_variants import fresh_for, let_keep, order_renewing, supersede
from grader.coursework.issuing.seen_solutions import SeenSolution, reopened_by
from grader.coursework.models import Assignment, Extension, Variant

FRESH, KEEP = "fresh", "keep"
NAMES_SHOWN = 30


@dataclass(frozen=True)
class Question:
    """The choice that staff must make about these cases, and the post that may hold it.

    `without_fresh` holds the variants for which no fresh one was found, where that has been tried.
    """

    cases: list[SeenSolution]
    posted: Mapping[str, Any]
    without_fresh: frozenset[Variant] = frozenset()

    @property
    def variants(self) -> list[Variant]:
        return [case.variant for case in self.cases]

    @property
    def shown(self) -> list[SeenSolution]:
        return self.cases[:NAMES_SHOWN]

    @property
    def unnamed(self) -> int:
        return len(self.cases[NAMES_SHOWN:])

    @property
    def offers_fresh(self) -> bool:
        return len(self.without_fresh) < len(self.cases)

    @property
    def stamp(self) -> str:
        """A digest of the list.

        The form sends it back, so that an answer holds only for the list that was shown.
        """
        listed = sorted((variant.pk, variant in self.without_fresh) for variant in self.variants)
        return hashlib.sha256(repr(listed).encode()).hexdigest()[:16]

    @property
    def answer(self) -> str:
        """FRESH, KEEP, or nothing while the question is still to be asked."""
        choice = self.posted.get("seen_choice")
        return choice if choice in (FRESH, KEEP) and self.posted.get("seen_stamp") == self.stamp else ""


def extend_or_ask(request: Any, assignment: Assignment, fields: Mapping[str, Any]) -> Question | None:
    """Returns the question that must be answered before anything is saved. Raises ValidationError."""
    extension = Extension(assignment=assignment, **fields)
    check_extension(assignment, extension.student, extension.deadline, extension.extra_attempts)
    cases = reopened_by(assignment, extension)
    fresh = dict(fresh_for(case.variant for case in cases))
    question = Question(cases, request.POST, frozenset(old for old, new in fresh.items() if new is None))
    if cases and not question.answer:
        return question
    given = {old: new for old, new in fresh.items() if new and question.answer == FRESH}
    with transaction.atomic():
        extend(request.user, assignment, **fields)
        if not all(supersede(request.user, old, new) for old, new in given.items()):
            raise ValidationError(_("This variant has already been changed."))
        let_keep(request.user, assignment, [old for old in fresh if old not in given])
    if given:
        messages.success(request, _("%(student)s has a new variant.") % {"student": extension.student})
    return None


def carry_out(request: Any, assignment: Assignment, variants: list[Variant], choice: str) -> None:
    """Does what staff chose: orders fresh variants, or lets the students keep theirs."""
    if choice == KEEP:
        let_keep(request.user, assignment, variants)
        return
    order_renewing(request.user, assignment, variants)
    text = _("Fresh variants are being prepared: %(count)d.") % {"count": len(variants)}
    address = reverse("admin:coursework_assignment_seen", args=[assignment.pk])
    if request.path != address:
        messages.success(request, format_html('{} <a href="{}">{}</a>', text, address, _("See how it went")))
