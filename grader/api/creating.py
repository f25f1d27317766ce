"""The checks and the logging that the routes which add something share with the admin."""

from collections.abc import Iterable
from typing import Annotated, Any, TypeVar

from django.contrib.admin.models import ADDITION, LogEntry
from django.core.exceptions import ValidationError
from django.db.models import Model, QuerySet
from django.utils.translation import gettext as _
from ninja import Field
from pydantic import StringConstraints

from grader.api.access import Call
from grader.api.errors import invalid_request
from grader.api.shapes import LARGEST_NUMBER

M = TypeVar("M", bound=Model)
# PostgreSQL cannot store a null character.
Words = Annotated[str, StringConstraints(strip_whitespace=True, max_length=500, pattern=r"^[^\x00]*$")]
Ids = Annotated[list[Annotated[int, Field(ge=1, le=LARGEST_NUMBER)]], Field(max_length=500)]


def among(rows: QuerySet[M], ids: Iterable[int], name: str) -> list[M]:
    found = list(rows.filter(pk__in=ids))
    if strangers := sorted(set(ids) - {row.pk for row in found}):
        raise invalid_request(
            {name: _("Nothing that you may choose has the id %(id)d.") % {"id": strangers[0]}}
        )
    if not found:
        raise invalid_request({name: _("This must be given.")})
    return found


def checked(row: M) -> M:
    try:
        row.full_clean(exclude=["search"], validate_unique=False)
    except ValidationError as error:
        causes = {
            name.replace("weight", "max_points"): " ".join(why) for name, why in error.message_dict.items()
        }
        raise invalid_request(causes) from None
    return row


def log_addition(request: Call, row: Model) -> None:
    rows: Any = [row]
    LogEntry.objects.log_actions(request.auth.pk, rows, ADDITION, [{"added": {}}])
