"""A dean's list: `reading` finds its students, `planning` compares them with a course, `importing` saves.

Reading has two steps. `layout` gives each row and column a role, and `sheets` reads students by those roles.
"""
