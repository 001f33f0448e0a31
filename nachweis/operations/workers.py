"""What Celery's own processes need: a sign of life for a health check, and connections that outlast a task."""

import os
from pathlib import Path
from typing import Any

from celery import signals
from django.db import close_old_connections


def _show_life(**_: Any) -> None:
    if path := os.environ.get("NACHWEIS_ALIVE_FILE"):
        Path(path).touch()


@signals.setup_logging.connect
def _keep_logging(**_: Any) -> None:
    """With a receiver here, Celery leaves the site's own level and format alone."""


@signals.beat_init.connect
def _watch_scheduler(**_: Any) -> None:
    signals.after_task_publish.connect(_show_life)


@signals.worker_init.connect
def _watch_worker(**_: Any) -> None:
    signals.heartbeat_sent.connect(_show_life)
    # As before a request: a kept connection is replaced if it is old, or if the database has restarted.
    signals.task_prerun.connect(_check_connections)


def _check_connections(**_: Any) -> None:
    close_old_connections()
