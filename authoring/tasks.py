from celery import shared_task
from django.utils import timezone

# `publishing` brings in the solver, which most commands never need, so it is imported when a task runs.


@shared_task(name="authoring.tasks.check")
def check(publication_id: int) -> None:
    from authoring import publishing

    publishing.run(publication_id)


@shared_task(name="authoring.tasks.resume_checks")
def resume_checks() -> None:
    from authoring import publishing

    publishing.resume_lost(timezone.now())
