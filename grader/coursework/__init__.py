"""Assignments, issued variants, submissions, grading and the gradebook."""
