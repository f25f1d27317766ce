"""Homework: assignments, issued variants, submissions, scores, practice and the gradebook."""
