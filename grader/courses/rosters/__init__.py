"""A dean's list: `reading` finds its students, `planning` compares them with a course, `importing` saves."""
