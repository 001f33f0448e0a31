from importlib import import_module

from django.apps import AppConfig


class GradingConfig(AppConfig):
    name = "grading"

    def ready(self) -> None:
        # Only a worker looks for tasks by itself, and the web process sends them by name.
        import_module("grading.tasks")
