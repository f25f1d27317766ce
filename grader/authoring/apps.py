"""The app's configuration, which makes the editor leave its long work to a worker."""

from django.apps import AppConfig


class AuthoringConfig(AppConfig):
    name = "grader.authoring"

    def ready(self) -> None:
        from grader.authoring.ordering import WorkerPreparer
        from problems.editor.preparing import prepare_with

        prepare_with(WorkerPreparer())
