"""Imports rosters: `reading` finds the students, `planning` compares them with a course, `importing` saves.

Reading has two steps. `layout` gives each row and column a role, and `students` reads them by those roles.
"""
