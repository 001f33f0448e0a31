from celery import shared_task
from django.utils import timezone

from grading.examining import flags, runner

# Of every period, so many seconds go to copy flags; without workers they share a process with the pages.
FLAG_SECONDS = 3.0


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
