"""The app that holds the static files and template tags of every page."""

from django.apps import AppConfig


class WebConfig(AppConfig):
    name = "grader.web"
    label = "site"
