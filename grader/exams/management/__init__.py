"""The exams app's commands."""
