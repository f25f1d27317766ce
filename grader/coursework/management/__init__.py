"""The coursework app's commands."""
