"""Ids from a URL become work only here. Staff reach all of their course's work, a student only their own."""

from collections.abc import Collection
from typing import Any

from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from courses.access import access_course
from courses.models import Membership
from grading.models import Sheet, Submission, Upload


def _within_reach(course_id: int, viewer_id: int, is_staff: bool, prefix: str = "") -> dict[str, Any]:
    reach: dict[str, Any] = {"membership__course_id": course_id}
    if not is_staff:
        reach.update(membership=viewer_id, item__assignment__published=True)
        # Somebody who was staff before must not keep the solutions of their trials.
        reach.update(purpose__in=[Sheet.Purpose.GRADED, Sheet.Purpose.PRACTICE])
    return {prefix + name: value for name, value in reach.items()}


def access_own_sheet(owner: Membership, sheet_id: int) -> Sheet:
    sheets = Sheet.objects.filter(**_within_reach(owner.course_id, owner.pk, owner.is_staff)).filter(membership=owner)
    if owner.is_staff:
        sheets = sheets.filter(purpose=Sheet.Purpose.TRIAL)
    sheet = get_object_or_404(
        sheets.select_related("item__assignment", "version", "draft").defer("version__source"), pk=sheet_id
    )
    sheet.membership, sheet.assignment.course = owner, owner.course
    return sheet


def submission_within_reach(viewer: Membership, submission_id: int) -> Submission:
    reach = _within_reach(viewer.course_id, viewer.pk, viewer.is_staff, "sheet__")
    found = Submission.objects.with_context().filter(**reach)
    return get_object_or_404(found.select_related("sheet__version").defer("sheet__version__source"), pk=submission_id)


def access_submission(
    request: HttpRequest, course_id: int, submission_id: int, roles: Collection[str]
) -> tuple[Membership, Submission]:
    viewer = access_course(request, course_id, roles)
    return viewer, submission_within_reach(viewer, submission_id)


def access_upload(viewer: Membership, upload_id: int) -> Upload:
    reach = _within_reach(viewer.course_id, viewer.pk, viewer.is_staff, "sheet__")
    return get_object_or_404(Upload.objects.filter(**reach), pk=upload_id)
