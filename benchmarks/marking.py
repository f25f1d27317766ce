"""Marking Lagrange's problem, with diagnosis, against sympy.simplify: `python -m benchmarks.marking`."""

from pathlib import Path

import sympy

import problems
from benchmarks.measuring import best_seconds, hardware
from problems.marking import mark

PROBLEM = Path(__file__).parents[1] / "tests/problems/samples/lagrange.yaml"

# Spelled so that SymPy reads them too, and arranged otherwise than the key.
RIGHT = {
    "T": "(3*m1/2 + 4*m2)*a^2*(1 - cos(2*phi))*phi_dot^2",
    "Q": "2*F*a*cos(phi) + M",
    "motion": "(6*m1 + 16*m2)*a^2*(sin(phi)^2*phi_ddot + sin(2*phi)*phi_dot^2/2) = M + 2*a*F*cos(phi)",
}
WRONG = {
    "T": "(2*m1 + 8*m2)*a^2*sin(phi)^2*phi_dot^2",
    "Q": "M - 2*a*F*cos(phi)",
    "motion": "(6*m1 + 16*m2)*a^2*(sin(phi)^2*phi_ddot + sin(2*phi)*phi_dot^2) = M + 2*a*F*cos(phi)",
}


def in_sympy(text: str) -> sympy.Expr:
    left, _, right = text.partition("=")
    return sympy.sympify(left) - sympy.sympify(right or "0")


def main() -> None:
    variant = problems.load(PROBLEM).variant()
    key = variant.key()
    differences = [
        in_sympy(text) - in_sympy(key[name].formula)
        for typed in (RIGHT, WRONG)
        for name, text in typed.items()
    ]

    def by_marking() -> list[bool]:
        marks = [each for typed in (RIGHT, WRONG) for each in mark(variant, key, typed).values()]
        return [each.verdict == "correct" for each in marks]

    def by_simplify() -> list[bool]:
        return [sympy.simplify(difference) == 0 for difference in differences]

    first = best_seconds({"marking": by_marking, "simplify": by_simplify}, 1)
    if not by_marking() == by_simplify() == [True] * 3 + [False] * 3:
        raise SystemExit("The rivals disagree.")
    best = best_seconds({"marking": by_marking, "simplify": by_simplify}, 20)
    print(f"{hardware()}, SymPy {sympy.__version__}")
    for title, seconds in (("first call", first), ("best", best)):
        ours, theirs = seconds["marking"], seconds["simplify"]
        print(
            f"{title}: marking {ours * 1e3:.2f} ms, simplify {theirs * 1e3:.1f} ms, {theirs / ours:.1f} times"
        )


if __name__ == "__main__":
    main()
