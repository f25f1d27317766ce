"""What a problem is: its file, its variants, their keys, figures and marking. Nothing here knows of students.

>>> from problems.resources import LIBRARY
>>> load(LIBRARY / "crank-slider.yaml").solve({"w": [5, 10]})["vA"]
array([1., 2.])
"""

from problems import old_names
from problems.errors import ProblemError
from problems.variants.problem import Problem, load, loads
from problems.variants.variant import Variant

__all__ = ["Problem", "ProblemError", "Variant", "load", "loads"]

old_names.install()
