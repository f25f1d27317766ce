"""Letters that look alike, and raised and lowered digits. Each reader adds what only it may confuse."""

CYRILLIC, LATIN = "АВСЕНКМОРТХасеорхук", "ABCEHKMOPTXaceopxyk"
FROM_CYRILLIC = str.maketrans(CYRILLIC, LATIN)
FROM_GREEK = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX")

RAISED, LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "₀₁₂₃₄₅₆₇₈₉₊₋"
_PLAIN = "0123456789+-"
RAISE, LOWER = str.maketrans(_PLAIN, RAISED), str.maketrans(_PLAIN, LOWERED)
LEVEL = str.maketrans(RAISED + LOWERED, _PLAIN * 2)
