"""Release 0.1's ways into algebra, which took a problem or a plan where today's take sample values."""

from collections.abc import Mapping
from itertools import islice

from problems.algebra.answers import GeneralForms, in_letters
from problems.algebra.budget import FULL
from problems.algebra.sample_values import SampleValues
from problems.solver.plan import Plan
from problems.variants.problem import Problem
from problems.variants.samples import dense_points

# `general_forms` gives so many forms at most.
MAX_STORED = 100
MAX_WORK, MAX_ARRANGING = FULL.working, FULL.arranging


class Probe(SampleValues):
    """Sample values that find their own points."""

    def __init__(self, plan: Plan, given: Mapping[str, float]) -> None:
        super().__init__(plan, given, dense_points(plan))


def general_forms(problem: Problem) -> GeneralForms:
    """The general forms of all the schemes. It is empty for a problem with numbers alone."""
    asked = ((label, name) for label, scheme in problem.schemes.items() for name in in_letters(scheme))
    forms: GeneralForms = {}
    for label, name in islice(asked, MAX_STORED):
        forms.setdefault(label, {})[name] = problem.scheme_forms(label).general()[name]
    return forms
