"""One-time links that make the first administrator, or set an administrator's forgotten password.

Only commands hand them out, so holding one proves access to the server's console.
"""

from datetime import timedelta

from axes.models import AccessAttempt
from django.contrib.contenttypes.models import ContentType
from django.core import signing
from django.db import transaction
from django.db.models import QuerySet
from django.urls import reverse

from grader.courses.models import User

VALID_HOURS = 24


def administrators() -> QuerySet[User]:
    return User.objects.filter(is_superuser=True, is_staff=True, is_active=True).order_by("username")


def link_for(administrator: User | None, address: str) -> str:
    """A one-time link for the account, or with None for the first administrator."""
    user = administrator or User()
    return f"{address.rstrip('/')}{reverse('admin-link')}?token={_signer(user).sign(str(user.pk or 0))}"


def holder_of(token: str) -> User | None:
    """The account that the token opens; for the first administrator, one that is not saved yet."""
    pk = token.partition(":")[0]
    if pk == "0":
        user = None if administrators().exists() else User(is_superuser=True, is_staff=True)
    else:
        user = administrators().filter(pk=pk).first() if pk.isdecimal() and len(pk) < 19 else None
    if user is None:
        return None
    try:
        _signer(user).unsign(token, max_age=timedelta(hours=VALID_HOURS))
    except signing.BadSignature:
        return None
    return user


@transaction.atomic
def spend(token: str, user: User) -> bool:
    """Saves the account with its new password. Of two who race with one link, one succeeds."""
    # The first administrator has no row to lock yet, so everyone queues at one that always exists.
    ContentType.objects.select_for_update().get(pk=ContentType.objects.get_for_model(User).pk)
    if holder_of(token) is None:
        return False
    user.save(update_fields=["password"] if user.pk else None)
    AccessAttempt.objects.filter(username=user.username).delete()
    return True


def _signer(user: User) -> signing.TimestampSigner:
    """A signer salted with the password's hash, so that a new password voids every earlier link."""
    return signing.TimestampSigner(salt=f"admin-link:{user.password}")
