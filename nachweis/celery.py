"""The Celery app: `celery -A nachweis.celery worker`."""

import os
from importlib import import_module

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "nachweis.settings")

app = Celery("nachweis")
app.config_from_object("django.conf:settings", namespace="CELERY")
# The current app is per thread; without a default, request threads would get an unconfigured one.
app.set_default()
app.autodiscover_tasks()
import_module("nachweis.operations.workers")
