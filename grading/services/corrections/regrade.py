"""Storing a correction's results. All of a student's attempts change together with their sheet."""

from collections.abc import Callable, Sequence
from contextlib import suppress

from django.utils import timezone

from grading.marking import Marking
from grading.models import Correction, GradeChange, Grading, ManualMark, Override, Sheet, Submission
from grading.services.corrections.remarking import RegradeError, remark, submissions_by_sheet
from grading.services.corrections.rescaling import rescale
from grading.services.jobs import request_grading
from grading.services.points import recompute, store_totals
from solver.messages import to_stored


def prepare_regrade(correction: Correction, sheets: Sequence[Sheet]) -> Callable[[], None]:
    """Mark now, and return what stores the results inside a transaction."""
    work = submissions_by_sheet(sheets, "uploads")
    markings: dict[int, dict[int, Marking]] = {}
    for sheet in sheets:
        with suppress(RegradeError):
            markings[sheet.pk] = _marked(correction, sheet, work[sheet.pk])

    def store() -> None:
        for sheet in sheets:
            _move(correction, sheet, markings.get(sheet.pk))

    return store


def prepare_recount(correction: Correction, sheets: Sequence[Sheet]) -> Callable[[], None]:
    """A void needs no marking, only new totals."""
    kind = GradeChange.Kind(correction.kind)

    def store() -> None:
        for submissions in submissions_by_sheet(sheets).values():
            for each in submissions:
                recompute(each, kind, author=correction.author, reason=correction.reason, step_key=correction.step_key)

    return store


def _marked(correction: Correction, sheet: Sheet, submissions: Sequence[Submission]) -> dict[int, Marking]:
    assert correction.version
    markings = remark(sheet, submissions, correction.version, correction)
    return {submission.pk: marking for submission, marking in zip(submissions, markings, strict=True)}


def _move(correction: Correction, sheet: Sheet, markings: dict[int, Marking] | None) -> None:
    # From here on, a submission is either among those read below or waits and gets the new version.
    sheet.lock()
    submissions = list(sheet.submissions.order_by("attempt"))
    try:
        if markings is None or any(submission.pk not in markings for submission in submissions):
            markings = _marked(correction, sheet, submissions)
    except RegradeError as error:
        # The sheet came after the preview. It keeps its version and its results, and staff are shown why.
        correction.effects.update_or_create(sheet=sheet, defaults={"problem": to_stored(error.message)})
        return
    if sheet.version_id != correction.version_id:
        # The row alone: `sheet.version` is still needed below, to rescale decisions from it.
        Sheet.objects.filter(pk=sheet.pk).update(version=correction.version_id)
    for submission in submissions:
        _replace_result(correction, submission, markings[submission.pk])


def _replace_result(correction: Correction, submission: Submission, marking: Marking) -> None:
    submission.lock()
    version, now = correction.version, timezone.now()
    assert version
    earlier = submission.gradings.filter(is_current=True).defer("result").first()
    if earlier and (earlier.version_id, earlier.rules) == (version.pk, correction.rules):
        return
    if earlier:
        Grading.objects.filter(pk=earlier.pk).update(is_current=False)
    decisions: list[ManualMark | Override] = [*submission.manual_marks.all(), *submission.overrides.all()]
    if decisions:
        sheet = submission.sheet
        before = sheet.exercise(earlier.version if earlier else sheet.version)
        for decision in decisions:
            if rescale(decision, before, sheet.exercise(version)):
                decision.save(update_fields=["points"])
    if not earlier:
        # The ordinary job also brings along the manual marks of earlier attempts.
        request_grading(submission, version=version, by=correction.author, reason=correction.reason)
        return
    # A job still open for this submission is older than this result, and so will not replace it.
    grading = Grading.objects.create(
        submission=submission,
        version=version,
        requested_by=correction.author,
        reason=correction.reason,
        state=Grading.State.DONE,
        tries=1,
        started_at=now,
        finished_at=now,
        result=marking.to_json(),
        is_current=True,
        **correction.rules,
    )
    kind = GradeChange.Kind.REGRADED
    store_totals(submission, (grading, marking), kind, author=correction.author, reason=correction.reason)
