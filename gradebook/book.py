"""Students by assignments, with totals. The pages and every file are drawn from this, and it from `grading.scores`."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from django.db import models
from django.utils.translation import gettext_lazy as _

from courses.deadlines import Phase
from courses.models import Assignment, Course, Membership
from gradebook.models import Rules
from gradebook.scales import Grade, band_for, percentage, points_needed
from grading.services.points import ZERO
from grading.services.scores import Score, Scores, State


class Admission(models.TextChoices):
    REACHED = "reached", _("Reached")
    NOT_YET = "not_yet", _("Not yet")
    MISSED = "missed", _("Not reached")


class Column(NamedTuple):
    assignment: Assignment
    max_points: Decimal


class Entry(NamedTuple):
    assignment: Assignment
    score: Score
    closed: bool  # for this student

    @property
    def submission_id(self) -> int | None:
        """The one submission behind the score, if the assignment has a single exercise."""
        counted = self.score.items[0].counted if len(self.score.items) == 1 else None
        return counted.pk if counted else None


@dataclass(frozen=True, slots=True)
class Total:
    """Missing work adds nothing, but a student with no graded work has no total, which is not a zero."""

    state: State
    points: Decimal | None
    percent: Decimal | None
    final: bool  # nothing is open, awaits marking or is yet to be published
    admission: Admission | None
    grade: Grade | None


class Row(NamedTuple):
    member: Membership
    entries: tuple[Entry, ...]
    total: Total


class Book:
    """A course's grades at one moment, in a fixed number of queries. With `only`, those of that one student."""

    def __init__(self, course: Course, at: datetime, *, only: Membership | None = None) -> None:
        self.course, self.at = course, at
        planned = [assignment for assignment in course.assignments.all() if assignment.is_graded]
        assignments = [assignment for assignment in planned if assignment.published]
        self._more_to_come = any(not each.published and each.due_at and each.due_at > at for each in planned)
        self.scores = Scores(assignments, only)
        self.columns = [Column(assignment, self.scores.max_points(assignment)) for assignment in assignments]
        self.max_points = sum((column.max_points for column in self.columns), ZERO)
        self.rules = Rules.of(course)
        self.scale = self.rules.scale
        threshold = self.rules.threshold
        self.needed = None if threshold is None or not self.max_points else points_needed(threshold, self.max_points)

    def rows(self, members: Iterable[Membership]) -> Iterator[Row]:
        return map(self.row, members)

    def row(self, member: Membership) -> Row:
        entries = tuple(self.entry(column.assignment, member) for column in self.columns)
        return Row(member, entries, self._total(entries))

    def entry(self, assignment: Assignment, member: Membership) -> Entry:
        closed = self.scores.windows.get(assignment, member.pk).phase(self.at) is Phase.CLOSED
        return Entry(assignment, self.scores.get(assignment, member.pk), closed)

    def _total(self, entries: tuple[Entry, ...]) -> Total:
        whole = Score(tuple(item for entry in entries for item in entry.score.items))
        state, points = whole.state, whole.points
        final = state is not State.PENDING and all(entry.closed for entry in entries) and not self._more_to_come
        admission = percent = grade = None
        if self.needed is not None:
            short = Admission.MISSED if final else Admission.NOT_YET
            admission = Admission.REACHED if (points or ZERO) >= self.needed else short
        if points is not None and self.max_points:
            percent = percentage(points, self.max_points)
            grade = band_for(self.scale, points, self.max_points).grade if self.scale else None
        return Total(state, points, percent, final, admission, grade)


class Average:
    """Of the scores that are graded in full."""

    def __init__(self) -> None:
        self.count, self.sum = 0, ZERO

    def add(self, score: Score | Total) -> None:
        if score.state is State.GRADED:
            self.count += 1
            self.sum += score.points or ZERO

    @property
    def points(self) -> Decimal | None:
        return self.sum / self.count if self.count else None


class Summary:
    """What the page says of all the students who match, on whichever page they stand."""

    def __init__(self, book: Book, members: Iterable[Membership]) -> None:
        self.averages = [Average() for _column in book.columns]
        self.average_total = Average()
        self.totals: dict[int, Total] = {}
        for row in book.rows(members):
            self.totals[row.member.pk] = row.total
            self.average_total.add(row.total)
            for average, entry in zip(self.averages, row.entries, strict=True):
                average.add(entry.score)
        self.admitted = sum(total.admission is Admission.REACHED for total in self.totals.values())
        self.pending = sum(total.state is State.PENDING for total in self.totals.values())
