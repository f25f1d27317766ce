"""Finds the students who can still earn points with a variant whose solution they have seen."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import datetime

from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from grader.answers.overlap import may_overlap
from grader.coursework.attempts.state import AttemptState, attempt_of, attempt_states_of
from grader.coursework.issuing.known_variants import compared, homework_of, settings_of
from grader.coursework.models import Assignment, Extension, Regrade, Renewal, Result, Variant, Viewing
from grader.coursework.scoring.deadline_rules import DeadlineRules, deadline_rules_under, last_deadline
from grader.jobs.models import State


@dataclass(frozen=True)
class SeenSolution:
    """A variant whose solution its student may know, and the viewing that shows it.

    `viewing` is of this variant, of the student's own with the same answers, or of a classmate's.
    """

    variant: Variant
    viewing: Viewing

    @property
    def cause(self) -> str:
        seen = self.viewing.variant
        if seen.student_id != self.variant.student_id:
            return _("has the same variant as %(student)s, to whom its solution was open") % {
                "student": seen.student
            }
        if self.viewing.seen_at is None:
            text = _("may have seen the solution: it was open before viewings were recorded")
        else:
            when = seen.task.assignment.course.format_time(self.viewing.seen_at)
            text = _("saw the solution on %(when)s") % {"when": when}
        return text if seen.pk == self.variant.pk else f"{text} ({seen.task.assignment}, {seen.task})"


def note_viewing(variant: Variant, now: datetime) -> None:
    """Records that the solution was opened. Call it before a student is sent a solution or a key."""
    viewing, _is_new = Viewing.objects.get_or_create(variant=variant, defaults={"seen_at": now})
    if viewing.seen_at is None:
        Viewing.objects.filter(pk=viewing.pk).update(seen_at=now)


def undecided(assignment: Assignment) -> list[SeenSolution]:
    """The cases of students who can answer now, less those about which staff have decided."""
    now, rules = timezone.now(), deadline_rules_under(assignment, assignment.extensions.all())
    if (end := last_deadline(assignment)) and now > end:
        return []
    variants = _suspects(assignment).exclude(renewal__in=[Renewal.DECLINED, Renewal.ORDERED])
    return _seen_among(
        assignment, [s.variant for s in attempt_states_of(variants, rules) if _can_earn(s, now)]
    )


def reopened_by(assignment: Assignment, extension: Extension | None = None) -> list[SeenSolution]:
    """The cases that would get more time or attempts by the assignment's unsaved edits or this extension."""
    now, stored = timezone.now(), Assignment.objects.select_related("course").get(pk=assignment.pk)
    extensions = {each.student_id: each for each in stored.extensions.all()}
    before = deadline_rules_under(stored, extensions.values())
    variants = _suspects(stored, with_classmates=True).exclude(renewal=Renewal.ORDERED)
    if extension:
        extensions[extension.student_id] = extension
        variants = variants.filter(student=extension.student_id)
    gaining, reopened = [], []
    for state in attempt_states_of(variants, deadline_rules_under(assignment, extensions.values())):
        old = replace(state, terms=before(state.variant.student_id))
        if _can_earn(state, now) and _gives_more(state.terms, old.terms):
            gaining.append(state.variant)
            if not _can_earn(old, now):
                reopened.append(state.variant)
    own = _seen_among(stored, gaining)
    listed = {case.variant.pk for case in own}
    return own + _through_classmates([variant for variant in reopened if variant.pk not in listed])


def reopened_by_regrade(regrade: Regrade) -> list[SeenSolution]:
    """The cases in which a right answer would become wrong, and so could be sent again."""
    now, assignment = timezone.now(), regrade.task.assignment
    changing = regrade.corrections.filter(changes_marks=True, obstacle={}, applied_at=None)
    results = dict(changing.values_list("variant", "results"))
    variants = _suspects(assignment).filter(pk__in=changing.values("variant"))
    unlocked = []
    for old in attempt_states_of(variants, deadline_rules_under(assignment, assignment.extensions.all())):
        shown = {int(pk): Result(**result) for pk, result in results[old.variant.pk].items()}
        new = replace(
            old, attempts=[attempt_of(a.submission, shown.get(a.submission.pk)) for a in old.attempts]
        )
        if old.solved - new.solved and _can_earn(new, now):
            unlocked.append(old.variant)
    return _seen_among(assignment, unlocked)


def _can_earn(state: AttemptState, now: datetime) -> bool:
    """Whether another answer could change the score. It cannot change a manual one."""
    is_over = state.is_complete or state.terms.is_closed(now) or state.attempts_left == 0
    return not (is_over or state.manual)


def _gives_more(new: DeadlineRules, old: DeadlineRules) -> bool:
    is_later = old.closes_at is not None and (new.closes_at is None or new.closes_at > old.closes_at)
    after, before = new.attempt_limit, old.attempt_limit
    return is_later or (before is not None and (after is None or after > before))


def _suspects(assignment: Assignment, *, with_classmates: bool = False) -> QuerySet[Variant]:
    """The variants of students who have seen a solution of the same problem, or perhaps of its copy."""
    variants = Variant.objects.filter(task__assignment=assignment, state=State.DONE)
    viewings = Viewing.objects.filter(variant__task__assignment__course=assignment.course_id)
    viewed = settings_of(viewings, "variant__")
    own = settings_of(variants).values() if viewed else ()
    akin = {
        pk for (pk, _scheme), setting in viewed.items() if any(may_overlap(setting, each) for each in own)
    }
    seen = Q(student__in=viewings.filter(variant__revision__in=akin).values("variant__student"))
    if with_classmates:
        seen |= Q(
            fingerprint__in=Viewing.objects.filter(variant__task__assignment=assignment).values(
                "variant__fingerprint"
            )
        )
    related = variants.filter(seen).select_related("student__group", "task").prefetch_related("revision")
    return related.order_by("student__group__search", "student__search", "task__number")


def _seen_among(assignment: Assignment, variants: list[Variant]) -> list[SeenSolution]:
    if not variants:
        return []
    known, seen = homework_of(assignment.course_id, seen_only=True), {}
    viewed = set(
        Viewing.objects.filter(variant__task__assignment=assignment).values_list("variant", flat=True)
    )
    for variant in variants:
        if variant.pk in viewed:
            seen[variant] = variant.pk
            continue
        holders = [each for each in known.owners(*compared(variant, assignment)) if not each.is_practice]
        if own := [holder.variant_id for holder in holders if holder.student_id == variant.student_id]:
            seen[variant] = own[0]
    viewings = _viewings().in_bulk(set(seen.values()), field_name="variant_id")
    return [SeenSolution(variant, viewings[pk]) for variant, pk in seen.items()]


def _through_classmates(variants: Iterable[Variant]) -> list[SeenSolution]:
    """The cases in which a classmate with the same variant has seen its solution."""
    viewings = _viewings().filter(variant__task__in={variant.task_id for variant in variants})
    seen = {(viewing.variant.task_id, viewing.variant.fingerprint): viewing for viewing in viewings}
    return [
        SeenSolution(each, seen[same])
        for each in variants
        if (same := (each.task_id, each.fingerprint)) in seen
    ]


def _viewings() -> QuerySet[Viewing]:
    related = Viewing.objects.select_related("variant__student", "variant__task__assignment__course")
    return related.defer("variant__key", "variant__parameters")
