"""Makes API tokens, and finds the user whom a token belongs to."""

import secrets
from datetime import timedelta
from hashlib import sha256

from django.db.models import QuerySet
from django.utils import timezone

from grader.api.models import Token
from grader.courses.models import User

PREFIX = "zdk_"
# Noting every use would turn each read into a write.
USE_NOTED_EVERY = timedelta(minutes=10)


def make_token(user: User, name: str) -> str:
    """Returns the secret, to be shown once. Its 256 random bits need no slow hash."""
    secret = PREFIX + secrets.token_urlsafe(32)
    user.api_tokens.exclude(password_digest=_digest(user.password)).delete()
    user.api_tokens.create(name=name, digest=_digest(secret), password_digest=_digest(user.password))
    return secret


def tokens_of(user: User) -> QuerySet[Token]:
    """The user's tokens that no change of password has voided."""
    return user.api_tokens.filter(password_digest=_digest(user.password))


def owner_of(secret: str) -> User | None:
    token = Token.objects.select_related("user").filter(digest=_digest(secret), user__is_active=True).first()
    if token is None or token.password_digest != _digest(token.user.password):
        return None
    now = timezone.now()
    if token.last_used_at is None or now - token.last_used_at > USE_NOTED_EVERY:
        Token.objects.filter(pk=token.pk).update(last_used_at=now)
    return token.user


def _digest(text: str) -> str:
    return sha256(text.encode(errors="replace")).hexdigest()
