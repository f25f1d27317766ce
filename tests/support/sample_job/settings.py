"""For real processes: the product's settings, and this application."""

from grader.settings import *  # noqa: F403
from grader.settings import INSTALLED_APPS

INSTALLED_APPS = [*INSTALLED_APPS, "tests.support.sample_job"]
