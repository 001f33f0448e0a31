"""When a student may work, and what they may see. Pure: no query and no clock."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from enum import StrEnum
from zoneinfo import ZoneInfo

from courses.models import Assignment, Extension

# Dates are entered and shown to the minute, so work at 23:59:40 meets a deadline of 23:59.
MINUTE = timedelta(minutes=1)


class Phase(StrEnum):
    UPCOMING = "upcoming"
    OPEN = "open"
    LATE = "late"
    CLOSED = "closed"


@dataclass(frozen=True)
class Window:
    """One student's terms for one assignment. None means that there is no such limit."""

    opens_at: datetime | None
    due_at: datetime | None
    late_until: datetime | None
    # The first instant at which nothing more is accepted: after the last date, or at an earlier release.
    closes_at: datetime | None
    solutions_at: datetime | None
    late_penalty: int
    max_attempts: int | None
    extended: bool

    @property
    def late_from(self) -> datetime | None:
        """The first instant that is past the due date."""
        return self.due_at + MINUTE if self.due_at else None

    @property
    def closes_early(self) -> bool:
        """Whether the solution, released or seen, ends the work before the dates would."""
        last_date = self.late_until or self.due_at
        return self.closes_at is not None and (last_date is None or self.closes_at <= last_date)

    def phase(self, at: datetime) -> Phase:
        if self.opens_at and at < self.opens_at:
            return Phase.UPCOMING
        if self.closes_at and at >= self.closes_at:
            return Phase.CLOSED
        return Phase.LATE if self.is_late(at) else Phase.OPEN

    def accepts(self, at: datetime) -> bool:
        return self.phase(at) in (Phase.OPEN, Phase.LATE)

    def is_late(self, at: datetime) -> bool:
        return self.late_from is not None and at >= self.late_from

    def penalty(self, at: datetime) -> int:
        """The percentage taken off the points of work submitted at this instant."""
        return self.late_penalty if self.is_late(at) else 0

    def shows_solution(self, at: datetime) -> bool:
        return self.phase(at) is Phase.CLOSED and self.solutions_at is not None and at >= self.solutions_at


@dataclass(frozen=True)
class Disclosure:
    """What a student may see of their graded work. Each level includes those before it."""

    score: bool
    outcomes: bool
    diagnosis: bool
    solution: bool


def shift(moment: datetime, by: timedelta, zone: ZoneInfo) -> datetime:
    """Move a moment on the local clock, so that 18:00 plus seven days is 18:00 also across a clock change."""
    return (moment.astimezone(zone) + by).astimezone(UTC)


def window(
    assignment: Assignment, extension: Extension | None = None, solution_seen_at: datetime | None = None
) -> Window:
    """A student's window; without the optional arguments, that of the class."""
    due_at, late_until = assignment.due_at, assignment.late_until
    extended = False
    if extension and extension.due_at and due_at and extension.due_at > due_at:
        extended = True
        if late_until:
            zone = assignment.course.zone
            # Two times in one zone subtract by the local clock.
            late_until = shift(extension.due_at, late_until.astimezone(zone) - due_at.astimezone(zone), zone)
        due_at = extension.due_at

    last_date = late_until or due_at
    # A release ends the work of the class, but does not cut an extension short.
    closes_at = _earliest(
        last_date + MINUTE if last_date else None,
        None if extended else assignment.solutions_released_at,
        solution_seen_at,
    )
    solutions_at = None
    if closes_at and assignment.release == Assignment.Release.CLOSED:
        # Closing early for having seen a solution that was since withdrawn does not show it again.
        # But an extension that comes too late for this student does not take the class's solution from them.
        due = (assignment.late_until or assignment.due_at) if solution_seen_at else last_date
        solutions_at = _earliest(due + MINUTE if due else None, assignment.solutions_released_at)
    elif closes_at:
        solutions_at = assignment.solutions_released_at

    extra_attempts = extension.extra_attempts if extension else 0
    return Window(
        opens_at=assignment.opens_at,
        due_at=due_at,
        late_until=late_until,
        closes_at=closes_at,
        solutions_at=max(solutions_at, closes_at) if solutions_at and closes_at else None,
        late_penalty=assignment.late_penalty,
        max_attempts=None if assignment.max_attempts is None else assignment.max_attempts + extra_attempts,
        extended=extended,
    )


def disclosure(assignment: Assignment, window: Window, at: datetime) -> Disclosure:
    solution = window.shows_solution(at)
    reached: dict[str, bool] = {
        Assignment.Moment.SUBMITTED: True,
        Assignment.Moment.CLOSED: window.phase(at) is Phase.CLOSED,
        Assignment.Moment.RELEASED: solution,
    }
    score = reached[assignment.show_score]
    outcomes = score and reached[assignment.show_outcomes]
    return Disclosure(score, outcomes, outcomes and reached[assignment.show_diagnosis], solution)


def may_practise(assignment: Assignment, window: Window, at: datetime) -> bool:
    if assignment.practice == Assignment.Practice.RELEASED:
        return window.shows_solution(at)
    return assignment.practice != Assignment.Practice.OFF and window.phase(at) is not Phase.UPCOMING


def _earliest(*moments: datetime | None) -> datetime | None:
    return min(filter(None, moments), default=None)
