"""Ids from a URL become objects only here. Outsiders get 404; members without the role get 403."""

from collections.abc import Collection

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404
from django.utils import timezone

from courses.models import Assignment, Membership, Role, User

EVERYONE = frozenset(Role)
STUDENTS = frozenset({Role.STUDENT})
STAFF = frozenset({Role.TUTOR, Role.INSTRUCTOR})
INSTRUCTORS = frozenset({Role.INSTRUCTOR})


def signed_in(request: HttpRequest) -> User:
    if not isinstance(request.user, User):
        raise PermissionDenied
    return request.user


def access_course(request: HttpRequest, course_id: int, roles: Collection[str]) -> Membership:
    """Return the requester's membership, and show the rest of the request with the course's tabs and time zone."""
    user = signed_in(request)
    # Django finds nothing for an id that is too large for a primary key, but would pass `course_id` on to the database.
    membership = get_object_or_404(
        Membership.objects.usable().select_related("course"), course__pk=course_id, user=user
    )
    membership.user = user
    request.membership = membership  # type: ignore[attr-defined]
    timezone.activate(membership.course.zone)
    if membership.role not in roles:
        raise PermissionDenied
    return membership


def access_assignment(
    request: HttpRequest, course_id: int, assignment_id: int, roles: Collection[str]
) -> tuple[Membership, Assignment]:
    membership = access_course(request, course_id, roles)
    assignment = get_object_or_404(Assignment.objects.visible_to(membership), pk=assignment_id)
    assignment.course = membership.course
    return membership, assignment


def access_member(viewer: Membership, membership_id: int) -> Membership:
    """Staff reach everyone in their course, removed people too; a student reaches only themselves."""
    if not viewer.is_staff and membership_id != viewer.pk:
        raise Http404
    return get_object_or_404(viewer.course.memberships.select_related("user", "group"), pk=membership_id)


def access_administration(request: HttpRequest) -> User:
    user = signed_in(request)
    if not user.is_administrator:
        raise PermissionDenied
    return user
