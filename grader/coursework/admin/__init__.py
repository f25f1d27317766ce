"""The staff's pages for assignments, variants, regrades and gradebooks."""

from grader.coursework.admin import assignments, gradebooks, regrades, variants

__all__ = ["assignments", "gradebooks", "regrades", "variants"]
