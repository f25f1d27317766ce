from django.db import models

from grader.jobs.models import Job


class Doubling(Job):
    task_name = "tests.support.sample_job.tasks.double"

    number = models.IntegerField(default=21)
    doubled = models.IntegerField(null=True)
    times_saved = models.IntegerField(default=0)

    def __str__(self):
        return f"2 × {self.number}"
