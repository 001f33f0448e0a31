from celery import shared_task

from grading.student import figure_cache
from nachweis.operations.health import note_pulse


@shared_task(name="nachweis.tasks.pulse")
def pulse() -> None:
    note_pulse()


@shared_task(name="nachweis.tasks.forget_drawings")
def forget_drawings() -> None:
    figure_cache.forget_old()
