"""Tables of look-alike letters, Greek names, and raised and lowered digits, which each reader extends."""

CYRILLIC, LATIN = "АВСЕНКМОРТХасеорхук", "ABCEHKMOPTXaceopxyk"
FROM_CYRILLIC = str.maketrans(CYRILLIC, LATIN)
FROM_GREEK = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX")

RAISED, LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "₀₁₂₃₄₅₆₇₈₉₊₋"
_PLAIN = "0123456789+-"
RAISE, LOWER = str.maketrans(_PLAIN, RAISED), str.maketrans(_PLAIN, LOWERED)
LEVEL = str.maketrans(RAISED + LOWERED, _PLAIN * 2)

# The ways to spell each Greek letter, its LaTeX name first.
GREEK_NAMES = {
    "α": "alpha alfa альфа",
    "β": "beta бета",
    "γ": "gamma гамма",
    "δ": "delta дельта",
    "ε": "epsilon varepsilon eps эпсилон",
    "ζ": "zeta",
    "η": "eta",
    "θ": "theta vartheta тета",
    "κ": "kappa",
    "λ": "lambda лямбда",
    "μ": "mu мю",
    "ν": "nu ню",
    "ξ": "xi кси",
    "π": "pi",
    "ρ": "rho varrho ро",
    "σ": "sigma сигма",
    "τ": "tau тау",
    "φ": "phi varphi fi фи",
    "χ": "chi",
    "ψ": "psi пси",
    "ω": "omega омега",
}
