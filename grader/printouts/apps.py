"""The Django app of printouts, which finds each app's makers at start."""

from django.apps import AppConfig
from django.utils.module_loading import autodiscover_modules
from django.utils.translation import gettext_lazy as _


class PrintoutsConfig(AppConfig):
    name = "grader.printouts"
    verbose_name = _("Printing")

    def ready(self) -> None:
        autodiscover_modules("printouts")
