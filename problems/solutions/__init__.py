"""Worked solutions, written for any variant from the solver's own steps."""

from problems.solutions.document import Block, Picture, Section, Solution
from problems.solutions.outline import solution_of

__all__ = ["Block", "Picture", "Section", "Solution", "solution_of"]
