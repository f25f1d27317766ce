"""Release 0.1 kept no record of who opened a solution, so one that was open is presumed seen."""

from collections import defaultdict
from datetime import timedelta
from typing import Any

from django.db import migrations
from django.db.models import Count
from django.utils import timezone


def presume_viewings(apps: Any, schema_editor: Any) -> None:
    Viewing = apps.get_model("coursework", "Viewing")
    for assignment in apps.get_model("coursework", "Assignment").objects.exclude(solutions="never"):
        variants = apps.get_model("coursework", "Variant")._base_manager.filter(
            task__assignment=assignment, state="done"
        )
        if has_closed(apps, assignment):
            ids = variants.values_list("pk", flat=True)
        elif assignment.solutions == "finished":
            ids = finished(apps, assignment, variants)
        else:
            continue
        Viewing.objects.bulk_create([Viewing(variant_id=pk) for pk in ids], batch_size=200)


def has_closed(apps: Any, assignment: Any) -> bool:
    """Whether every deadline has passed, or may have before an extension that is still running."""
    if assignment.deadline is None:
        return False
    now = timezone.now()
    late = max(timedelta(minutes=assignment.grace_minutes), timedelta(days=assignment.late_days))
    if assignment.deadline + late > now:
        return False
    running = list(assignment.extensions.filter(deadline__gt=now - late).values_list("pk", flat=True))
    given_late = apps.get_model("audit", "Entry").objects.filter(
        subject_model="coursework.extension",
        subject_id__in=[str(pk) for pk in running],
        made_at__gt=assignment.deadline + late,
    )
    return not running or given_late.exists()


def finished(apps: Any, assignment: Any, variants: Any) -> list[int]:
    """Those that are solved, or that have used the common limit: extra attempts may have come after that."""
    right: dict[int, set[str]] = defaultdict(set)
    results = apps.get_model("coursework", "Result").objects.filter(submission__variant__in=variants)
    for pk, marks in results.values_list("submission__variant", "marks"):
        right[pk] |= {name for name, mark in marks.items() if mark["verdict"] == "correct"}
    attempts = dict(variants.values_list("pk").annotate(Count("submissions")))
    limit = assignment.attempt_limit
    return [
        pk
        for pk, key in variants.values_list("pk", "key")
        if right[pk] >= set(key) or (limit is not None and attempts[pk] >= limit)
    ]


class Migration(migrations.Migration):
    dependencies = [("audit", "0001_initial"), ("coursework", "0002_fresh_variants")]
    operations = [migrations.RunPython(presume_viewings, migrations.RunPython.noop)]
