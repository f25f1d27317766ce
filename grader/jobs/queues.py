"""Bulk work has a queue of its own, so that a student's verdict never waits behind it."""

GRADING = "grading"
BULK = "bulk"
QUEUES = (GRADING, BULK)
