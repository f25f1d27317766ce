"""Submits answers under an idempotency key, so that a request may be sent again without a second attempt."""

import json
import uuid
from collections.abc import Mapping
from datetime import datetime
from hashlib import sha256

from django.db import transaction
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grader.answers.refusals import Refusal, TooOften
from grader.api.errors import ApiError
from grader.api.models import Receipt
from grader.courses.models import User
from grader.coursework.attempts.state import state_shown_to_student
from grader.coursework.attempts.submitting import submit
from grader.coursework.models import Submission, Variant


def submit_once(
    user: User, variant: Variant, typed: Mapping[str, str], key: str, arrived_at: datetime
) -> tuple[Submission, bool]:
    """The submission, and whether it is new. A refusal leaves the key unspent. Raises ApiError."""
    digest = sha256(json.dumps([variant.pk, typed], sort_keys=True).encode()).hexdigest()
    with transaction.atomic():
        # One user's posts wait for each other, so that a repeat finds the first one's receipt.
        User.objects.select_for_update(no_key=True).only("pk").get(pk=user.pk)
        if receipt := Receipt.objects.filter(user=user, key=key).first():
            if receipt.request_digest != digest:
                message = _("This idempotency key was used for other answers. Send these with a new one.")
                raise ApiError(409, "idempotency-conflict", message)
            return receipt.submission, False
        _check_names(variant, typed)
        try:
            made = submit(
                variant, typed, language=get_language(), form_key=uuid.uuid4(), arrived_at=arrived_at
            )
        except Refusal as error:
            refusal = error
        else:
            Receipt.objects.create(user=user, key=key, request_digest=digest, submission=made)
            return made, True
    raise _explained(refusal, variant, typed, arrived_at)


def _check_names(variant: Variant, typed: Mapping[str, str]) -> None:
    """Refuses a mistyped name of an answer, which would otherwise be dropped at the cost of an attempt."""
    if unknown := [name for name in typed if name not in variant.key]:
        message = _("The variant asks only for these answers: %(names)s. No attempt was used.")
        causes = dict.fromkeys(unknown, _("There is no such field."))
        raise ApiError(422, "unknown-answers", message % {"names": ", ".join(variant.key)}, causes)


def _explained(refusal: Refusal, variant: Variant, typed: Mapping[str, str], now: datetime) -> ApiError:
    if isinstance(refusal, TooOften):
        return ApiError(429, "too-many-requests", refusal.message)
    if refusal.causes:
        return ApiError(422, "unreadable-answers", refusal.message, refusal.causes)
    if not Variant.objects.filter(pk=variant.pk).exists():
        return ApiError(410, "variant-replaced", refusal.message)
    state = state_shown_to_student(variant, now)
    if state.is_complete:
        return ApiError(409, "already-solved", refusal.message)
    if state.terms.is_closed(now):
        return ApiError(409, "deadline-passed", refusal.message)
    if state.attempts_left == 0:
        return ApiError(409, "no-attempts-left", refusal.message)
    if not any(text.strip() for name, text in typed.items() if name not in state.solved):
        return ApiError(422, "no-answers", refusal.message)
    return ApiError(409, "already-sent", refusal.message)
