"""Finds stored keys that the solver would not give, because the release that stored them had a fault.

Nothing here changes a key: only a confirmed regrade does.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, TypeVar

from django.db.models import Model, QuerySet

from grader.answers.variants import KeyedVariant
from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.models import Revision
from problems.variants.key import key_from_json
from problems.variants.rechecking import wrong_answers

DAMAGED = "damaged"

Row = TypeVar("Row", bound=Model)


@dataclass(frozen=True)
class KeyFault:
    """The answers that are wrong, or else why the variant has no solution or cannot be read."""

    answers: list[str]
    error: ProblemError | None = None


def fault_in_key(variant: KeyedVariant) -> KeyFault | None:
    try:
        answers = wrong_answers(variant.restore(), key_from_json(variant.key))
    except ProblemError as error:
        return KeyFault([], error)
    except (AttributeError, LookupError, TypeError, ValueError):
        return KeyFault([], ProblemError(Message("the stored key or parameters cannot be read."), DAMAGED))
    return KeyFault(answers) if answers else None


def with_wrong_keys(holders: QuerySet[Row]) -> Iterator[tuple[Row, KeyFault]]:
    """The issued variants or ticket items whose keys are wrong. Those that have no key are passed over."""
    keyed: QuerySet[Any] = holders.exclude(revision=None).exclude(key={})
    revisions = Revision.objects.in_bulk(set(keyed.values_list("revision", flat=True)))
    for holder in keyed.order_by("revision", "pk").iterator():
        holder.revision = revisions[holder.revision_id]
        if fault := fault_in_key(holder.keyed):
            yield holder, fault
