"""Generated user names and passwords, made to be copied from paper and typed on a phone."""

import secrets
import unicodedata
from dataclasses import dataclass

from axes.utils import reset as forget_failed_sign_ins
from django.contrib.auth.hashers import PBKDF2PasswordHasher
from django.db import IntegrityError, transaction

from grader.courses.models import User

# No 0 and o, no 1, l and i. Twelve of these make 59 bits.
_PASSWORD_ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789"
# Django's million iterations protect passwords that people choose, and would take minutes for a class.
# A random one needs fewer, and Django raises the count at the first sign-in.
_ITERATIONS = 20_000
_LATIN = str.maketrans(
    dict(zip("абвгдеёзийклмнопрстуфыэіәғқңөұүһ", "abvgdeeziyklmnoprstufyeiagknouuh", strict=True))
    | {"ж": "zh", "х": "kh", "ц": "ts", "ч": "ch", "ш": "sh", "щ": "shch", "ю": "yu", "я": "ya"}
)


@dataclass(frozen=True)
class SignIn:
    """To be shown once: only the password's hash is kept."""

    username: str
    password: str


def create_account(last_name: str, first_name: str = "") -> User:
    """An account such as `ivanov.p`, or `ivanov.p2` for a namesake. It has no password yet."""
    stem = ".".join(filter(None, [_latin(last_name)[:20], _latin(first_name.strip()[:1])])) or "student"
    taken = set(User.objects.filter(username__startswith=stem).values_list("username", flat=True))
    username, number = stem, 1
    while True:
        if username not in taken:
            try:
                with transaction.atomic():
                    return User.objects.create_user(username, first_name=first_name, last_name=last_name)
            except IntegrityError:
                # Someone enrolled a namesake at this very moment.
                if not User.objects.filter(username=username).exists():
                    raise
        number += 1
        username = f"{stem}{number}"


def new_password(user: User) -> SignIn:
    """Replaces the password, which also ends the account's sessions and lifts a lock-out."""
    password = "-".join("".join(secrets.choice(_PASSWORD_ALPHABET) for _ in range(4)) for _ in range(3))
    hasher = PBKDF2PasswordHasher()
    user.password = hasher.encode(password, hasher.salt(), _ITERATIONS)
    user.save(update_fields=["password"])
    forget_failed_sign_ins(username=user.username)
    return SignIn(user.username, password)


def _latin(name: str) -> str:
    letters = unicodedata.normalize("NFKD", name.lower().translate(_LATIN))
    return "".join(letter for letter in letters if letter.isascii() and letter.isalpha()).lower()
