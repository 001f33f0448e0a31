"""A student's score for an assignment. Every page, file and LMS takes it from here."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import ROUND_HALF_UP, Decimal
from enum import StrEnum
from typing import NamedTuple

from courses.deadlines import Window
from courses.models import Assignment, AssignmentItem, Membership
from courses.windows import Windows
from grading.models import Submission
from grading.services.points import ZERO


class State(StrEnum):
    MISSING = "missing"  # nothing was submitted
    PENDING = "pending"  # the marker or a person may still raise the points
    GRADED = "graded"


class Attempt(NamedTuple):
    """A submission's totals."""

    pk: int
    attempt: int
    submitted_at: datetime
    points: Decimal | None
    max_points: Decimal | None
    pending_points: Decimal


@dataclass(frozen=True, slots=True)
class ItemScore:
    item: AssignmentItem
    state: State
    # Weighted, after the late penalty, to two decimals. None while nothing is graded.
    points: Decimal | None
    max_points: Decimal
    counted: Attempt | None = None
    attempts: int = 0
    late: bool = False
    penalty: int = 0


@dataclass(frozen=True, slots=True)
class Score:
    items: tuple[ItemScore, ...]

    @property
    def state(self) -> State:
        states = {item.state for item in self.items}
        return State.PENDING if State.PENDING in states else State.GRADED if State.GRADED in states else State.MISSING

    @property
    def points(self) -> Decimal | None:
        """None is not zero: nothing was submitted, or nothing is graded yet. While pending, the points so far."""
        known = [item.points for item in self.items if item.points is not None]
        return sum(known, ZERO) if known else None

    @property
    def max_points(self) -> Decimal:
        return sum((item.max_points for item in self.items), ZERO)

    @property
    def late(self) -> bool:
        return any(item.late for item in self.items)


def cents(points: Decimal) -> Decimal:
    return points.quantize(Decimal("0.01"), ROUND_HALF_UP)


def item_score(
    item: AssignmentItem, worth: Decimal, attempts: Sequence[Attempt], window: Window, counting: str
) -> ItemScore:
    """`worth` is the item's weighted maximum, and `attempts` are in the order they were made."""
    if not attempts:
        return ItemScore(item, State.MISSING, None, cents(worth))

    def share(attempt: Attempt, more: Decimal = ZERO) -> Decimal:
        """Of the sheet's own maximum, since a student may hold a version with other points than the item's."""
        if attempt.points is None or not attempt.max_points:
            return ZERO
        return (attempt.points + more) * (100 - window.penalty(attempt.submitted_at)) / attempt.max_points

    candidates = attempts[-1:] if counting == Assignment.Counting.LAST else attempts
    counted = max(candidates, key=lambda attempt: (attempt.points is not None, share(attempt), attempt.attempt))
    may_rise = any(each.points is None or share(each, each.pending_points) > share(counted) for each in candidates)
    # The tiny term undoes what dividing lost, so that an exact half cent still rounds up.
    points = None if counted.points is None else cents(worth * share(counted) / 100 + Decimal("1e-15"))
    return ItemScore(
        item=item,
        state=State.PENDING if may_rise else State.GRADED,
        points=points,
        max_points=cents(worth),
        counted=counted,
        attempts=len(attempts),
        late=window.is_late(counted.submitted_at),
        penalty=window.penalty(counted.submitted_at),
    )


@dataclass(frozen=True)
class Scores:
    """The scores of a class, or of one member."""

    windows: Windows
    # By the assignment's id: its items, each with its weighted maximum.
    _items: Mapping[int, list[tuple[AssignmentItem, Decimal]]]
    # By the ids of item and membership.
    _attempts: Mapping[tuple[int, int], list[Attempt]]

    @classmethod
    def load(cls, assignments: Iterable[Assignment], membership: Membership | None = None) -> "Scores":
        """In five queries. Each assignment should come with its course."""
        assignments = list(assignments)
        windows = Windows.load(assignments, membership)
        return cls(windows, _load_items(assignments), _load_attempts(assignments, membership))

    def items(self, assignment: Assignment) -> list[AssignmentItem]:
        return [item for item, _ in self._items[assignment.pk]]

    def max_points(self, assignment: Assignment) -> Decimal:
        return sum((cents(worth) for _, worth in self._items[assignment.pk]), ZERO)

    def attempts(self, item: AssignmentItem, membership_id: int) -> Sequence[Attempt]:
        return self._attempts.get((item.pk, membership_id), ())

    def get(self, assignment: Assignment, membership_id: int) -> Score:
        window = self.windows.get(assignment, membership_id)
        return Score(
            tuple(
                item_score(item, worth, self.attempts(item, membership_id), window, assignment.counting)
                for item, worth in self._items[assignment.pk]
            )
        )


def _load_items(assignments: list[Assignment]) -> dict[int, list[tuple[AssignmentItem, Decimal]]]:
    items: dict[int, list[tuple[AssignmentItem, Decimal]]] = {each.pk: [] for each in assignments}
    for item in AssignmentItem.objects.filter(assignment__in=assignments).prefetch_related("version"):
        items[item.assignment_id].append((item, item.max_points))
    return items


def _load_attempts(
    assignments: list[Assignment], membership: Membership | None
) -> dict[tuple[int, int], list[Attempt]]:
    submissions = Submission.objects.for_grades().filter(sheet__item__assignment__in=assignments)
    if membership:
        submissions = submissions.filter(sheet__membership=membership)
    attempts: dict[tuple[int, int], list[Attempt]] = {}
    rows = submissions.order_by("pk").values_list("sheet__item", "sheet__membership", *Attempt._fields)
    for item_id, membership_id, *totals in rows.iterator(chunk_size=2000):
        attempts.setdefault((item_id, membership_id), []).append(Attempt(*totals))
    return attempts


def score_for(assignment: Assignment, membership: Membership) -> Score:
    return Scores.load([assignment], membership).get(assignment, membership.pk)
