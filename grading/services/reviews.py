"""Students ask for a step to be looked at again, and staff answer."""

from datetime import datetime
from decimal import Decimal

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.models import User
from grading.models import ReviewRequest, Submission
from grading.services.decisions import override
from grading.services.permissions import Refused, permissions_for
from grading.services.points import StepPoints
from grading.services.results import visible_result

MAX_PER_STEP = 3


def open_requests(submission: Submission) -> list[ReviewRequest]:
    return list(submission.review_requests.filter(answered_at=None))


def may_ask(result: StepPoints, earlier: list[ReviewRequest]) -> bool:
    """For a step whose outcome the student sees."""
    settled = len(earlier) < MAX_PER_STEP and all(request.answered_at for request in earlier)
    return settled and not result.pending and result.points < result.max_points


@transaction.atomic
def ask(submission: Submission, key: str, message: str, *, at: datetime) -> ReviewRequest:
    submission.lock()
    visible = visible_result(submission, submission.current_grading(), permissions_for(submission.sheet, at))
    # This comes first: any other reply would depend on the mark, and so tell of it.
    if not (result := visible.steps.get(key)):
        raise Refused(_("You can ask about a step once you see its mark."))
    earlier = list(submission.review_requests.filter(step_key=key))
    if earlier and not earlier[-1].answered_at:
        if earlier[-1].message == message:
            return earlier[-1]
        raise Refused(_("You have already asked about this step, and staff have yet to answer."))
    if len(earlier) >= MAX_PER_STEP:
        raise Refused(_("This step has been looked at several times. Please speak to your instructor."))
    if not may_ask(result, earlier):
        raise Refused(_("This step has not lost any points."))
    return submission.review_requests.create(step_key=key, message=message, asked_at=at)


@transaction.atomic
def answer(request: ReviewRequest, text: str, *, points: Decimal | None, by: User, seen: str | None = None) -> None:
    """With `points` the step is overridden, and the answer is the reason."""
    still_open = ReviewRequest.objects.filter(pk=request.pk, answered_at=None)
    if not still_open.update(answer=text, answered_by=by, answered_at=timezone.now()):
        raise Refused(_("This request has already been answered."))
    if points is not None:
        override(request.submission, request.step_key, points=points, reason=text, by=by, seen=seen)
