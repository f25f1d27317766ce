"""The Django app of problems."""

from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _


class ProblemsConfig(AppConfig):
    name = "problems"
    verbose_name = _("Problems")
    default_auto_field = "django.db.models.BigAutoField"
