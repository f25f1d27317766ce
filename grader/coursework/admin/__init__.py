from grader.coursework.admin import assignments, gradebooks, variants

__all__ = ["assignments", "gradebooks", "variants"]
