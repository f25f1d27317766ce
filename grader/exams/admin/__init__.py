from grader.exams.admin import bank, exams

__all__ = ["bank", "exams"]
