"""The names of the two queues. Bulk work has its own, so that a verdict never waits behind it."""

GRADING = "grading"
BULK = "bulk"
QUEUES = (GRADING, BULK)
