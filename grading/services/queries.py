"""What every opening, saving, submitting and marking reads. A prepared query takes ids and returns a list."""

from datetime import datetime
from typing import Any, NamedTuple

from django.db.models import Exists, F, Func, QuerySet, Subquery

from courses.models import AssignmentItem
from courses.prepared import Prepared
from courses.windows import exceptions
from exercises.models import ExerciseVersion
from grading.models import Draft, Grading, ManualMark, Override, ReviewRequest, Sheet, Submission, Upload, Void


@Prepared
def version(version_id: int) -> QuerySet[ExerciseVersion]:
    return ExerciseVersion.objects.filter(pk=version_id).defer("source")


@Prepared
def items(assignment_id: int) -> QuerySet[AssignmentItem]:
    return AssignmentItem.objects.filter(assignment_id=assignment_id)


@Prepared
def sheets(membership_id: int, item_id: int, *, graded: bool) -> QuerySet[Sheet]:
    own = Sheet.objects.filter(membership_id=membership_id, item_id=item_id)
    return (own.filter if graded else own.exclude)(purpose=Sheet.Purpose.GRADED)


class State(NamedTuple):
    """What its owner's next step depends on, as of one moment. It spares the queries that would find nothing."""

    draft: dict[str, str] | None
    submissions: int
    attempts_used: int  # without drafts that were handed in automatically
    has_uploads: bool  # on the sheet, or only in a submission
    exercises: int  # of the assignment
    extended: bool
    solution_seen_at: datetime | None


@Prepared
def _state(sheet_id: int, assignment_id: int, membership_id: int) -> QuerySet[Sheet, tuple[Any, ...]]:
    submitted = Submission.objects.filter(sheet_id=sheet_id)
    return Sheet.objects.filter(pk=sheet_id).values_list(
        "draft__answers",
        _count(submitted),
        _count(submitted.filter(automatic=False)),
        Exists(Upload.objects.filter(sheet_id=sheet_id)),
        _count(AssignmentItem.objects.filter(assignment_id=assignment_id)),
        *exceptions(assignment_id, membership_id),
    )


def _count(rows: QuerySet[Any]) -> Subquery:
    return Subquery(rows.order_by().values(count=Func(F("pk"), function="COUNT")))


def state(sheet: Sheet) -> State:
    if not (row := _state.first(sheet.pk, sheet.item.assignment_id, sheet.membership_id)):
        raise Sheet.DoesNotExist
    return State(*row)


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
    return Grading.objects.filter(pk=grading_id).select_related("submission__sheet", "version").defer("version__source")


@Prepared
def decided(submission_id: int, item_id: int) -> QuerySet[Submission, tuple[Any, ...]]:
    """Whether there are manual marks, overrides and voids. Mostly there are none, and one query says so."""
    return Submission.objects.filter(pk=submission_id).values_list(
        Exists(ManualMark.objects.filter(submission_id=submission_id)),
        Exists(Override.objects.filter(submission_id=submission_id)),
        Exists(Void.objects.filter(item_id=item_id)),
    )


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
