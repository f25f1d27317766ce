"""Release 0.1's writers of a solution's sections, which each began a `Working` of their own."""

from collections.abc import Iterable

from problems.solutions import dynamics, formulas
from problems.solutions.document import Section
from problems.solutions.working import working_on
from problems.variants.variant import Variant


def dynamics_sections(variant: Variant, language: str) -> tuple[list[Section], dict[str, float]]:
    with working_on(variant, language) as working:
        return dynamics.write_sections(working)


def formula_sections(
    variant: Variant, language: str, names: Iterable[str]
) -> tuple[list[Section], dict[str, float]]:
    with working_on(variant, language) as working:
        return formulas.write_sections(working, names)
