"""Sending a column's scores. The caller holds the platform's lease, so that no two tasks send for one person."""

import time
from datetime import timedelta
from decimal import Decimal

from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from lti.errors import LmsFailure, Problem
from lti.grades import ColumnGrades, Entry, Status
from lti.models import Column, Delivery, Platform
from lti.models.retry import NO_FAILURE
from lti.protocol import deep_linking, services
from lti.protocol.messages import text

# Comparing takes time, so the longer a column has had nothing to send, the less often it is done.
BUSY = timedelta(minutes=15)
RECENT = timedelta(days=7)
FAULTS_AWAITED = 3


def due(platform: Platform) -> QuerySet[Column]:
    """Those that have waited longest come first."""
    now = timezone.now()
    wanted = (
        Q(checked_at=None)
        | Q(active_at__gt=now - BUSY)
        | Q(active_at__gt=now - RECENT, checked_at__lte=now - timedelta(minutes=1))
        | Q(checked_at__lte=now - timedelta(minutes=5))
    )
    columns = Column.objects.filter(wanted, context__platform=platform).exclude(retry_at__gt=now)
    return columns.select_related("context__platform").order_by(F("checked_at").asc(nulls_first=True))


def deliver(column: Column, deadline: float) -> None:
    """Send until `deadline` on the monotonic clock. Raises `LmsFailure` for what concerns more than one student."""
    column.store(checked_at=timezone.now())
    grades = ColumnGrades.load(column, timezone.now())
    if not grades.counts:
        return
    if not column.url:
        _find_or_create(column, grades)
    if column.url and column.max_points != grades.max_points:
        _follow_maximum(column, grades.max_points)
    waiting = [entry for entry in grades.entries() if column.url and _is_due(entry)]
    if waiting:
        column.store(active_at=timezone.now())
    # A score that keeps failing goes last, and so holds up no other.
    for entry in sorted(waiting, key=lambda entry: entry.delivery.failures if entry.delivery else 0):
        _send(column, entry)
        if time.monotonic() > deadline:
            return


@transaction.atomic
def resend(column: Column, *, everything: bool, participant_id: int | None = None) -> None:
    """End every wait. With `everything`, what has arrived is sent again too."""
    deliveries = column.deliveries.all() if everything else column.deliveries.filter(arrived=False)
    if participant_id is not None:
        deliveries = deliveries.filter(participant=participant_id)
    deliveries.update(arrived=False, **NO_FAILURE)
    column.store(active_at=timezone.now(), max_points=None, **NO_FAILURE)
    column.context.platform.store(retry_at=None)


def _is_due(entry: Entry) -> bool:
    retry = entry.status is Status.FAILED and entry.delivery is not None and not entry.delivery.waits_to_retry
    return retry or entry.status is Status.WAITING


def _send(column: Column, entry: Entry) -> None:
    assert entry.participant and entry.score.points is not None
    points, max_points = entry.score.points, entry.score.max_points
    # Every try has a later time than the last, by whole seconds as Moodle counts. So a repeat is harmless, and a
    # request that was given up and arrives after all cannot overwrite its successor.
    stamp = max(timezone.now(), entry.delivery.stamp + timedelta(seconds=1)) if entry.delivery else timezone.now()
    leaving = {"points": points, "max_points": max_points, "stamp": stamp, "arrived": False}
    delivery, _created = Delivery.objects.update_or_create(
        column=column, participant=entry.participant, defaults=leaving
    )
    try:
        services.post_score(
            column.context.platform,
            column.url,
            subject=entry.participant.subject,
            points=points,
            max_points=max_points,
            stamp=stamp,
            submitted_at=min(entry.submitted_at, stamp),
        )
    except LmsFailure as failure:
        delivery.note_failure(failure)
        if failure.problem not in (Problem.REFUSED, Problem.NEWER, Problem.FAULT):
            raise
    else:
        delivery.store(arrived=True, **NO_FAILURE)


def _find_or_create(column: Column, grades: ColumnGrades) -> None:
    platform, url = column.context.platform, column.context.columns_url
    listed = services.columns(platform, url)
    ours = [each for each in listed if each.get("resourceId") == deep_linking.resource_id(grades.assignment)]
    of_link = [each for each in listed if column.link_key and text(each.get("resourceLinkId")) == column.link_key]
    if ours or len(of_link) == 1:
        found = (ours or of_link)[0]
    else:
        fields = deep_linking.column_fields(grades.assignment, grades.max_points)
        found = services.create_column(
            platform, url, fields | ({"resourceLinkId": column.link_key} if column.link_key else {})
        )
    if not text(found.get("id")):
        raise LmsFailure(Problem.UNREADABLE, "the line item has no id")
    column.store(url=text(found["id"]))


def _follow_maximum(column: Column, max_points: Decimal) -> None:
    """An LMS scales scores to its column's maximum, so a column of our making keeps the assignment's."""
    platform = column.context.platform
    try:
        fields = services.column(platform, column.url)
        if fields.get("tag") == deep_linking.TAG and fields.get("scoreMaximum") != float(max_points):
            services.update_column(platform, column.url, {**fields, "scoreMaximum": float(max_points)})
    except LmsFailure as failure:
        # A column that cannot be changed still takes scores, as shares of its own maximum.
        may_pass = failure.problem == Problem.FAULT and column.failures < FAULTS_AWAITED
        if may_pass or failure.problem in (Problem.UNREACHABLE, Problem.NO_TOKEN):
            raise
    column.store(max_points=max_points)
