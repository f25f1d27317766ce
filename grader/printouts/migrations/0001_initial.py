import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import grader.jobs.models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("courses", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Printout",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("waiting", "waiting"),
                            ("running", "in progress"),
                            ("done", "done"),
                            ("failed", "needs attention"),
                        ],
                        db_index=True,
                        default="waiting",
                        editable=False,
                        max_length=16,
                        verbose_name="state",
                    ),
                ),
                ("claim", models.UUIDField(editable=False, null=True)),
                ("stale_at", models.DateTimeField(default=grader.jobs.models.next_reminder, editable=False)),
                ("tries", models.PositiveSmallIntegerField(default=0, editable=False)),
                ("error", models.JSONField(default=dict, editable=False)),
                ("title", models.TextField(verbose_name="title")),
                ("maker", models.CharField(editable=False, max_length=100)),
                ("arguments", models.JSONField(default=dict, editable=False)),
                ("language", models.CharField(editable=False, max_length=8)),
                (
                    "ordered_at",
                    models.DateTimeField(
                        db_index=True,
                        default=django.utils.timezone.now,
                        editable=False,
                        verbose_name="ordered",
                    ),
                ),
                ("steps_done", models.PositiveIntegerField(default=0, editable=False)),
                ("steps", models.PositiveIntegerField(default=0, editable=False)),
                ("pdf", models.BinaryField(default=b"")),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="printouts",
                        to="courses.course",
                        verbose_name="course",
                    ),
                ),
                (
                    "private_to",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "printout",
                "verbose_name_plural": "printouts",
                "ordering": ["-pk"],
            },
        ),
    ]
