"""Students' windows, read from the database.

Extensions are read before solution views. In the other order, a student who saw the solution and then got an extension
between the two queries would seem to have the extension alone.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime

from courses import deadlines
from courses.models import Assignment, Extension, Membership, SolutionView


@dataclass(frozen=True)
class Windows:
    """The windows of many students or assignments. Both mappings go by the ids of assignment and membership."""

    extensions: Mapping[tuple[int, int], Extension]
    solution_seen_at: Mapping[tuple[int, int], datetime]

    @classmethod
    def load(cls, assignments: Iterable[Assignment], membership: Membership | None = None) -> "Windows":
        """In two queries. Each assignment should come with its course."""
        scope: dict[str, object] = {"assignment_id__in": [assignment.pk for assignment in assignments]}
        if membership:
            scope["membership"] = membership
        extensions = {(row.assignment_id, row.membership_id): row for row in Extension.objects.filter(**scope)}
        views = SolutionView.objects.filter(**scope).values_list("assignment_id", "membership_id", "seen_at")
        return cls(extensions, {(assignment_id, member_id): seen_at for assignment_id, member_id, seen_at in views})

    def get(self, assignment: Assignment, membership_id: int) -> deadlines.Window:
        key = (assignment.pk, membership_id)
        return deadlines.window(assignment, self.extensions.get(key), self.solution_seen_at.get(key))


def window_for(assignment: Assignment, membership: Membership) -> deadlines.Window:
    return Windows.load([assignment], membership).get(assignment, membership.pk)


def note_solution_seen(assignment: Assignment, membership: Membership, at: datetime) -> None:
    """Call before a student is sent a reference value of their graded variant."""
    SolutionView.objects.get_or_create(assignment=assignment, membership=membership, defaults={"seen_at": at})
