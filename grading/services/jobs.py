"""Running the marker. The database is the record: a job may be lost, repeated or late on its way through the broker."""

import logging
from datetime import datetime, timedelta
from functools import partial
from typing import cast

from django.conf import settings
from django.db import Error as DatabaseError
from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone

from courses.models import Assignment, User
from exercises.kinds import Step
from exercises.models import ExerciseVersion
from grading.marking import Marking, MarkingFault, mark_sheet
from grading.marking.parsing import DecimalMark
from grading.models import GradeChange, Grading, ManualMark, Submission
from grading.models.rules import MarkingRules, rules_of
from grading.services.broker import send
from grading.services.points import store_totals
from solver.errors import ExerciseError

logger = logging.getLogger(__name__)

FIRST_WAIT = timedelta(seconds=settings.SWEEP_SECONDS)
PATIENCE = 4 * FIRST_WAIT
MAX_TRIES = 5
SWEEP_BATCH = 2000
OPEN = (Grading.State.QUEUED, Grading.State.RUNNING)


def request_grading(
    submission: Submission,
    *,
    version: ExerciseVersion | None = None,
    by: User | None = None,
    reason: str = "",
    dispatch: bool = True,
) -> Grading:
    """Add a job: the first, a retry or a regrade. Without `dispatch` the caller runs it, or else the sweep does."""
    grading = Grading.objects.create(
        submission=submission,
        version_id=version.pk if version else submission.sheet.version_id,
        requested_by=by,
        reason=reason,
        overdue_at=timezone.now() + FIRST_WAIT,
        **rules_of(submission.sheet.assignment),
    )
    if dispatch:
        transaction.on_commit(partial(send, grading.pk))
    return grading


def failed_gradings() -> QuerySet[Grading]:
    """Those that failed and have not been tried again."""
    later = Grading.objects.filter(submission=OuterRef("submission"), pk__gt=OuterRef("pk"))
    return Grading.objects.filter(~Exists(later), state=Grading.State.FAILED)


def retry_grading(submission: Submission, by: User) -> None:
    with transaction.atomic():
        submission.lock()
        if failed := failed_gradings().filter(submission=submission).first():
            request_grading(submission, by=by, reason=failed.reason)


def retry_failed_gradings(assignment: Assignment, by: User) -> None:
    """Of graded work only."""
    failed = Submission.objects.for_grades().filter(sheet__item__assignment=assignment, gradings__in=failed_gradings())
    for submission in failed.with_context():
        retry_grading(submission, by)


def marker_for(submission: Submission, rules: MarkingRules, *, hold: bool) -> partial[Marking]:
    """`mark_sheet` under these rules, reading answers as this submission's sheet did."""
    return partial(
        mark_sheet,
        decimal=cast(DecimalMark, submission.decimal_mark),
        require_units=submission.require_units,
        follow_through_credit=rules.follow_through_credit / 100,
        min_digits=min(rules.min_digits, submission.min_digits),
        hold=hold,
    )


def mark_submission(submission: Submission, version: ExerciseVersion, rules: MarkingRules) -> Marking:
    """What the marker makes of a submission under this version and these rules. Nothing is stored."""
    variant, answers = submission.sheet.variant(version), submission.answers
    # Nobody would decide on a sheet that does not count.
    hold = rules.holds_other_numbers and submission.sheet.is_graded
    marking = marker_for(submission, rules, hold=hold)(variant, answers)
    textless = [
        mark
        for key, mark in marking.marks.items()
        if mark.outcome == "blank" and variant.exercise.steps[key].marked_by_person
    ]
    if textless:
        uploaded = {upload.step_key for upload in submission.uploads.all()}
        for mark in textless:
            answered = not uploaded.isdisjoint(upload_keys_for(variant.exercise.steps[mark.key]))
            mark.outcome = "pending" if answered else "blank"
    return marking


