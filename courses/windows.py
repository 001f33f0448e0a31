"""Students' windows, read from the database."""

from collections.abc import Iterable
from datetime import datetime

from courses import deadlines
from courses.models import Assignment, Extension, Membership, SolutionView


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


def window_for(assignment: Assignment, membership: Membership) -> deadlines.Window:
    return Windows([assignment], membership).get(assignment, membership.pk)


def note_solution_seen(assignment: Assignment, membership: Membership, at: datetime) -> None:
    """Call before a student is sent a reference value of their graded variant."""
    SolutionView.objects.get_or_create(assignment=assignment, membership=membership, defaults={"seen_at": at})
