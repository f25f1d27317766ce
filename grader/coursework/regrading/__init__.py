"""Corrects scores after the fact: regrades of a task, and manual scores."""
