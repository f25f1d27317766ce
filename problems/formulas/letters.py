"""Tables of look-alike letters, and of raised and lowered digits, which each reader extends for itself."""

CYRILLIC, LATIN = "АВСЕНКМОРТХасеорхук", "ABCEHKMOPTXaceopxyk"
FROM_CYRILLIC = str.maketrans(CYRILLIC, LATIN)
FROM_GREEK = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX")

RAISED, LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "₀₁₂₃₄₅₆₇₈₉₊₋"
_PLAIN = "0123456789+-"
RAISE, LOWER = str.maketrans(_PLAIN, RAISED), str.maketrans(_PLAIN, LOWERED)
LEVEL = str.maketrans(RAISED + LOWERED, _PLAIN * 2)
