"""One-time codes, made to be read from paper and typed on a phone."""

import hashlib
import unicodedata

from django.utils.crypto import salted_hmac

# No letter that passes for a digit or for another letter. Sixteen of these make 76 bits.
_ALPHABET = "0123456789ACDEFHJKMNPRTVWXY"
_LENGTH = 16
_LOOK_ALIKE = str.maketrans("OQILZSGBU" + "АВЕКМНОРСТУХЗБІ", "00112568V" + "A8EKMH0PCTYX361")


def derive(seed: str, user_id: int) -> str:
    """A code such as 7KD2-M9XA-40TE-HC5W. Once the seed is discarded, nothing stored can give it again."""
    number = int(salted_hmac(__name__, f"{seed}:{user_id}", algorithm="sha256").hexdigest(), 16)
    code = "".join(_ALPHABET[number // len(_ALPHABET) ** place % len(_ALPHABET)] for place in range(_LENGTH))
    return "-".join(code[start : start + 4] for start in range(0, _LENGTH, 4))


def digest(typed: str, password_hash: str) -> str:
    """A code's hash, which takes in that of the password, so that any change of password voids it."""
    code = "".join(filter(str.isalnum, unicodedata.normalize("NFKC", typed).upper().translate(_LOOK_ALIKE)))
    return hashlib.sha256(f"{code}:{password_hash}".encode()).hexdigest()
