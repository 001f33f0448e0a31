"""Does the work of `celery beat` inside the web process, for installations without a broker."""

import logging
import threading

from django.conf import settings
from django.db import connections

from nachweis.celery import app

logger = logging.getLogger(__name__)


def start(stop: threading.Event) -> list[threading.Thread]:
    """Run each scheduled task now and then at its interval. A thread each, so that a slow one delays no other."""
    app.loader.import_default_modules()
    threads = [
        threading.Thread(target=_repeat, args=(entry["task"], entry["schedule"], stop), name=name, daemon=True)
        for name, entry in settings.CELERY_BEAT_SCHEDULE.items()
    ]
    for thread in threads:
        thread.start()
    return threads


def _repeat(task: str, seconds: float, stop: threading.Event) -> None:
    while not stop.is_set():
        try:
            app.tasks[task]()
        except Exception:
            logger.exception("The periodic task %s failed; it will run again", task)
        finally:
            connections.close_all()
        stop.wait(seconds)
