"""The entry point of a WSGI server: `gunicorn grader.wsgi`."""

import gc
import os
from importlib import import_module

from django.conf import settings
from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "grader.settings")
application = get_wsgi_application()

# What is loaded by now lives as long as the process. Searching it for garbage would stop every request for
# a good part of a second, several times in a rush.
for module in (settings.ROOT_URLCONF, "grader.celery"):
    import_module(module)
gc.collect()
gc.freeze()
gc.set_threshold(10_000)
