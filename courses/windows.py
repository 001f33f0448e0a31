"""Students' windows, read from the database."""

from collections.abc import Iterable
from datetime import datetime

from django.db.models import QuerySet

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


@Prepared
def _solution_view(assignment_id: int, membership_id: int) -> QuerySet[SolutionView]:
    return SolutionView.objects.filter(assignment_id=assignment_id, membership_id=membership_id)


def window_for(assignment: Assignment, membership: Membership) -> deadlines.Window:
    view = _solution_view.first(assignment.pk, membership.pk)
    return deadlines.window(assignment, _extension.first(assignment.pk, membership.pk), view.seen_at if view else None)


def note_solution_seen(assignment: Assignment, membership: Membership, at: datetime) -> None:
    """Call before a student is sent a reference value of their graded variant."""
    SolutionView.objects.get_or_create(assignment=assignment, membership=membership, defaults={"seen_at": at})
