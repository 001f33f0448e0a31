"""What every opening, saving, submitting and marking reads. Each takes ids and returns a list."""

from typing import Any

from django.db.models import QuerySet

from courses.models import AssignmentItem
from courses.prepared import Prepared
from exercises.models import ExerciseVersion
from grading.models import Draft, Grading, ManualMark, Override, ReviewRequest, Sheet, Submission, Upload, Void


@Prepared
def version(version_id: int) -> QuerySet[ExerciseVersion]:
    return ExerciseVersion.objects.filter(pk=version_id)


@Prepared
def items(assignment_id: int) -> QuerySet[AssignmentItem]:
    return AssignmentItem.objects.filter(assignment_id=assignment_id)


@Prepared
def sheets(membership_id: int, item_id: int, *, graded: bool) -> QuerySet[Sheet]:
    own = Sheet.objects.filter(membership_id=membership_id, item_id=item_id)
    return (own.filter if graded else own.exclude)(purpose=Sheet.Purpose.GRADED)


@Prepared
def draft(sheet_id: int) -> QuerySet[Draft]:
    return Draft.objects.filter(sheet_id=sheet_id)


@Prepared
def uploads_on_sheet(sheet_id: int) -> QuerySet[Upload]:
    return Upload.objects.filter(sheet_id=sheet_id, on_sheet=True)


@Prepared
def uploads_submitted(submission_id: int) -> QuerySet[Upload]:
    return Upload.objects.filter(submissions=submission_id)


@Prepared
def submissions(sheet_id: int) -> QuerySet[Submission]:
    return Submission.objects.filter(sheet_id=sheet_id).order_by("attempt")


@Prepared
def last_submission(sheet_id: int) -> QuerySet[Submission]:
    return Submission.objects.filter(sheet_id=sheet_id).order_by("-attempt")[:1]


@Prepared
def own_attempts(sheet_id: int) -> QuerySet[Submission, tuple[int]]:
    """Without drafts that were handed in automatically."""
    return Submission.objects.filter(sheet_id=sheet_id, automatic=False).values_list("attempt")


@Prepared
def gradings(submission_id: int) -> QuerySet[Grading]:
    return Grading.objects.filter(submission_id=submission_id).order_by("pk")


@Prepared
def grading_states(submission_id: int) -> QuerySet[Grading, tuple[Any, ...]]:
    return Grading.objects.filter(submission_id=submission_id).values_list("pk", "state", "is_current")


@Prepared
def current_grading_without_result(submission_id: int) -> QuerySet[Grading]:
    return Grading.objects.filter(submission_id=submission_id, is_current=True).defer("result")


@Prepared
def job(grading_id: int) -> QuerySet[Grading]:
    return Grading.objects.filter(pk=grading_id).select_related("submission__sheet", "version")


@Prepared
def manual_marks(submission_id: int) -> QuerySet[ManualMark]:
    return ManualMark.objects.filter(submission_id=submission_id)


@Prepared
def overrides(submission_id: int) -> QuerySet[Override]:
    return Override.objects.filter(submission_id=submission_id)


@Prepared
def review_requests(submission_id: int) -> QuerySet[ReviewRequest]:
    return ReviewRequest.objects.filter(submission_id=submission_id).select_related("answered_by")


@Prepared
def voids(item_id: int) -> QuerySet[Void]:
    return Void.objects.filter(item_id=item_id)
