"""Sign-in slips: who may be given one, issuing them, and spending one on a password."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta

from axes.models import AccessAttempt
from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX, make_password
from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone

from grader.courses import codes
from grader.courses.models import Course, Slip, Staff, Student, User

VALID_FOR = timedelta(days=30)


@dataclass(frozen=True)
class Candidates:
    """Students by what may be done with their accounts."""

    without_password: tuple[Student, ...]
    with_password: tuple[Student, ...]
    # A slip for one of these would hand over more than the issuer's own courses.
    refused: tuple[Student, ...]

    @property
    def holding_slips(self) -> tuple[Student, ...]:
        return tuple(filter(_holds_slip, self.without_password))

    @property
    def without_slips(self) -> tuple[Student, ...]:
        return tuple(student for student in self.without_password if not _holds_slip(student))


def _holds_slip(student: Student) -> bool:
    return hasattr(student.user, "slip") and student.user.slip.expires_at > timezone.now()


def resettable_by(issuer: User) -> QuerySet[User]:
    """Accounts that open only courses which the issuer teaches; of staff, only those never yet used."""
    taught = Course.objects.taught_by(issuer).values("pk")
    studies, works = Student.objects.filter(user=OuterRef("pk")), Staff.objects.filter(user=OuterRef("pk"))
    unused = Q(password__startswith=UNUSABLE_PASSWORD_PREFIX, last_login=None)
    return User.objects.filter(
        Exists(studies) | Exists(works),
        ~Exists(studies.exclude(group__course__in=taught)),
        ~Exists(works.exclude(course__in=taught)),
        Q(is_staff=False) | unused,
        is_active=True,
        is_superuser=False,
    )


def sort_out(issuer: User, students: QuerySet[Student]) -> Candidates:
    listed = students.select_related("user__slip", "group__course").order_by(
        "group__search", "list_number", "pk"
    )
    accounts = resettable_by(issuer).filter(is_staff=False, pk__in=students.values("user"))
    own = set(accounts.values_list("pk", flat=True))
    return Candidates(
        without_password=tuple(s for s in listed if s.user_id in own and not s.user.has_usable_password()),
        with_password=tuple(s for s in listed if s.user_id in own and s.user.has_usable_password()),
        refused=tuple(s for s in listed if s.user_id not in own),
    )


def issue(issuer: User, users: Sequence[User]) -> str:
    """Issues slips, voiding earlier ones and lifting lock-outs. Returns the seed that gives the codes."""
    seed, expires_at = secrets.token_urlsafe(32), timezone.now() + VALID_FOR
    slips = [
        Slip(user=user, issued_by=issuer, digest=_digest(seed, user), expires_at=expires_at)
        for user in dict.fromkeys(users)
    ]
    replaced = ["issued_by", "digest", "expires_at"]
    Slip.objects.bulk_create(slips, update_conflicts=True, unique_fields=["user"], update_fields=replaced)
    AccessAttempt.objects.filter(username__in=[user.username for user in users]).delete()
    return seed


def is_from(slip: Slip, seed: str) -> bool:
    """Whether the slip is the one that the seed was made for, and no newer one."""
    return slip.digest == _digest(seed, slip.user)


def find(username: str, code: str) -> Slip | None:
    """The valid slip with this code.

    The issuer's right is checked again, since the account may have joined another course meanwhile.
    """
    current = Slip.objects.filter(user__username=username, expires_at__gt=timezone.now())
    slip = current.select_related("user", "issued_by").first()
    if slip is None or not secrets.compare_digest(slip.digest, codes.digest(code, slip.user.password)):
        return None
    return slip if resettable_by(slip.issued_by).filter(pk=slip.user_id).exists() else None


def spend(user: User, code: str, password: str) -> bool:
    """Sets the password, which ends the account's sessions. Of two who race with one code, one succeeds."""
    slip = Slip.objects.filter(user=user, digest=codes.digest(code, user.password))
    hashed = make_password(password)
    with transaction.atomic():
        if not slip.delete()[0]:
            return False
        user.password = hashed
        user.save(update_fields=["password"])
    return True


def _digest(seed: str, user: User) -> str:
    return codes.digest(codes.derive(seed, user.pk), user.password)
