"""Changes to the people who are in a course."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.errors import Refused
from courses.models import Course, Group, Membership, Role
from courses.models.course import MembershipQuerySet


def lock_course(course: Course) -> None:
    """Make changes to one course's people wait for each other. The caller is in a transaction."""
    Course.objects.select_for_update(no_key=True).get(pk=course.pk)


def remove(course: Course, members: MembershipQuerySet) -> int:
    """Take people out of the course. Their work stays, and comes back with them."""
    with _keeping_an_instructor(course):
        return members.current().update(removed_at=timezone.now())


def restore(members: MembershipQuerySet) -> int:
    return members.exclude(removed_at=None).update(removed_at=None)


def place(member: Membership, *, role: str, group: Group | None) -> None:
    with _keeping_an_instructor(member.course):
        Membership.objects.filter(pk=member.pk).update(role=role, group=group)


@contextmanager
def _keeping_an_instructor(course: Course) -> Iterator[None]:
    with transaction.atomic():
        lock_course(course)
        yield
        instructors = course.memberships.usable().filter(role=Role.INSTRUCTOR).select_related("user")
        if not any(member.user.in_use and member.user.is_active for member in instructors):
            raise Refused(_("The course needs at least one instructor who can sign in."))
