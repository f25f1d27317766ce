from grader.exams.admin import bank, exams, sittings

__all__ = ["bank", "exams", "sittings"]
