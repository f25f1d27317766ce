"""The staff's pages for questions, exams, tickets and sittings."""

from grader.exams.admin import bank, exams, sittings

__all__ = ["bank", "exams", "sittings"]
