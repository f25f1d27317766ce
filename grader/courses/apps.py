"""The Django app of courses."""

from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _


class CoursesConfig(AppConfig):
    name = "grader.courses"
    verbose_name = _("Courses and people")
