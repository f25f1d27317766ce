"""Stored keys that the solver would not give, because the release that stored them had a fault.

Nothing here changes a key: only a confirmed regrade does.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Protocol, TypeVar

from django.db.models import Model, QuerySet

from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.models import Revision
from problems.variants.key import key_from_json
from problems.variants.rechecking import wrong_answers

DAMAGED = "damaged"

Row = TypeVar("Row", bound=Model)


class Keyed(Protocol):
    """An issued variant, or a problem on a ticket."""

    scheme: Any
    row: Any
    parameters: Any
    key: Any


@dataclass(frozen=True)
class KeyFault:
    """The answers that are wrong, or else why the variant has no solution or cannot be read."""

    answers: list[str]
    error: ProblemError | None = None


def fault_in_key(revision: Revision, holder: Keyed) -> KeyFault | None:
    try:
        variant = revision.load().restore(holder.scheme, holder.row, holder.parameters)
        answers = wrong_answers(variant, key_from_json(holder.key))
    except ProblemError as error:
        return KeyFault([], error)
    except (AttributeError, LookupError, TypeError, ValueError):
        return KeyFault([], ProblemError(Message("the stored key or parameters cannot be read."), DAMAGED))
    return KeyFault(answers) if answers else None


def with_wrong_keys(holders: QuerySet[Row]) -> Iterator[tuple[Row, KeyFault]]:
    """`holders` are issued variants or items of tickets. Those that have no key are passed over."""
    keyed: QuerySet[Any] = holders.exclude(revision=None).exclude(key={})
    revisions: Mapping[int, Revision] = Revision.objects.in_bulk(
        set(keyed.values_list("revision", flat=True))
    )
    for holder in keyed.order_by("revision", "pk").iterator():
        if fault := fault_in_key(revisions[holder.revision_id], holder):
            yield holder, fault
