"""Comparing graded submissions with the class's numbers. It runs on its own, so it cannot delay or fail a grading."""

import logging
import time
from collections.abc import Iterator
from typing import Any

from django.db import Error as DatabaseError
from django.db import transaction
from django.db.models import Exists, OuterRef
from django.utils import timezone

from courses.models import User
from exercises.exercise import Exercise
from exercises.variants import make_variant
from grading.marking.similarity import Match, best_match, could_match
from grading.models import CopyCheck, CopyFlag, Grading, Sheet, Submission

logger = logging.getLogger(__name__)

BATCH = 200


def check_pending(seconds: float = float("inf")) -> int:
    """Check results that are new or have a new version, for about so long. Returns how many."""
    checked = CopyCheck.objects.filter(submission=OuterRef("submission"), version=OuterRef("version"))
    pending = Grading.objects.filter(~Exists(checked), is_current=True, submission__sheet__purpose=Sheet.Purpose.GRADED)
    rows = pending.order_by("submission").values_list("pk", flat=True)
    until, count, last = time.monotonic() + seconds, 0, 0
    while time.monotonic() < until and (batch := list(rows.filter(submission__gt=last)[:BATCH])):
        found = []
        for grading in (
            Grading.objects.filter(pk__in=batch).select_related("submission__sheet").prefetch_related("version")
        ):
            found.append((grading, _match(grading)))
            if time.monotonic() >= until:
                break
        _store(found)
        count += len(found)
        last = max((grading.submission_id for grading, _found in found), default=last)
    return count


def _match(grading: Grading) -> Match[int | None] | None:
    try:
        marking, sheet = grading.marking, grading.submission.sheet
        if not could_match(marking):
            return None
        exercise = sheet.exercise(grading.version)
        return best_match(exercise, marking, _sources(exercise, sheet))
    except DatabaseError:
        raise
    except Exception:
        # Trying again would fail again, and hold up the rest.
        logger.exception("Submission %s could not be compared with the class", grading.submission.receipt)
        return None


def _sources(exercise: Exercise, sheet: Sheet) -> Iterator[tuple[int | None, dict[str, Any]]]:
    # The example comes first and so wins a tie: anybody can read it, and it names no classmate.
    yield None, make_variant(exercise).stored()
    others = Sheet.objects.filter(item=sheet.item_id, purpose=Sheet.Purpose.GRADED).exclude(pk=sheet.pk)
    yield from others.order_by("pk").values_list("pk", "stored_variant").iterator(chunk_size=200)


@transaction.atomic
def _store(found: list[tuple[Grading, Match[int | None] | None]]) -> None:
    CopyCheck.objects.bulk_create(
        [CopyCheck(submission_id=grading.submission_id, version_id=grading.version_id) for grading, _match in found],
        update_conflicts=True,
        update_fields=["version"],
        unique_fields=["submission"],
    )
    cleared = [grading.submission_id for grading, match in found if not match]
    CopyFlag.objects.filter(submission__in=cleared, dismissed_at=None).delete()
    for grading, match in found:
        if match:
            marks = grading.marking.marks
            evidence = {
                "source_id": match.source,
                "version_id": grading.version_id,
                "fit_source": {key: [marks[key].expected, value] for key, value in match.fit_source.items()},
                "fit_own": list(match.fit_own),
            }
            CopyFlag.objects.update_or_create(submission_id=grading.submission_id, defaults=evidence)


def open_flag(submission: Submission) -> CopyFlag | None:
    return CopyFlag.objects.filter(submission=submission, dismissed_at=None).first()


def dismiss(flag: CopyFlag, *, note: str, by: User) -> None:
    CopyFlag.objects.filter(pk=flag.pk, dismissed_at=None).update(
        dismissed_by=by, dismissed_at=timezone.now(), note=note
    )


def reopen(flag: CopyFlag) -> None:
    CopyFlag.objects.filter(pk=flag.pk).update(dismissed_by=None, dismissed_at=None)
