"""Staff read the library and keep problems of their own."""

from problems.admin.problems import ProblemAdmin

__all__ = ["ProblemAdmin"]
