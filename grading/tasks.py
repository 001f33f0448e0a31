import logging

from celery import shared_task
from django.utils import timezone

from grading.jobs import requeue_overdue, run_grading
from grading.submitting import hand_in, sheets_to_hand_in

logger = logging.getLogger(__name__)


@shared_task(name="grading.tasks.grade")
def grade(grading_id: int) -> None:
    run_grading(grading_id)


@shared_task(name="grading.tasks.sweep")
def sweep() -> None:
    """Hand in the drafts whose time is up, and requeue lost jobs."""
    for sheet in sheets_to_hand_in(timezone.now()):
        try:
            hand_in(sheet, timezone.now())
        except Exception:
            # One sheet must not hold up the others; the next sweep tries it again.
            logger.exception("The draft of sheet %s could not be handed in", sheet.pk)
    requeue_overdue(timezone.now())
