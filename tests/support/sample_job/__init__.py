"""The smallest kind of job, so that the queue is tested apart from any real work."""
