"""The configuration that puts our admin site in the place of Django's."""

import django_stubs_ext
from django.contrib.admin import apps

# Lets ModelAdmin[Course] and its like be written in the source as they are in the type stubs.
django_stubs_ext.monkeypatch()


class AdminConfig(apps.AdminConfig):
    default_site = "grader.portal.admin_site.AdminSite"
