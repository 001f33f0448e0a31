"""Ids from a URL become work only here. What `grading.services.access` does not let the member reach is a 404."""

from collections.abc import Collection

from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404

from courses.access import access_course
from courses.models import AssignmentItem, Membership
from grading.models import Sheet, Submission, Upload
from grading.services.access import own_sheets, visible_items, visible_submissions, visible_uploads


def access_visible_item(member: Membership, assignment_id: int, item_id: int | None) -> AssignmentItem:
    """Without an `item_id`, the assignment's first."""
    items = visible_items(member, assignment_id).select_related("assignment", "version").defer("version__source")
    item = get_object_or_404(items[:1] if item_id is None else items.filter(pk=item_id))
    item.assignment.course = member.course
    return item


def access_own_sheet(owner: Membership, sheet_id: int) -> Sheet:
    sheets = own_sheets(owner).select_related("item__assignment", "version", "draft").defer("version__source")
    sheet = get_object_or_404(sheets, pk=sheet_id)
    sheet.membership, sheet.assignment.course = owner, owner.course
    return sheet


def access_submission(viewer: Membership, submission_id: int) -> Submission:
    submissions = visible_submissions(viewer).with_context().select_related("sheet__version")
    return get_object_or_404(submissions.defer("sheet__version__source"), pk=submission_id)


def access_graded(
    request: HttpRequest, course_id: int, submission_id: int, roles: Collection[str]
) -> tuple[Membership, Submission]:
    """Practice and trials are nobody's to mark."""
    viewer = access_course(request, course_id, roles)
    submission = access_submission(viewer, submission_id)
    if not submission.sheet.is_graded:
        raise Http404
    return viewer, submission


def access_upload(viewer: Membership, upload_id: int) -> Upload:
    return get_object_or_404(visible_uploads(viewer), pk=upload_id)
