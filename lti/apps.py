from importlib import import_module

from django.apps import AppConfig


class LtiConfig(AppConfig):
    name = "lti"

    def ready(self) -> None:
        import_module("lti.receivers")
