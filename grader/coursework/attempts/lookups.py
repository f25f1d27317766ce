"""Fetches a variant in one query with all that its page or its marking needs, and takes the locks."""

from typing import Any

from django.db.models import QuerySet
from django.utils import timezone

from grader.coursework.models import Assignment, Variant
from grader.jobs.prepared_queries import Prepared, Slot

# Each column costs, on SQLite above all. One that is left out is still loaded if something asks for it.
_UNUSED = {
    "": "claim stale_at tries error seed fingerprint issued_at",
    "revision__": "number imported author created_at",
    "student__": "group last_name first_name middle_name list_number is_sample search",
    "task__assignment__": "variant_rule scheme_digit row_digit issued_at search",
    "task__assignment__course__": "title slug language search",
}


@Prepared
def _whole() -> QuerySet[Variant]:
    related = Variant.with_superseded.select_related("revision", "student", "task__assignment__course")
    unused = [path + name for path, names in _UNUSED.items() for name in names.split()]
    return related.defer(*unused).filter(pk=Slot("pk"))


@Prepared
def _locked() -> QuerySet[Variant, Any]:
    variants = Variant.with_superseded.select_for_update(no_key=True)
    return variants.filter(pk=Slot("pk")).values_list("superseded_at")


def variant_by_id(pk: int) -> Variant:
    return _whole.get(pk=pk)


def variant_issued_to(user_id: int | None, pk: int) -> Variant | None:
    """As `Variant.objects.issued_to`: the user's own, once its assignment has opened."""
    variant = _whole.first(pk=pk) if pk.bit_length() < 64 else None
    if variant is None or variant.superseded_at or user_id is None or variant.student.user_id != user_id:
        return None
    opens_at = variant.task.assignment.opens_at
    return None if opens_at and opens_at > timezone.now() else variant


def lock_variant(pk: int) -> bool:
    """Holds the variant until the transaction ends. Says whether it is still the student's."""
    return [superseded_at for (superseded_at,) in _locked.rows(pk=pk)] == [None]


def lock_assignment(assignment_id: int) -> None:
    """Holds the assignment until the transaction ends, for whoever adds variants or extensions to it."""
    Assignment.objects.select_for_update(no_key=True).only("pk").get(pk=assignment_id)