def run_grading(grading_id: int) -> None:
    """Do the job, unless it is done or somebody else is at it."""
    jobs = Grading.objects.select_related("submission__sheet", "version").defer("version__source")
    grading = jobs.filter(pk=grading_id).first()
    if not (grading and _claim(grading, timezone.now())):
        return
    try:
        marking = mark_submission(grading.submission, grading.version, grading)
    except DatabaseError:
        raise  # The sweep brings the job back.
    except Exception as error:
        logger.exception("Submission %s could not be marked", grading.submission.receipt)
        explained = isinstance(error, MarkingFault | ExerciseError)
        _fail(Q(pk=grading_id), str(error) if explained else f"{type(error).__name__}: {error}")
    else:
        _finish(grading, marking)
        waited = (timezone.now() - grading.requested_at).total_seconds()
        logger.info("Submission %s is marked, after %.2f s", grading.submission.receipt, waited)


def _claim(grading: Grading, now: datetime) -> bool:
    """Each claim counts a try, so of two workers who have read the same job, one finds it changed."""
    abandoned = grading.state == Grading.State.RUNNING and grading.started_at and grading.started_at <= now - PATIENCE
    if not (grading.state == Grading.State.QUEUED or abandoned) or grading.tries >= MAX_TRIES:
        return False
    unchanged = Grading.objects.filter(pk=grading.pk, state=grading.state, tries=grading.tries)
    claimed = unchanged.update(
        state=Grading.State.RUNNING, started_at=now, overdue_at=now + PATIENCE, tries=grading.tries + 1
    )
    return bool(claimed)


def requeue_overdue(now: datetime) -> int:
    """Send again what a crash or the broker lost. A job that keeps killing its worker is left to staff."""
    _fail(Q(overdue_at__lte=now, tries__gte=MAX_TRIES), f"Marking was interrupted {MAX_TRIES} times.")
    overdue = Grading.objects.filter(overdue_at__lte=now).order_by("overdue_at")
    sent = []
    for grading_id in list(overdue.values_list("pk", flat=True)[:SWEEP_BATCH]):
        if not send(grading_id):
            break
        sent.append(grading_id)
    overdue.filter(pk__in=sent).update(overdue_at=now + PATIENCE)
    return len(sent)


def _fail(which: Q, error: str) -> None:
    Grading.objects.filter(which, state__in=OPEN).update(
        state=Grading.State.FAILED, error=error.replace("\0", "")[:2000], finished_at=timezone.now(), overdue_at=None
    )


def _finish(grading: Grading, marking: Marking) -> None:
    submission = grading.submission
    with transaction.atomic():
        submission.lock()
        current = submission.gradings.filter(is_current=True).values_list("pk", flat=True).first()
        still_open = Grading.objects.filter(pk=grading.pk, state=Grading.State.RUNNING).update(
            state=Grading.State.DONE,
            result=marking.to_json(),
            finished_at=timezone.now(),
            overdue_at=None,
            is_current=not current,
        )
        if not still_open or (current and current > grading.pk):
            return
        if current:
            Grading.objects.filter(pk=current).update(is_current=False)
            Grading.objects.filter(pk=grading.pk).update(is_current=True)
        elif submission.attempt > 1:
            _carry_manual_marks(submission)
        kind = GradeChange.Kind.REGRADED if current else GradeChange.Kind.GRADED
        store_totals(submission, (grading, marking), kind, author=grading.requested_by, reason=grading.reason)


def upload_keys_for(step: Step) -> tuple[str, ...]:
    """The step keys of uploads that answer a manual step. A sketch may well be among the whole sheet's working."""
    return (step.key, "") if step.takes_files else (step.key,)


def manual_work(submission: Submission, step_key: str) -> tuple[str, frozenset[str]]:
    """The text and files that a person marks for a step. It is equal where two attempts hold the same work."""
    files = (upload.sha256 for upload in submission.uploads.all() if upload.step_key in (step_key, ""))
    return submission.answers.get(step_key, ""), frozenset(files)


def _carry_manual_marks(submission: Submission) -> None:
    """Work that a person has marked need not be marked again because other answers changed."""
    earlier = ManualMark.objects.filter(submission__sheet_id=submission.sheet_id).exclude(submission=submission)
    for mark in earlier.select_related("submission").order_by("-at"):
        if manual_work(mark.submission, mark.step_key) == manual_work(submission, mark.step_key):
            kept = {name: getattr(mark, name) for name in ("criteria", "points", "comment", "author_id", "at")}
            submission.manual_marks.get_or_create(step_key=mark.step_key, defaults=kept)
