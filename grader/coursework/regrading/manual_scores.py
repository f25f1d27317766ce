"""Gives and withdraws manual scores, which replace what a student's attempts earn."""

from dataclasses import replace
from decimal import Decimal

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from grader.audit import log
from grader.courses.models import User
from grader.coursework.attempts.grading import locked
from grader.coursework.attempts.state import attempt_state_of
from grader.coursework.models import Variant
from grader.coursework.scoring.changes import scores_changed
from grader.coursework.scoring.points import spell_points
from grader.jobs.models import State


@transaction.atomic
def give_score(variant: Variant, user: User, points: Decimal, comment: str) -> None:
    """Sets the variant's manual score. A repeat does nothing. Raises ValidationError."""
    variant, comment = locked(variant.pk), comment.strip()
    if variant.state != State.DONE:
        raise ValidationError(_("The variant has no key yet."))
    if not 0 <= points <= variant.task.weight:
        most = spell_points(variant.task.weight)
        raise ValidationError(_("Give a score from 0 to %(most)s.") % {"most": most})
    if not comment:
        raise ValidationError(_("Tell the student why, in a comment."))
    old = attempt_state_of(variant)
    if old.manual and (old.manual.points, old.manual.comment) == (points, comment):
        return
    variant.manual_scores.update(is_current=False)
    variant.manual_scores.create(points=points, comment=comment, author=user)
    scores_changed(pk=variant.pk)
    text = log.worded(
        lambda: (
            _("Set the score by hand: from %(before)s to %(after)s. Comment: %(comment)s")
            % {"before": spell_points(old.points), "after": spell_points(points), "comment": comment}
        )
    )
    log.record(user, variant.task.assignment.course, variant, text, before=old.points, after=points)


@transaction.atomic
def withdraw_score(variant: Variant, user: User) -> None:
    variant = locked(variant.pk)
    old = attempt_state_of(variant)
    if old.manual is None:
        return
    variant.manual_scores.update(is_current=False)
    scores_changed(pk=variant.pk)
    before, after = old.points, replace(old, manual=None).points
    text = log.worded(
        lambda: (
            _("Withdrew the manual score: from %(before)s to %(after)s.")
            % {"before": spell_points(before), "after": spell_points(after)}
        )
    )
    log.record(user, variant.task.assignment.course, variant, text, before=before, after=after)
