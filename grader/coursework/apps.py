from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _


class CourseworkConfig(AppConfig):
    name = "grader.coursework"
    verbose_name = _("Coursework")
