from celery import shared_task

from nachweis.operations.health import note_pulse


@shared_task
def pulse() -> None:
    note_pulse()
