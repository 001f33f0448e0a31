from importlib import import_module

from django.apps import AppConfig


class NachweisConfig(AppConfig):
    name = "nachweis"

    def ready(self) -> None:
        # Binds every shared task to our Celery app. Not in __init__, which the commands without Django import.
        import_module("nachweis.celery")
