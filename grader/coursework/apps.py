"""The app's configuration, which has variants issued to students who join a group late."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _

if TYPE_CHECKING:
    from grader.courses.models import Student


class CourseworkConfig(AppConfig):
    name = "grader.coursework"
    verbose_name = _("Coursework")

    def ready(self) -> None:
        from grader.courses.membership import students_joined

        students_joined.append(_serve_newcomers)


def _serve_newcomers(students: Sequence["Student"]) -> None:
    from grader.coursework.issuing.orders import serve_newcomers  # Most commands enrol nobody.

    serve_newcomers(students)
