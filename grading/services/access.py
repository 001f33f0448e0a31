"""Whose work a member may reach. Staff reach all of their course's work, a student only their own."""

from typing import Any

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet

from courses.models import Assignment, AssignmentItem, Membership, Role
from grading.models import Sheet, Submission, Upload
from grading.models.submission import SubmissionQuerySet


def visible_items(member: Membership, assignment_id: int) -> QuerySet[AssignmentItem]:
    assignment = Assignment.objects.visible_to(member).filter(pk=assignment_id)
    return AssignmentItem.objects.filter(assignment__in=assignment)


def own_sheets(owner: Membership) -> QuerySet[Sheet]:
    """Those that the member may work on. Staff who were students before work on their trials alone."""
    sheets = Sheet.objects.filter(**_sheet_filter(owner)).filter(membership=owner)
    return sheets.filter(purpose=Sheet.Purpose.TRIAL) if owner.is_staff else sheets


def visible_submissions(viewer: Membership) -> SubmissionQuerySet:
    return Submission.objects.filter(**_sheet_filter(viewer, "sheet__"))


def visible_uploads(viewer: Membership) -> QuerySet[Upload]:
    return Upload.objects.filter(**_sheet_filter(viewer, "sheet__"))


def students_to_view_as(viewer: Membership) -> QuerySet[Membership]:
    """Those whose pages the viewer may see as they do, removed ones too. Raises `PermissionDenied` for a student."""
    if not viewer.is_staff:
        raise PermissionDenied
    return viewer.course.memberships.filter(role=Role.STUDENT)


def is_inspecting(reader: Membership, sheet: Sheet) -> bool:
    """Whether staff read a sheet as staff, and so see everything. In their own trial they see what a student would."""
    return reader.pk != sheet.membership_id or (reader.is_staff and sheet.purpose != Sheet.Purpose.TRIAL)


def _sheet_filter(viewer: Membership, prefix: str = "") -> dict[str, Any]:
    conditions: dict[str, Any] = {"membership__course_id": viewer.course_id}
    if not viewer.is_staff:
        conditions.update(membership=viewer.pk, item__assignment__published=True)
        # Somebody who was staff before must not keep the solutions of their trials.
        conditions.update(purpose__in=[Sheet.Purpose.GRADED, Sheet.Purpose.PRACTICE])
    return {prefix + name: value for name, value in conditions.items()}
