"""The tasks' names are released, and stay as they are wherever the code moves."""

import logging

from celery import shared_task
from django.utils import timezone

from grading.services import flags
from grading.services.corrections import runner
from grading.services.jobs import requeue_overdue, run_grading
from grading.services.submitting import hand_in, sheets_to_hand_in

logger = logging.getLogger(__name__)

# Of every period, so many seconds go to copy flags; without workers they share a process with the pages.
FLAG_SECONDS = 3.0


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


@shared_task(name="grading.examining.tasks.carry_on")
def carry_on(correction_id: int) -> None:
    if runner.run(correction_id, runner.SLICE):
        runner.send(correction_id)


@shared_task(name="grading.examining.tasks.resume_corrections")
def resume_corrections() -> None:
    for correction_id in runner.resume_lost(timezone.now()):
        runner.send(correction_id)


@shared_task(name="grading.examining.tasks.check_copies")
def check_copies() -> None:
    flags.check_pending(FLAG_SECONDS)
