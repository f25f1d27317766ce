"""Generated user names and passwords, made to be copied from paper and typed on a phone."""

import secrets
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from axes.utils import reset as forget_failed_sign_ins
from django.contrib.auth.hashers import make_password
from django.db import IntegrityError, transaction

from grader.courses.models import User
from grader.jobs.prepared_queries import insert_all

# No 0 and o, no 1, l and i. Twelve of these make 59 bits.
_PASSWORD_ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789"
_LATIN = str.maketrans(
    dict(zip("абвгдеёзийклмнопрстуфыэіәғқңөұүһ", "abvgdeeziyklmnoprstufyeiagknouuh", strict=True))
    | {"ж": "zh", "х": "kh", "ц": "ts", "ч": "ch", "ш": "sh", "щ": "shch", "ю": "yu", "я": "ya"}
)


@dataclass(frozen=True)
class SignIn:
    """A user name and password, to be shown once: only the password's hash is kept."""

    username: str
    password: str


def create_accounts(names: Sequence[tuple[str, str]]) -> list[User]:
    """For each last and first name an account such as `ivanov.p`, or `ivanov.p2`. None has a password yet."""
    while True:
        taken = set(User.objects.values_list("username", flat=True))
        users = [
            User(
                username=_take_username(*name, taken),
                last_name=name[0],
                first_name=name[1],
                password=make_password(None),
            )
            for name in names
        ]
        try:
            with transaction.atomic():
                return insert_all(users)
        except IntegrityError:
            # Someone enrolled a namesake at this very moment.
            if not User.objects.filter(username__in=[user.username for user in users]).exists():
                raise


def new_password(user: User) -> SignIn:
    """Sets a password to hand over in a terminal. Ends the account's sessions and lifts a lock-out."""
    password = "-".join("".join(secrets.choice(_PASSWORD_ALPHABET) for _ in range(4)) for _ in range(3))
    user.set_password(password)
    user.save(update_fields=["password"])
    forget_failed_sign_ins(username=user.username)
    return SignIn(user.username, password)


def _take_username(last_name: str, first_name: str, taken: set[str]) -> str:
    stem = ".".join(filter(None, [_latin(last_name)[:20], _latin(first_name.strip()[:1])])) or "student"
    username, number = stem, 1
    while username in taken:
        number += 1
        username = f"{stem}{number}"
    taken.add(username)
    return username


def _latin(name: str) -> str:
    letters = unicodedata.normalize("NFKD", name.lower().translate(_LATIN))
    return "".join(letter for letter in letters if letter.isascii() and letter.isalpha()).lower()
