"""New courses, from nothing or from last semester's."""

from datetime import timedelta

from django.db import transaction
from django.dispatch import Signal

from courses.deadlines import shift
from courses.models import Assignment, Course, Group, Membership, Role, User

# Sent inside the transaction with `source`, `copy` and `assignments` (old id → new assignment),
# so that the packages after this one can copy their own settings.
course_copied = Signal()


@transaction.atomic
def create_course(course: Course, founder: User) -> Course:
    course.save()
    course.memberships.create(user=founder, role=Role.INSTRUCTOR)
    return course


@transaction.atomic
def copy_course(source: Course, founder: User, *, title: str, term: str, days: int, with_staff: bool) -> Course:
    """Copy settings, groups and assignments, but no students and no work. Assignments start as drafts."""
    copy = Course.objects.get(pk=source.pk)
    copy.pk, copy._state.adding = None, True
    copy.title, copy.term, copy.join_code = title, term, ""
    create_course(copy, founder)

    groups = {group.pk: Group.objects.create(course=copy, name=group.name) for group in source.groups.all()}
    if with_staff:
        Membership.objects.bulk_create(
            Membership(course=copy, user_id=m.user_id, role=m.role, locked=m.locked, group=groups.get(m.group_id or 0))
            for m in source.memberships.current().exclude(role=Role.STUDENT).exclude(user=founder)
        )
    assignments = {old.pk: _copy_assignment(old, copy, timedelta(days=days)) for old in source.assignments.all()}
    course_copied.send(sender=Course, source=source, copy=copy, assignments=assignments)
    return copy


def _copy_assignment(source: Assignment, course: Course, by: timedelta) -> Assignment:
    copy = Assignment.objects.get(pk=source.pk)
    copy.pk, copy._state.adding = None, True
    copy.course, copy.published, copy.solutions_released_at = course, False, None
    for name in ("opens_at", "due_at", "late_until"):
        if moment := getattr(source, name):
            setattr(copy, name, shift(moment, by, course.zone))
    copy.save()
    for item in source.items.all():
        copy.items.create(version_id=item.version_id, parts=item.parts, weight=item.weight, position=item.position)
    return copy
