"""Handing a job's id to the workers, or to this process if there are none."""

import logging
import time

from celery import current_app

logger = logging.getLogger(__name__)

# After a failure, so many seconds pass before another request waits for the broker.
RETRY_SECONDS = 5.0
_retry_at = 0.0


def send(grading_id: int) -> bool:
    """Never raises: the job is in the database, where the sweep finds it."""
    global _retry_at
    if time.monotonic() < _retry_at:
        return False
    try:
        current_app.tasks["grading.tasks.grade"].delay(grading_id)
    except Exception:
        logger.exception("Grading %s could not be queued and waits for the sweep", grading_id)
        _retry_at = time.monotonic() + RETRY_SECONDS
        return False
    return True
