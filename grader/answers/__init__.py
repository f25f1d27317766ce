"""A variant drawn from a pool, shown, read and marked, for homework, practice and exams. It has no tables."""
