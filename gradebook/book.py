"""Students by assignments, with totals. Every page and file is drawn from this."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from django.db import models
from django.utils.translation import gettext_lazy as _

from courses.deadlines import Phase
from courses.models import Assignment, Course, Membership
from gradebook.models import Rules
from gradebook.scales import Grade, Scale, band_for, percentage, points_needed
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


@dataclass(frozen=True)
class Book:
    """A course's grades at one moment."""

    course: Course
    at: datetime
    scores: Scores
    columns: list[Column]
    rules: Rules
    more_to_come: bool  # a graded assignment is planned, but not yet published

    @classmethod
    def load(cls, course: Course, at: datetime, *, only: Membership | None = None) -> "Book":
        """In a fixed number of queries. With `only`, the grades of that one student."""
        planned = [assignment for assignment in course.assignments.all() if assignment.is_graded]
        assignments = [assignment for assignment in planned if assignment.published]
        more_to_come = any(not each.published and each.due_at and each.due_at > at for each in planned)
        scores = Scores.load(assignments, only)
        columns = [Column(assignment, scores.max_points(assignment)) for assignment in assignments]
        return cls(course, at, scores, columns, Rules.of(course), more_to_come)

    @cached_property
    def max_points(self) -> Decimal:
        return sum((column.max_points for column in self.columns), ZERO)

    @cached_property
    def scale(self) -> Scale:
        return self.rules.scale

    @cached_property
    def needed(self) -> Decimal | None:
        """The points that admit a student, if the course has a threshold."""
        threshold = self.rules.threshold
        return None if threshold is None or not self.max_points else points_needed(threshold, self.max_points)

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
        final = state is not State.PENDING and all(entry.closed for entry in entries) and not self.more_to_come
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


@dataclass(frozen=True)
class Summary:
    """Figures over all the students who match a search, not only those on the page that is shown."""

    averages: list[Average]  # one for each column
    average_total: Average
    totals: dict[int, Total]  # by the membership's id

    @classmethod
    def of(cls, book: Book, members: Iterable[Membership]) -> "Summary":
        summary = cls([Average() for _column in book.columns], Average(), {})
        for row in book.rows(members):
            summary.totals[row.member.pk] = row.total
            summary.average_total.add(row.total)
            for average, entry in zip(summary.averages, row.entries, strict=True):
                average.add(entry.score)
        return summary

    @property
    def admitted(self) -> int:
        return sum(total.admission is Admission.REACHED for total in self.totals.values())

    @property
    def pending(self) -> int:
        return sum(total.state is State.PENDING for total in self.totals.values())
