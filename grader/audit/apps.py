"""The Django app of the log."""

from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _


class AuditConfig(AppConfig):
    name = "grader.audit"
    verbose_name = _("Course log")
