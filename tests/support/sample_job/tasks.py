from django.db.models import F

from grader.jobs.celery_app import app
from grader.jobs.running import run
from tests.support.sample_job.models import Doubling


def store(job, doubled):
    Doubling.objects.filter(pk=job.pk).update(doubled=doubled, times_saved=F("times_saved") + 1)


@app.task
def double(pk):
    run(Doubling.objects.all(), pk, work=lambda job: 2 * job.number, save=store)
