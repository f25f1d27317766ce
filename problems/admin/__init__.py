"""The admin's pages on which staff read the library and edit problems of their own."""

from problems.admin.problems import ProblemAdmin

__all__ = ["ProblemAdmin"]
