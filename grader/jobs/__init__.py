"""Background work. The database is the queue, and Celery only wakes the workers."""
