"""The exams app's commands, a module for each."""
