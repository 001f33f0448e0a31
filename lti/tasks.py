"""Every call to an LMS's services is made here, away from requests and from grading."""

import logging
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from celery import shared_task
from django.db.models import Q
from django.utils import timezone

from lti import delivery, roster
from lti.errors import LmsFailure, Problem
from lti.models import Launch, Platform, RegistrationInvitation, ToolKey
from lti.models.retry import Retried
from lti.protocol import handshake, tool_keys

logger = logging.getLogger(__name__)

# One platform's turn. What is left over waits for the next.
TURN_SECONDS = 10.0
# Longer than any turn with its last call, so that it only runs out after a crash.
LEASE = timedelta(minutes=5)


@shared_task(name="lti.tasks.exchange")
def exchange() -> None:
    """Send the scores that have changed, and fetch the rosters that are due."""
    for pk in Platform.objects.filter(enabled=True).values_list("pk", flat=True):
        now = timezone.now()
        free = Platform.objects.filter(Q(busy_until=None) | Q(busy_until__lte=now), pk=pk).exclude(retry_at__gt=now)
        if free.update(busy_until=now + LEASE):
            try:
                _take_turn(Platform.objects.get(pk=pk))
            finally:
                Platform.objects.filter(pk=pk, busy_until=now + LEASE).update(busy_until=None)


@shared_task(name="lti.tasks.clear_expired")
def clear_expired() -> None:
    now = timezone.now()
    Launch.objects.filter(started_at__lt=now - handshake.FINISH_WITHIN).delete()
    RegistrationInvitation.objects.filter(expires_at__lt=now).delete()
    ToolKey.objects.filter(retired_at__lt=now - tool_keys.OVERLAP).delete()


def _take_turn(platform: Platform) -> None:
    try:
        deadline = time.monotonic() + TURN_SECONDS
        for column in delivery.due(platform):
            with _recorded_on(column):
                delivery.deliver(column, deadline)
            if time.monotonic() > deadline:
                break
        for context in roster.due(platform).order_by("failures", "-roster_requested", "roster_synced_at")[:1]:
            with _recorded_on(context):
                roster.sync(context)
    except LmsFailure as failure:
        logger.warning("%s is left alone for a while: %s", platform, failure)
        platform.note_failure(failure)
    else:
        platform.note_success()


@contextmanager
def _recorded_on(subject: Retried) -> Iterator[None]:
    """A failure ends the turn only if the whole platform is out of reach."""
    try:
        yield
    except LmsFailure as failure:
        subject.note_failure(failure)
        if failure.problem in (Problem.UNREACHABLE, Problem.NO_TOKEN):
            raise
    except Exception as error:
        logger.exception("The exchange for %r failed", subject)
        subject.note_failure(LmsFailure(Problem.OURS, type(error).__name__))
    else:
        subject.note_success()
