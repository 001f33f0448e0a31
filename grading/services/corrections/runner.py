"""Carrying a correction through the class, a few sheets at a time, and going on after a crash.

Marking happens outside any transaction. A batch is then stored together with the cursor, and only if the cursor has
not moved, so a second runner on the same job changes nothing.
"""

import logging
import threading
import time
from collections.abc import Callable, Sequence
from datetime import datetime, timedelta
from functools import partial

from celery import current_app
from django.conf import settings
from django.db import connection, connections, transaction
from django.db.models import Exists, F, OuterRef, QuerySet
from django.utils import timezone

from grading.models import Correction, Sheet
from grading.services.corrections.preview import prepare_preview
from grading.services.corrections.regrade import prepare_recount, prepare_regrade

logger = logging.getLogger(__name__)

State = Correction.State
BATCH = 10
LOST_AFTER = timedelta(seconds=30)
# A request that read the item before a correction may draw a sheet of the old version just after the run.
STRAGGLERS = timedelta(minutes=10)
# A worker then hands the rest back to the broker, so that submissions do not wait behind a large class.
SLICE = 5.0


def sheets_of(correction: Correction) -> QuerySet[Sheet]:
    return Sheet.objects.filter(item=correction.item_id, purpose=Sheet.Purpose.GRADED)


def start(correction: Correction) -> None:
    transaction.on_commit(partial(send, correction.pk))


def send(correction_id: int) -> None:
    """Neither waits nor raises: `resume_lost` finds what could not be started."""
    try:
        if settings.CELERY_TASK_ALWAYS_EAGER:
            threading.Thread(target=_run_in_thread, args=[correction_id], name="correction", daemon=True).start()
        else:
            current_app.tasks["grading.examining.tasks.carry_on"].delay(correction_id)
    except Exception:
        logger.exception("Correction %s could not be started and waits for the sweep", correction_id)


def _run_in_thread(correction_id: int) -> None:
    try:
        run(correction_id)
    except Exception:
        logger.exception("Correction %s was interrupted and waits for the sweep", correction_id)
    finally:
        connections.close_all()


def run(correction_id: int, seconds: float = float("inf")) -> bool:
    """Work on the job for about so long. Returns whether there is more for this runner to do."""
    jobs = Correction.objects.select_related("item__assignment__course", "version", "author")
    correction, until = jobs.filter(pk=correction_id).first(), time.monotonic() + seconds
    while correction and correction.is_busy and _advance(correction):
        if time.monotonic() >= until:
            return correction.is_busy
    return False


def _advance(correction: Correction) -> bool:
    batch = sheets_of(correction).filter(pk__gt=correction.cursor).order_by("pk").select_related("membership")
    sheets = list(batch[:BATCH])
    store = _prepare(correction, sheets)
    unmoved = Correction.objects.filter(pk=correction.pk, state=correction.state, cursor=correction.cursor)
    if sheets:
        correction.cursor = sheets[-1].pk
    else:
        correction.state = State.PREVIEWED if correction.state == State.PREVIEWING else State.DONE
    with transaction.atomic():
        began = time.monotonic()
        if not unmoved.update(
            state=correction.state,
            cursor=correction.cursor,
            sheets_done=F("sheets_done") + len(sheets),
            worked_at=timezone.now(),
        ):
            return False
        store()
    if connection.vendor == "sqlite" and len(sheets) == BATCH:
        # Writers poll for SQLite's one lock, and would never find it free.
        time.sleep(min(time.monotonic() - began, 0.2))
    return True


def _prepare(correction: Correction, sheets: Sequence[Sheet]) -> Callable[[], object]:
    for sheet in sheets:
        sheet.item = correction.item
    if correction.state == State.PREVIEWING:
        return prepare_preview(correction, sheets)
    return (prepare_recount if correction.is_void else prepare_regrade)(correction, sheets)


def resume_lost(now: datetime) -> list[int]:
    """Return the jobs to start again, which are then left alone for a while."""
    late = Sheet.objects.filter(item=OuterRef("item"), purpose=Sheet.Purpose.GRADED, pk__gt=OuterRef("cursor"))
    Correction.objects.filter(
        Exists(late.exclude(version=OuterRef("version"))),
        ~Exists(Correction.objects.filter(item=OuterRef("item"), pk__gt=OuterRef("pk"), version__isnull=False)),
        state=State.DONE,
        version=F("item__version"),
        worked_at__gte=now - STRAGGLERS,
    ).update(state=State.RUNNING)
    lost = Correction.objects.filter(state__in=[State.PREVIEWING, State.RUNNING], worked_at__lte=now - LOST_AFTER)
    found = list(lost.values_list("pk", flat=True))
    lost.filter(pk__in=found).update(worked_at=now)
    return found
