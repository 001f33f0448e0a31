"""Students' windows, read from the database."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any

from django.db.models import Exists, QuerySet, Subquery

from courses import deadlines
from courses.models import Assignment, Extension, Membership, SolutionView
from courses.prepared import Prepared


class Windows:
    """The windows of many students or assignments, in two queries. Each assignment should come with its course."""

    def __init__(self, assignments: Iterable[Assignment], membership: Membership | None = None) -> None:
        scope: dict[str, object] = {"assignment_id__in": [assignment.pk for assignment in assignments]}
        if membership:
            scope["membership"] = membership
        self._extensions = {(row.assignment_id, row.membership_id): row for row in Extension.objects.filter(**scope)}
        views = SolutionView.objects.filter(**scope).values_list("assignment_id", "membership_id", "seen_at")
        self._seen = {(assignment_id, membership_id): seen_at for assignment_id, membership_id, seen_at in views}

    def get(self, assignment: Assignment, membership_id: int) -> deadlines.Window:
        key = (assignment.pk, membership_id)
        return deadlines.window(assignment, self._extensions.get(key), self._seen.get(key))


@Prepared
def _extension(assignment_id: int, membership_id: int) -> QuerySet[Extension]:
    return Extension.objects.filter(assignment_id=assignment_id, membership_id=membership_id)


def exceptions(assignment_id: int, membership_id: int) -> tuple[Exists, Subquery]:
    """For another query to select: whether the student has an extension, and when they saw the solution."""
    whose = {"assignment_id": assignment_id, "membership_id": membership_id}
    return Exists(Extension.objects.filter(**whose)), Subquery(SolutionView.objects.filter(**whose).values("seen_at"))


def window_with(
    assignment: Assignment, membership_id: int, extended: bool, seen_at: datetime | None
) -> deadlines.Window:
    """From what `exceptions` gave."""
    return deadlines.window(assignment, _extension.first(assignment.pk, membership_id) if extended else None, seen_at)


@Prepared
def _exceptions(assignment_id: int, membership_id: int) -> QuerySet[Membership, tuple[Any, ...]]:
    return Membership.objects.filter(pk=membership_id).values_list(*exceptions(assignment_id, membership_id))


def window_for(assignment: Assignment, membership: Membership) -> deadlines.Window:
    return window_with(assignment, membership.pk, *_exceptions.first(assignment.pk, membership.pk) or (False, None))


def note_solution_seen(assignment: Assignment, membership: Membership, at: datetime) -> None:
    """Call before a student is sent a reference value of their graded variant."""
    SolutionView.objects.get_or_create(assignment=assignment, membership=membership, defaults={"seen_at": at})
