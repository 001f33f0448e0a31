"""What a monitor or a container's health check asks. The answers are public, so they name no person and no course."""

import logging
from datetime import datetime, timedelta

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.core.cache import cache
from django.db import Error as DatabaseError
from django.db import connection
from django.http import HttpRequest, JsonResponse
from django.utils import timezone
from django.views.decorators.http import require_safe

from grading.models import Grading

logger = logging.getLogger(__name__)

PULSE = "operations.pulse"
LONGEST_WAIT = timedelta(minutes=5)


def note_pulse() -> None:
    cache.set(PULSE, timezone.now(), timeout=None)


def last_pulse() -> datetime | None:
    """When a periodic task last ran, which takes the scheduler, the broker and a worker."""
    pulse: datetime | None = cache.get(PULSE)
    return pulse


def is_recent(pulse: datetime | None, now: datetime) -> bool:
    return pulse is not None and now - pulse <= timedelta(seconds=8 * settings.SWEEP_SECONDS)


@login_not_required
@require_safe
def live(request: HttpRequest) -> JsonResponse:
    return _answer([])


@login_not_required
@require_safe
def ready(request: HttpRequest) -> JsonResponse:
    """Submissions need the database alone, so a broker that is down must not take the site out of service."""
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1 FROM django_migrations LIMIT 1")
    except DatabaseError as error:
        return _without_database(error)
    return _answer([])


@login_not_required
@require_safe
def grading(request: HttpRequest) -> JsonResponse:
    now = timezone.now()
    try:
        problems = {
            "scheduler": not is_recent(last_pulse(), now),
            "queue": Grading.objects.filter(overdue_at__isnull=False, requested_at__lt=now - LONGEST_WAIT).exists(),
        }
    except DatabaseError as error:
        return _without_database(error)
    return _answer([name for name, found in problems.items() if found])


def _without_database(error: DatabaseError) -> JsonResponse:
    logger.error("The database does not answer: %s", error)
    return _answer(["database"])


def _answer(problems: list[str]) -> JsonResponse:
    body = {"status": "failing" if problems else "ok", "problems": problems}
    return JsonResponse(body, status=503 if problems else 200, headers={"Cache-Control": "no-store"})
